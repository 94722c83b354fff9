"""The claims that are judged by the theory section."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, misprint, never, proved, search
from patchselect.audit.run import Run
from patchselect.audit.verdicts import PROVED, SEARCHED, WORDING
from patchselect.papers.milchtaich.checks import AWAY_FROM_TIES, EXACT, of_models, search_graphs
from patchselect.papers.milchtaich.proofs.params import Proofs
from patchselect.papers.milchtaich.theory.params import Theory
from patchselect.papers.milchtaich.uniqueness.params import Uniqueness

_GENERIC = ("linear", "close", "curved")
_OPPOSED = "cases in which one population rises and another falls"
_DISPLACED = "cases in which the growth makes another species move"


@claim(
    "Eq. B1",
    "When populations change, habitat densities change in total by no more than they do.",
    evidence=SEARCHED,
)
def eqB1(theory: Run[Theory]) -> Finding:
    shifts = theory["shifts"]
    exceeds = shifts.density_change > shifts.population_change + EXACT
    return search("larger changes in density", exceeds, _OPPOSED, shifts.opposed)


@claim(
    "Eq. B2a",
    "The habitats that thin out lose no more individuals than the species that end up better off.",
    evidence=SEARCHED,
)
def eqB2a(theory: Run[Theory]) -> Finding:
    shifts = theory["shifts"]
    return search(
        "larger losses from habitats",
        shifts.density_lost > -shifts.growth_of_better_off + EXACT,
        "cases in which one habitat thins out and another fills",
        (shifts.density_lost > EXACT) & (shifts.density_gained > EXACT),
    )


@claim(
    "Eq. B2b",
    "When populations change, the habitats that fill gain no more individuals than the species "
    "that end up worse off. This is Eq. B2a with before and after exchanged.",
    "In the text available to us, bars and tildes are exchanged in the terms of both sums but not "
    "in the conditions under them, which merely reverses Eq. B2a.",
    evidence=SEARCHED,
    weight=WORDING,
)
def eqB2b(theory: Run[Theory]) -> Finding:
    shifts = theory["shifts"]
    as_printed = -shifts.density_lost > shifts.growth_of_better_off + EXACT
    exchanged = shifts.density_gained > shifts.growth_of_worse_off + EXACT
    return misprint(
        printed=search("exceptions", as_printed, _OPPOSED, shifts.opposed),
        corrected=search("exceptions", exchanged, _OPPOSED, shifts.opposed),
    )


@claim(
    ["App. B: densities rise", "App. B: growth costs"],
    "When some populations grow, no habitat thins out, and the species that grew are worse off.",
    evidence=SEARCHED,
)
def densities_monotone(theory: Run[Theory]) -> Finding:
    growths = theory["growths"]
    wrong = (growths.least_density_rise < -EXACT) | (growths.most_gain_of_grown >= 0)
    return search("exceptions", wrong, _DISPLACED, growths.others_moved)


@claim(
    "App. B: sign of the cost",
    "A species whose population grows, while none shrinks, has a lower suitability than before.",
    "In the text available to us the inequality has its bar and tilde exchanged, as in the "
    "condition of Eq. B2b from which it is taken. The next sentence says, rightly, that the "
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
        printed=search("cases with no rise", not_higher, _DISPLACED, growths.others_moved),
        corrected=search("cases with no fall", not_lower, _DISPLACED, growths.others_moved),
    )


def _generic_graphs(theory: Run[Theory], uniqueness: Run[Uniqueness]) -> pd.DataFrame:
    solved = of_models(theory["graphs"], *_GENERIC)
    return pd.concat([solved, of_models(uniqueness["graphs"], "generic")])


@claim(
    "Section C: no cycles",
    "Barring ties, the graph that joins species to the habitats that they use has no cycle.",
    evidence=SEARCHED,
    caveat=AWAY_FROM_TIES,
)
def acyclic(theory: Run[Theory], uniqueness: Run[Uniqueness]) -> Finding:
    graphs = _generic_graphs(theory, uniqueness)
    return search_graphs("graphs with a cycle", graphs.cycles > 0, graphs)


@claim(
    "Section C: the result recalled",
    "The limit on the habitats that two species share is drawn from the result that the graph of "
    "species and habitats has no cycle.",
    "In the text available to us, the one sentence that recalls the result has 'cyclic' for "
    "'acyclic'. The abstract and the derivation just before it state the result rightly.",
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
    "Barring ties, two species share at most one habitat, so no mixture of species is found twice, "
    "and there are fewer mixtures than species.",
    evidence=SEARCHED,
    caveat=AWAY_FROM_TIES,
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
    caveat=AWAY_FROM_TIES,
)
def small_differences_segregate(theory: Run[Theory]) -> Finding:
    pairs = of_models(theory["graphs"], "alike")
    return search(
        "pairs that share more",
        pairs.most_shared > 1,
        "pairs that occupy at least three habitats",
        pairs.habitats >= 3,
    )
