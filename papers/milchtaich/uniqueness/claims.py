"""The claims that are judged by listing every ideal free distribution."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, agrees, misprint, search
from patchselect.audit.run import Run
from patchselect.audit.verdicts import INDEPENDENT, SEARCHED, WORDING
from patchselect.papers.milchtaich.checks import TIES_EXCLUDED, TOLERANCE, of_models, search_graphs
from patchselect.papers.milchtaich.uniqueness.params import Uniqueness

_SHARING = "communities with a shared habitat"


def _solver_agrees(communities: pd.DataFrame) -> Finding:
    return agrees(
        "difference between the solver's answer and the enumerated equilibria",
        communities.solver_error,
        TOLERANCE,
    )


def _one_distribution(communities: pd.DataFrame) -> Finding:
    wrong = communities.distributions != 1
    return search(
        "communities with several ideal free distributions or none",
        wrong,
        _SHARING,
        communities.shares,
    )


@claim(
    ["Eq. 1", "Eq. A1", "App. A: existence", "App. C: existence"],
    "Competitors can always be distributed so that none would do better in another habitat, even "
    "if their competitive weights differ between habitats.",
    evidence=INDEPENDENT,
)
def eq1(uniqueness: Run[Uniqueness]) -> Finding:
    rows = of_models(uniqueness["communities"], "generic", "weighted", "shared input")
    exists = search(
        "communities without an ideal free distribution",
        rows.distributions == 0,
        _SHARING,
        rows.shares,
    )
    return exists & _solver_agrees(rows)


@claim(
    "App. B: unique densities",
    "Given the populations, the density in each habitat is unique, even where ties let species "
    "trade places.",
    evidence=INDEPENDENT,
)
def densities_unique(uniqueness: Run[Uniqueness]) -> Finding:
    rows = of_models(uniqueness["communities"], "generic", "tied")
    weighted = of_models(uniqueness["communities"], "weighted")
    unique = search(
        "communities with several sets of densities or none",
        rows.densities != 1,
        "communities with several distributions",
        rows.distributions > 1,
    )
    found = unique & _solver_agrees(of_models(rows, "generic"))
    return found.noting(
        "control communities with competitive weights that have several sets of densities",
        (weighted.densities > 1).sum(),
    )


@claim(
    "App. B: slope of suitability",
    "The proof that habitat densities are unique rests on suitability falling strictly with "
    "density.",
    "The proof in the text available to us has 'increasing' instead of 'decreasing'. The model "
    "assumes, and the proof uses, that suitability decreases.",
    evidence=SEARCHED,
    weight=WORDING,
)
def suitability_must_fall(uniqueness: Run[Uniqueness]) -> Finding:
    rising = of_models(uniqueness["communities"], "rising")
    falling = of_models(uniqueness["communities"], "generic")
    what = "communities with several sets of densities"
    return misprint(
        printed=search(what, rising.densities > 1, _SHARING, rising.shares),
        corrected=search(what, falling.densities > 1, _SHARING, falling.shares),
    )


@claim(
    "Section C: unique distribution",
    "Barring ties, there is only one ideal free distribution of the species among the habitats.",
    evidence=INDEPENDENT,
    caveat=TIES_EXCLUDED,
)
def distribution_unique(uniqueness: Run[Uniqueness]) -> Finding:
    rows = of_models(uniqueness["communities"], "generic")
    return _one_distribution(rows) & _solver_agrees(rows)


@claim(
    ["Section D: shared input", "App. C: uniqueness"],
    "If competitors share a habitat's input of resources in proportion to their competitive "
    "weights, as in Parker and Sutherland's model, then barring ties the distribution is still "
    "unique, has no cycle and obeys the bounds on generalism and overlap.",
    evidence=INDEPENDENT,
    caveat=TIES_EXCLUDED,
)
def parker_sutherland(uniqueness: Run[Uniqueness]) -> Finding:
    rows = of_models(uniqueness["communities"], "shared input")
    graphs = of_models(uniqueness["graphs"], "shared input")
    wrong = (graphs.cycles > 0) | (graphs.edges - graphs.species > graphs.habitats - 1)
    trees = search_graphs("graphs that have a cycle or exceed the bound", wrong, graphs)
    return _one_distribution(rows) & trees & _solver_agrees(rows)


@claim(
    "App. C: any congestion",
    "Barring ties, Parker and Sutherland's distribution stays unique and free of cycles if what a "
    "competitor adds to congestion is unrelated to its competitive weight.",
    evidence=SEARCHED,
    rests_on=[
        "congestion taken as a weighted sum, although the paper allows any increasing function"
    ],
    caveat=TIES_EXCLUDED,
)
def any_congestion(uniqueness: Run[Uniqueness]) -> Finding:
    graphs = of_models(uniqueness["graphs"], "other congestion")
    unique = _one_distribution(of_models(uniqueness["communities"], "other congestion"))
    return unique & search_graphs("graphs with a cycle", graphs.cycles > 0, graphs)


@claim(
    "Section D: two by two",
    "With two competitors, two patches and no ties, Parker and Sutherland's model has one ideal "
    "free distribution, in which at most one competitor uses both patches.",
    evidence=SEARCHED,
    caveat=TIES_EXCLUDED,
)
def one_generalist_of_two(uniqueness: Run[Uniqueness]) -> Finding:
    graphs = of_models(uniqueness["graphs"], "two by two")
    unique = _one_distribution(of_models(uniqueness["communities"], "two by two"))
    return unique & search_graphs("pairs of generalists", graphs.generalists > 1, graphs)


@claim(
    "Section D: general weights",
    "With any weights and suitabilities, barring ties, a connected group of species and habitats "
    "may contain one cycle but not two, so that two species may share two habitats but not three.",
    evidence=SEARCHED,
    rests_on=["suitabilities taken as linear, although the paper allows any decreasing function"],
    caveat=TIES_EXCLUDED,
)
def weighted_model(uniqueness: Run[Uniqueness]) -> Finding:
    graphs = of_models(uniqueness["graphs"], "weighted")
    over_bound = graphs.edges - graphs.species > graphs.habitats
    return search(
        "exceptions",
        (graphs.cycles > 1) | (graphs.most_shared > 2) | over_bound,
        "equilibria in which two species share two habitats, in a community large enough for a "
        "second cycle",
        (graphs.most_shared > 1) & (graphs.species * graphs.habitats > 4),
    )
