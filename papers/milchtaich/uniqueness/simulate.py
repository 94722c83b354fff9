"""The computation behind the uniqueness section."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from patchselect.congestion import HabitatGraph, ideal_free, parker_sutherland
from patchselect.core.arguments import Array
from patchselect.core.results import Table, stack, table
from patchselect.papers.milchtaich.communities import (
    SMALL_SHAPES,
    Generator,
    close_competitors,
    describe_graph,
)
from patchselect.papers.milchtaich.enumeration import (
    Equilibrium,
    Sizes,
    any_habitat_shared,
    distance,
    distinct,
    equilibria,
)
from patchselect.papers.milchtaich.uniqueness.params import Uniqueness


class _Solved(NamedTuple):
    """One community's equilibria, with the solver's answer where it is compared."""

    model: str
    found: list[Equilibrium]
    solver: Array | None = None


def compute(p: Uniqueness, threads: int) -> dict[str, Table]:
    communities, graphs = [], []
    for case in range(p.cases):
        rng = np.random.default_rng([p.seed, case])
        shape = SMALL_SHAPES[case % len(SMALL_SHAPES)]
        for solved in (*_basic(rng, shape), *_weighted(rng, shape)):
            communities.append(_count(solved))
            # Join each species to all of its best habitats, so that a tie shows even if the
            # equilibrium uses only one of the tied habitats.
            best = [each.best & (each.congestion > 0) for each in solved.found]
            graphs += [describe_graph(HabitatGraph(each), model=solved.model) for each in best]
    return {"communities": stack(communities), "graphs": stack(graphs)}


def _count(solved: _Solved) -> Table:
    found = solved.found
    return table(
        model=solved.model,
        distributions=len(found),
        densities=len(distinct([each.congestion for each in found])),
        shares=any_habitat_shared(found),
        solver_error=np.nan if solved.solver is None else distance(solved.solver, found),
    )


def _basic(rng: Generator, shape: tuple[int, int]) -> Iterator[_Solved]:
    """Solve Section A's model as stated, with ties, and with suitabilities that rise."""
    suitability, population = close_competitors(rng, np.ones(shape))
    intercept, slope, sizes = suitability.intercept, suitability.slope, Sizes(population)
    solver = ideal_free(suitability, population).abundance
    yield _Solved("generic", equilibria(intercept, slope, sizes), solver)
    yield _Solved("rising", equilibria(intercept, -slope, sizes))
    twins = [0, 0, *range(2, shape[0])]  # the second species ranks habitats as the first does
    yield _Solved("tied", equilibria(intercept[twins], slope[twins], sizes))


def _weighted(rng: Generator, shape: tuple[int, int]) -> Iterator[_Solved]:
    """Section D's models, in which a competitor's weight differs between habitats."""
    weight, other_weight = 10 ** rng.uniform(-0.5, 0.5, (2, *shape))
    suitability, population = close_competitors(rng, weight)
    found = equilibria(suitability.intercept, suitability.slope, Sizes(population), weight)
    yield _Solved("weighted", found, ideal_free(suitability, population, weight).abundance)

    supply = rng.uniform(1, 10, shape[1])
    solver = parker_sutherland(weight, supply, population).abundance
    yield _Solved("shared input", _shared_input(weight, weight / supply, population), solver)
    yield _Solved("other congestion", _shared_input(weight, other_weight, population))
    pair = weight[:2, :2]
    yield _Solved("two by two", _shared_input(pair, pair / supply[:2], population[:2]))


def _shared_input(ability: Array, burden: Array, population: Array) -> list[Equilibrium]:
    """Enumerate for the payoff `ability / congestion`, through its reciprocal, which is linear."""
    return equilibria(np.zeros(ability.shape), 1 / ability, Sizes(population), burden)
