"""The computation behind the theory section."""

from collections.abc import Callable

import numpy as np

from patchselect.arguments import Array
from patchselect.congestion import (
    Distribution,
    Linear,
    community_matrix,
    ideal_free,
    lawlor_maynard_smith,
    leading_eigenvalue,
    parker_sutherland,
    stationary,
)
from patchselect.results import Table, stack, table

from ..communities import Generator, describe_graph, random_suitability
from .params import Theory


def compute(p: Theory, threads: int) -> dict[str, Table]:
    graphs, changes, removals, webs = [], [], [], []
    for case in range(p.cases):
        rng = np.random.default_rng([p.seed, case])
        s, h = rng.integers(2, p.largest + 1, 2)
        suitability, population = random_suitability(rng, s, h), rng.uniform(1, 10, s)
        weight, alike = 10 ** rng.uniform(-1, 1, (s, h)), 1 + rng.normal(0, 1e-3, (2, h))
        found = {
            "linear": ideal_free(suitability, population),
            "shared input": parker_sutherland(weight, rng.uniform(1, 10, h), population),
            "weighted": ideal_free(suitability, population, weight),
            "critical": stationary(suitability, critical=rng.uniform(0, 6, s)),
            "alike": ideal_free(Linear(suitability.intercept[0] * alike, 1), [5 * h, 5 * h]),
        }
        if case < p.curved_cases:
            curves = np.vectorize(_curve)(suitability.intercept, suitability.slope)
            found["curved"] = ideal_free(curves.tolist(), population)
            removals.append(_removal(rng, suitability))
        graphs += [describe_graph(each, model=model) for model, each in found.items()]
        changes.append(_change(rng, suitability, found["linear"]))
        webs += [_web(rng, found["linear"], True), _web(rng, found["critical"], False)]
    tables = {"graphs": graphs, "changes": changes, "removals": removals, "webs": webs}
    return {name: stack(rows) for name, rows in tables.items()} | {"example": _example(p)}


def _curve(quality: float, slope: float) -> Callable[[float], float]:
    return lambda n: quality / (1 + slope * n) ** (2 * slope)


def _change(rng: Generator, suitability: Linear, before: Distribution) -> Table:
    """Change the populations every way, raise them, or only relabel the community."""
    shift = before.population * rng.uniform(-0.9, 2, len(before.population))
    mixed, raised = (ideal_free(suitability, before.population + d) for d in (shift, abs(shift)))
    mirror = Linear(suitability.intercept[::-1, ::-1], suitability.slope[::-1, ::-1])
    again = ideal_free(mirror, before.population[::-1])
    return table(
        population_change=np.abs(shift).sum(),
        density_change=np.abs(mixed.congestion - before.congestion).sum(),
        least_rise=(raised.congestion - before.congestion).min(),
        suitability_rise=(raised.suitability.max(axis=1) - before.suitability.max(axis=1)).max(),
        reshuffled=np.abs(again.abundance[::-1, ::-1] - before.abundance).max(),
        disagreement=np.abs(again.congestion[::-1] - before.congestion).max(),
    )


def _removal(rng: Generator, suitability: Linear) -> Table:
    """Solve a community with density-dependent winter survival, with and without species 1."""
    survival, crowding = rng.uniform(0.4, 0.9, (2, len(suitability.slope)))

    def settled(kept: slice) -> Distribution:
        def increase(n: Array, breeding: Array) -> Array:
            young = np.maximum(breeding, 0)
            return young * survival[kept] / (1 + 0.1 * crowding[kept] * n * young) - 1

        return stationary(
            Linear(suitability.intercept[kept], suitability.slope[kept]), increase=increase
        )

    full, reduced, mirrored = (
        settled(slice(*ends)) for ends in ((None,), (1, None), (None, None, -1))
    )
    return table(
        residual=full.residual,
        disagreement=np.abs(mirrored.congestion - full.congestion).max(),
        resident_gain=(full.population[1:] - reduced.population).max(),
        least_density_rise=(full.congestion - reduced.congestion).min(),
        overcompensation=reduced.population.sum() - full.population.sum(),
    )


def _web(rng: Generator, found: Distribution, regulated: bool) -> Table:
    """Give a solved graph magnitudes over two orders, with or without regulated predators."""
    eats = found.graph.occurs[found.population > 0]
    gain, loss = eats * 10 ** rng.uniform(-1, 1, (2, *eats.shape))
    above, below = (10 ** rng.uniform(-1, 1, size) for size in eats.shape)
    eigenvalue = leading_eigenvalue(community_matrix(gain, loss, above * regulated, below))
    return table(regulated=regulated, eigenvalue=eigenvalue)


def _example(p: Theory) -> Table:
    """The two consumers of section F, with values of resources that differ between them or not."""
    better, rows = np.array([[p.advantage, 1], [1, p.advantage]]), []
    for ratio in (0.0, *p.ratio):
        strategy = np.array([[1, ratio], [ratio, 1]]) / (1 + ratio)
        unequal, equal = (lawlor_maynard_smith(strategy, better, value) for value in (better, 1))
        rows.append(
            table(
                ratio=ratio,
                determinant=np.linalg.det(unequal),
                eigenvalue=leading_eigenvalue(unequal),
                equal_value_determinant=np.linalg.det(equal),
            )
        )
    return stack(rows)
