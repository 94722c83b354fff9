"""The paper's claims about its equations."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, proved
from patchselect.audit.run import Run
from patchselect.audit.verdicts import PROVED
from patchselect.papers.schmidt.proofs.params import Proofs

INVASIONS = ("species 2 in A", "species 1 in A", "species 1 in B", "species 2 in B")
POSITIVE = (
    "There are two species and two habitats. Growth rates, carrying capacities and competition "
    "coefficients are positive."
)


@claim(
    ["Eq. 1", "Eq. 2"],
    "Eq. 2 is the slope of long-term fitness against the share in habitat A, in a population that "
    "persists (derived for three types of year).",
    evidence=PROVED,
    conditions="There are three types of year, each of which adds a term of the same form. "
    "Fitnesses are positive, and a rare mutant does not alter them. The share is from 0 to 1. "
    "Long-term fitness is one, or else Eq. 2 is the slope of its logarithm.",
)
def eq2_is_the_slope(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "Eq. 2")


@claim(
    "Model: second-order condition",
    "A solution of Eq. 2 is a maximum of long-term fitness, because each year in which the "
    "habitats differ adds a concave term to its logarithm.",
    evidence=PROVED,
    conditions="There may be any number of types of year. Fitnesses are positive, are not altered "
    "by a rare mutant, and differ between the habitats in some year. The share is strictly between "
    "0 and 1.",
)
def second_order_condition(proofs: Run[Proofs]) -> Finding:
    return proved(
        proofs,
        "curvature of log fitness when A is better",
        "curvature of log fitness when B is better",
    )


@claim(
    ["Eq. 3", "Results: sink use is transient"],
    "At any equilibrium of a constant environment, selection favours less use of a hard sink.",
    evidence=PROVED,
    conditions="There is no noise and no lower limit on fitness. The species is at a positive "
    "equilibrium, stable or not, with or without its competitor. Its share in the source is above "
    "0 and at most 1, and its sink mortality is between 0 and 1.",
)
def sink_use_is_transient(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "selection gradient on the share in the source, at equilibrium")


@claim(
    "Eq. 5",
    "The four bounds of Eq. 5 are the capacities at which a rare species just replaces itself in a "
    "habitat where the other species is at its carrying capacity.",
    evidence=PROVED,
    conditions=f"{POSITIVE} The resident is at its carrying capacity.",
)
def eq5_thresholds(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, *(f"threshold for {invasion}" for invasion in INVASIONS))


@claim(
    ["Eq. 5", "Caveats: exclusion in any year"],
    "Under Eq. 5, in any year that changes both species' carrying capacities by the same factor, "
    "species 1 can invade habitat A when its rival is at carrying capacity there, and species 2 "
    "cannot. In habitat B it is the reverse.",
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
    "Without noise, and under Eq. 5, two species that are each at carrying capacity in their own "
    "habitat are selected to stay entirely in it.",
    evidence=PROVED,
    conditions=f"{POSITIVE} Eq. 5 holds, there is no noise, and each species is at its carrying "
    "capacity, which is a stable state only if its growth rate there is below 2.",
)
def partitioning_is_an_ess(proofs: Run[Proofs]) -> Finding:
    return proved(
        proofs,
        "selection gradient on the share in A of species 1",
        "selection gradient on the share in A of species 2",
    )


@claim(
    ["Model: soft sinks", "Simulations: no cycles"],
    "Alone in one habitat with a carrying capacity, a species increases when rare, and its "
    "equilibrium is locally stable at growth rates up to 1.5.",
    evidence=PROVED,
    conditions="There is one species in one habitat, and no noise. The carrying capacity is "
    "positive, and the growth rate is above 0 and at most 1.5.",
)
def lone_species_settles(proofs: Run[Proofs]) -> Finding:
    return proved(
        proofs,
        "growth when alone and rare",
        "squared slope of the growth map at carrying capacity, minus 1",
    )
