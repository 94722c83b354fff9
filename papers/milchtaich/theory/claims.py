"""The claims that are judged by the theory section."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, misprint, never, proved, search
from patchselect.audit.run import Run
from patchselect.audit.verdicts import PROVED, SEARCHED, WORDING
from patchselect.papers.milchtaich.checks import TIES_EXCLUDED, TOLERANCE, of_models, search_graphs
from patchselect.papers.milchtaich.proofs.params import Proofs
from patchselect.papers.milchtaich.theory.params import Theory
from patchselect.papers.milchtaich.uniqueness.params import Uniqueness

_GENERIC = ("linear", "close", "curved")
_OPPOSED = "cases in which one population rises and another falls"
_DISPLACED = "cases in which the growth makes another species move"


@claim(
    "Eq. B1",
    "When populations change, the total change in habitat densities is no larger than the total "
    "change in the populations.",
    evidence=SEARCHED,
)
def eqB1(theory: Run[Theory]) -> Finding:
    shifts = theory["shifts"]
    exceeds = shifts.density_change > shifts.population_change + TOLERANCE
    return search(
        "cases in which densities change more than populations", exceeds, _OPPOSED, shifts.opposed
    )


@claim(
    "Eq. B2a",
    "When populations change, the habitats whose density falls lose no more individuals than are "
    "lost by the species that end up better off.",
    evidence=SEARCHED,
)
def eqB2a(theory: Run[Theory]) -> Finding:
    shifts = theory["shifts"]
    return search(
        "cases in which those habitats lose more than those species",
        shifts.density_lost > -shifts.growth_of_better_off + TOLERANCE,
        "cases in which density falls in one habitat and rises in another",
        (shifts.density_lost > TOLERANCE) & (shifts.density_gained > TOLERANCE),
    )


@claim(
    "Eq. B2b",
    "When populations change, the habitats whose density rises gain no more individuals than are "
    "gained by the species that end up worse off. This is Eq. B2a with before and after exchanged.",
    "In the text available to us, bars and tildes are exchanged in the terms of both sums but not "
    "in the conditions under them, which merely reverses Eq. B2a.",
    evidence=SEARCHED,
    weight=WORDING,
)
def eqB2b(theory: Run[Theory]) -> Finding:
    shifts = theory["shifts"]
    as_printed = -shifts.density_lost > shifts.growth_of_better_off + TOLERANCE
    exchanged = shifts.density_gained > shifts.growth_of_worse_off + TOLERANCE
    return misprint(
        printed=search("exceptions", as_printed, _OPPOSED, shifts.opposed),
        corrected=search("exceptions", exchanged, _OPPOSED, shifts.opposed),
    )


@claim(
    ["App. B: densities rise", "App. B: growth costs"],
    "When some populations grow, density falls in no habitat, and the species that grew are worse "
    "off.",
    evidence=SEARCHED,
)
def densities_monotone(theory: Run[Theory]) -> Finding:
    growths = theory["growths"]
    wrong = (growths.least_density_rise < -TOLERANCE) | (growths.most_gain_of_grown >= 0)
    return search("exceptions", wrong, _DISPLACED, growths.others_moved)


@claim(
    "App. B: sign of the cost",
    "A species whose population grows, while none shrinks, has a lower suitability than before.",
    "In the text available to us the inequality has its bar and tilde exchanged, as in the "
    "condition of Eq. B2b from which it is taken. The next sentence says, correctly, that the "
    "suitability is lower.",
    evidence=SEARCHED,
    weight=WORDING,
    same_slip_as="eqB2b",
)
def growth_inequality(theory: Run[Theory]) -> Finding:
    growths = theory["growths"]
    not_higher = growths.least_gain_of_grown <= 0
    not_lower = growths.most_gain_of_grown >= 0
    return misprint(
        printed=search(
            "cases in which its suitability fails to rise",
            not_higher,
            _DISPLACED,
            growths.others_moved,
        ),
        corrected=search(
            "cases in which its suitability fails to fall",
            not_lower,
            _DISPLACED,
            growths.others_moved,
        ),
    )


def _generic_graphs(theory: Run[Theory], uniqueness: Run[Uniqueness]) -> pd.DataFrame:
    solved = of_models(theory["graphs"], *_GENERIC)
    return pd.concat([solved, of_models(uniqueness["graphs"], "generic")])


@claim(
    "Section C: no cycles",
    "Barring ties, the graph that joins species to the habitats that they use has no cycle.",
    evidence=SEARCHED,
    caveat=TIES_EXCLUDED,
)
def acyclic(theory: Run[Theory], uniqueness: Run[Uniqueness]) -> Finding:
    graphs = _generic_graphs(theory, uniqueness)
    return search_graphs("graphs with a cycle", graphs.cycles > 0, graphs)


@claim(
    "Section C: the result recalled",
    "The limit on the habitats that two species share follows from the result that the graph of "
    "species and habitats has no cycle.",
    "In the text available to us, the one sentence that recalls the result has 'cyclic' instead of "
    "'acyclic'. The abstract and the derivation just before it state the result correctly.",
    evidence=SEARCHED,
    weight=WORDING,
)
def acyclic_recalled(theory: Run[Theory], uniqueness: Run[Uniqueness]) -> Finding:
    graphs = _generic_graphs(theory, uniqueness)
    return misprint(
        printed=search_graphs("graphs without a cycle", graphs.cycles == 0, graphs),
        corrected=search_graphs("graphs with a cycle", graphs.cycles > 0, graphs),
    )


@claim(
    ["Section C: pairwise overlap", "Section C: combinations"],
    "Barring ties, two species share at most one habitat, so no combination of two or more species "
    "occurs in two habitats, and there are fewer such combinations than species.",
    evidence=SEARCHED,
    caveat=TIES_EXCLUDED,
)
def one_shared_habitat(theory: Run[Theory]) -> Finding:
    graphs = of_models(theory["graphs"], *_GENERIC)
    repeated = graphs.combinations < graphs.shared_habitats
    wrong = (graphs.most_shared > 1) | repeated | (graphs.combinations >= graphs.species)
    return search("exceptions", wrong, "communities with two generalists", graphs.generalists > 1)


@claim(
    "Section F: unstable example",
    "Let each of two consumers be twice as good as the other at finding and at using one resource. "
    "If each spends 2 to 4 times longer on its worse resource, their equilibrium is unstable.",
    evidence=PROVED,
    conditions="All four populations are present at the equilibrium, renewal rates fall with "
    "density, and shares of time are fixed. Each consumer's ratio of times is strictly between 2 "
    "and 4, and the two may differ.",
)
def non_optimal_unstable(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    rows = theory["example"]
    inside = rows[(rows.ratio > 2) & (rows.ratio < 4)]
    return (
        proved(proofs, "determinant of the example")
        & never("computed determinants that are not negative", inside.determinant >= 0)
        & never("computed equilibria that are stable", inside.eigenvalue <= 0)
    )


@claim(
    "Section G: niche shifts",
    "Even two nearly identical species, once they meet, share no more than one habitat.",
    evidence=SEARCHED,
    rests_on=["'nearly identical' taken as suitabilities about 0.1% apart"],
    caveat=TIES_EXCLUDED,
)
def small_differences_segregate(theory: Run[Theory]) -> Finding:
    pairs = of_models(theory["graphs"], "alike")
    return search(
        "pairs that share more than one habitat",
        pairs.most_shared > 1,
        "pairs that occupy at least three habitats",
        pairs.habitats >= 3,
    )
