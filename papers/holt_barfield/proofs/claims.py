"""The claims that are checked by algebra alone."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, proved
from patchselect.audit.run import Run
from patchselect.audit.verdicts import PROVED
from patchselect.papers.holt_barfield.proofs.params import Proofs


@claim(
    ["Eq. 1", "Scenario I: stability"],
    "With some influx, an equilibrium at which the predator and both prey are present is locally "
    "stable.",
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
    return proved(proofs, "growth of prey 2 at zero density")


@claim(
    "Scenario I: closed habitat",
    "With no influx, the prey with the higher ratio of growth rate to attack rate (r/a) can always "
    "increase when rare.",
    evidence=PROVED,
    conditions="I = 0, and d2 may be 0. The other parameters are positive and constant, with "
    "r1/a1 > r2/a2. The predator's equilibrium without prey 1 is positive.",
)
def safe_when_closed(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "invasion rate of prey 1 with no influx")


@claim(
    "Scenario I: four conditions",
    "Less influx is needed to exclude the local prey if its advantage in r/a (growth rate over "
    "attack rate) is small, the immigrant is good food, the predator's mortality is low, or attack "
    "rates are high.",
    evidence=PROVED,
    rests_on=[
        "'high attack rates' taken as both raised in proportion, not the rate on prey 2 alone"
    ],
    conditions="All parameters are positive, but d2 may be 0. Prey 1 is the superior prey: r1/a1 > "
    "r2/a2. Its advantage is varied by changing r1, and exclusion is taken as decline when rare.",
)
def conditions_for_exclusion(proofs: Run[Proofs]) -> Finding:
    conditions = ("prey 1's advantage in r/a", "prey value", "mortality", "both attack rates")
    return proved(
        proofs, *(f"slope of the critical influx with respect to {each}" for each in conditions)
    )


@claim(
    "Scenario I: productivity",
    "Less influx is needed to exclude the local prey from a less productive habitat.",
    evidence=PROVED,
    rests_on=["'less productive' taken as both growth rates lowered in proportion"],
    conditions="All parameters are positive, but d2 may be 0. Prey 1 is the superior prey: r1/a1 > "
    "r2/a2. Exclusion is taken as decline when rare.",
)
def poor_habitats_swamped(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "slope of the critical influx with respect to both growth rates")


@claim(
    "Averages: Jensen's inequality",
    "The mean reciprocal of a positive, varying quantity exceeds the reciprocal of its mean.",
    evidence=PROVED,
    conditions="The quantity is positive and not constant, and both means exist.",
)
def mean_reciprocal(proofs: Run[Proofs]) -> Finding:
    return proved(
        proofs, *(f"1 / X minus its tangent, {side} the mean" for side in ("above", "below"))
    )
