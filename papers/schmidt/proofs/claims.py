"""What the paper says of its equations."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, proved
from patchselect.audit.run import Run
from patchselect.audit.verdicts import PROVED
from patchselect.papers.schmidt.proofs.params import Proofs

INVASIONS = ("species 2 in A", "species 1 in A", "species 1 in B", "species 2 in B")


@claim(
    ["Eq. 1", "Eq. 2"],
    "Eq. 2 is the slope of long-term fitness against the share in habitat A, in a population that "
    "persists (derived for three types of year).",
    evidence=PROVED,
)
def eq2_is_the_slope(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "Eq. 2")


@claim(
    "Model: second-order condition",
    "Long-term fitness curves downward wherever Eq. 2 holds, if the habitats ever differ: each "
    "year in which they do adds a concave term to its logarithm.",
    evidence=PROVED,
)
def second_order_condition(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "curvature when A is better", "curvature when B is better")


@claim(
    ["Eq. 3", "Results: sink use is transient"],
    "At any equilibrium of a constant environment, selection favours less use of a hard sink.",
    evidence=PROVED,
)
def sink_use_is_transient(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "selection at equilibrium")


@claim(
    "Eq. 5",
    "The four bounds of Eq. 5 are the capacities at which a rare species just replaces itself in a "
    "habitat that the other fills.",
    evidence=PROVED,
)
def eq5_thresholds(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, *(f"threshold for {invasion}" for invasion in INVASIONS))


@claim(
    ["Eq. 5", "Caveats: exclusion in any year"],
    "Under Eq. 5 species 1 wins habitat A and species 2 wins B, at the capacities of any year, "
    "provided that both species meet the same good and bad years.",
    evidence=PROVED,
)
def dominance_in_any_year(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, *(f"growth of rare {invasion}" for invasion in INVASIONS))


@claim(
    ["Eq. 4", "Model: partitioning is an ESS"],
    "Without noise, and under Eq. 5, selection keeps each species wholly in its own habitat.",
    evidence=PROVED,
)
def partitioning_is_an_ess(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "selection on species 1", "selection on species 2")


@claim(
    ["Model: soft sinks", "Simulations: no cycles"],
    "Alone in one habitat with a carrying capacity, a species increases when rare, and its "
    "equilibrium is locally stable at growth rates up to 1.5.",
    evidence=PROVED,
)
def lone_species_settles(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "growth when alone and rare", "stability at capacity")
