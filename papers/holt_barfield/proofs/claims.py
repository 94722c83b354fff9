"""The claims that rest on algebra alone."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, proved
from patchselect.audit.run import Run
from patchselect.audit.verdicts import PROVED
from patchselect.papers.holt_barfield.proofs.params import Proofs


@claim(
    ["Eq. 1", "Scenario I: stability"],
    "With some influx, an equilibrium that holds the predator and both prey is locally stable.",
    evidence=PROVED,
    conditions="All parameters are positive and constant, but d1 and d2 may be 0. All three "
    "densities are positive.",
)
def eq1_stable(proofs: Run[Proofs]) -> Finding:
    names = [f"{which} Routh-Hurwitz condition" for which in ("first", "second", "third")]
    return proved(proofs, *names)


@claim(
    "Scenario I: immigrant persists",
    "The immigrant prey always increases from a density of zero, however many predators there are.",
    evidence=PROVED,
    conditions="The influx is positive, and the predator's density is finite.",
)
def immigrant_persists(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "growth of prey 2 from nothing")


@claim(
    "Scenario I: closed habitat",
    "With no influx, the prey with more growth for its attack rate (r/a) can always increase when "
    "rare.",
    evidence=PROVED,
    conditions="I = 0, and d2 may be 0. The other parameters are positive and constant, with "
    "r1/a1 > r2/a2. The predator's equilibrium without prey 1 is positive.",
)
def safe_when_closed(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "invasion with no influx")


@claim(
    "Scenario I: four conditions",
    "Less influx is needed to exclude the local prey if its lead in r/a is small, the immigrant "
    "is good food, the predator's mortality is low, or attack rates are high.",
    evidence=PROVED,
    rests_on=["'high attack rates' taken as both raised in proportion, not that on prey 2 alone"],
    conditions="All parameters are positive, but d2 may be 0. Prey 1 leads: r1/a1 > r2/a2. Its "
    "lead is changed through r1, and exclusion is taken as decline when rare.",
)
def conditions_for_exclusion(proofs: Run[Proofs]) -> Finding:
    conditions = ("the lead of prey 1", "prey value", "mortality", "both attack rates")
    return proved(proofs, *(f"critical influx against {each}" for each in conditions))


@claim(
    "Scenario I: productivity",
    "Less influx is needed to exclude the local prey from a less productive habitat.",
    evidence=PROVED,
    rests_on=["'less productive' taken as both growth rates lowered in proportion"],
    conditions="All parameters are positive, but d2 may be 0. Prey 1 leads: r1/a1 > r2/a2. "
    "Exclusion is taken as decline when rare.",
)
def poor_habitats_swamped(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "critical influx against both growth rates")


@claim(
    "Averages: Jensen's inequality",
    "The mean reciprocal of a positive, varying quantity exceeds the reciprocal of its mean.",
    evidence=PROVED,
    conditions="The quantity is positive and not constant, and both means exist.",
)
def mean_reciprocal(proofs: Run[Proofs]) -> Finding:
    return proved(
        proofs, *(f"1 / X less its tangent, {side} the mean" for side in ("above", "below"))
    )
