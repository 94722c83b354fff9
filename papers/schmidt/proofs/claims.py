"""What the paper says of its equations."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, proved
from patchselect.audit.run import Run
from patchselect.audit.verdicts import PROVED
from patchselect.papers.schmidt.proofs.params import Proofs

INVASIONS = ("species 2 in A", "species 1 in A", "species 1 in B", "species 2 in B")
POSITIVE = "Two species and two habitats; positive growth rates, capacities and competition."


@claim(
    ["Eq. 1", "Eq. 2"],
    "Eq. 2 is the slope of long-term fitness against the share in habitat A, in a population that "
    "persists (derived for three types of year).",
    evidence=PROVED,
    conditions="Three types of year, each of which adds a term of the same form; positive "
    "fitnesses, which a rare mutant does not alter; a share from 0 to 1. Long-term fitness is one, "
    "or else Eq. 2 is the slope of its logarithm.",
)
def eq2_is_the_slope(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "Eq. 2")


@claim(
    "Model: second-order condition",
    "A solution of Eq. 2 is a maximum of long-term fitness, because each year in which the "
    "habitats differ adds a concave term to its logarithm.",
    evidence=PROVED,
    conditions="Any number of types of year; positive fitnesses, which a rare mutant does not "
    "alter, and which differ between the habitats in some year; a share strictly between 0 and 1.",
)
def second_order_condition(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "curvature when A is better", "curvature when B is better")


@claim(
    ["Eq. 3", "Results: sink use is transient"],
    "At any equilibrium of a constant environment, selection favours less use of a hard sink.",
    evidence=PROVED,
    conditions="No noise; the species is at a positive equilibrium, stable or not, with or without "
    "its competitor; a share in the source above 0 and at most 1; a sink mortality between 0 and "
    "1; no floor on fitness.",
)
def sink_use_is_transient(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "selection at equilibrium")


@claim(
    "Eq. 5",
    "The four bounds of Eq. 5 are the capacities at which a rare species just replaces itself in a "
    "habitat that the other fills.",
    evidence=PROVED,
    conditions=f"{POSITIVE} The resident is at its carrying capacity.",
)
def eq5_thresholds(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, *(f"threshold for {invasion}" for invasion in INVASIONS))


@claim(
    ["Eq. 5", "Caveats: exclusion in any year"],
    "Under Eq. 5, at the capacities of any year that both species share, species 1 can invade "
    "habitat A when its rival fills it, and species 2 cannot. In habitat B it is the reverse.",
    evidence=PROVED,
    conditions=f"{POSITIVE} Eq. 5 holds, one positive factor multiplies both species' capacities, "
    "and the resident is at that year's capacity.",
    caveat="This compares the species at one year's capacities. It does not prove exclusion over "
    "a run of varying years, in which densities lag behind capacities.",
)
def dominance_in_any_year(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, *(f"growth of rare {invasion}" for invasion in INVASIONS))


@claim(
    ["Eq. 4", "Model: partitioning is an ESS"],
    "Without noise, and under Eq. 5, two species that each fill their own habitat are selected "
    "to stay wholly in it.",
    evidence=PROVED,
    conditions=f"{POSITIVE} Eq. 5 holds, there is no noise, and each species is at its carrying "
    "capacity, which is a stable state only if its growth rate there is below 2.",
)
def partitioning_is_an_ess(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "selection on species 1", "selection on species 2")


@claim(
    ["Model: soft sinks", "Simulations: no cycles"],
    "Alone in one habitat with a carrying capacity, a species increases when rare, and its "
    "equilibrium is locally stable at growth rates up to 1.5.",
    evidence=PROVED,
    conditions="One species in one habitat; no noise; a positive capacity; a growth rate above 0 "
    "and at most 1.5.",
)
def lone_species_settles(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "growth when alone and rare", "stability at capacity")
