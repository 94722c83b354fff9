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
)
def eq1_stable(proofs: Run[Proofs]) -> Finding:
    names = [f"{which} Routh-Hurwitz condition" for which in ("first", "second", "third")]
    return proved(proofs, *names)


@claim(
    "Scenario I: immigrant persists",
    "The immigrant prey cannot be lost, however many predators there are.",
    evidence=PROVED,
)
def immigrant_persists(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "growth of prey 2 from nothing")


@claim(
    "Scenario I: closed habitat",
    "With no influx, the prey with more growth for its attack rate (r/a) cannot be excluded.",
    evidence=PROVED,
)
def safe_when_closed(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "invasion with no influx")


@claim(
    "Scenario I: four conditions",
    "Less influx is needed to exclude the local prey if its lead in r/a is small, the immigrant "
    "is good food, the predator's mortality is low, or attack rates are high.",
    evidence=PROVED,
    rests_on=["'high attack rates' taken as both raised in proportion, not that on prey 2 alone"],
)
def conditions_for_exclusion(proofs: Run[Proofs]) -> Finding:
    conditions = ("the lead of prey 1", "prey value", "mortality", "both attack rates")
    return proved(proofs, *(f"critical influx against {each}" for each in conditions))


@claim(
    "Scenario I: productivity",
    "Less influx is needed to exclude the local prey from a less productive habitat.",
    evidence=PROVED,
    rests_on=["'less productive' taken as both growth rates lowered in proportion"],
)
def poor_habitats_swamped(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "critical influx against both growth rates")


@claim(
    "Averages: Jensen's inequality",
    "The mean reciprocal of a positive, varying quantity exceeds the reciprocal of its mean.",
    evidence=PROVED,
)
def mean_reciprocal(proofs: Run[Proofs]) -> Finding:
    return proved(
        proofs, *(f"1 / X less its tangent, {side} the mean" for side in ("above", "below"))
    )
