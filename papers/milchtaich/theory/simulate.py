"""The computation behind the theory section."""

from collections.abc import Callable

import numpy as np

from patchselect.congestion import (
    Distribution,
    Linear,
    ideal_free,
    lawlor_maynard_smith,
    leading_eigenvalue,
)
from patchselect.core.results import Table, stack, table
from patchselect.papers.milchtaich.communities import (
    Generator,
    close_competitors,
    describe_graph,
    random_suitability,
)
from patchselect.papers.milchtaich.theory.params import Theory

_UNCHANGED = 1e-9  # a smaller difference is treated as rounding error


def compute(p: Theory, threads: int) -> dict[str, Table]:
    graphs, shifts, growths = [], [], []
    for case in range(p.cases):
        rng = np.random.default_rng([p.seed, case])
        s, h = rng.integers(2, p.largest + 1, 2)
        suitability, population = random_suitability(rng, s, h), rng.uniform(1, 10, s)
        alike = suitability.intercept[0] * (1 + rng.normal(0, 1e-3, (2, h)))
        found = {
            "linear": ideal_free(suitability, population),
            "close": ideal_free(*close_competitors(rng, np.ones((s, h)))),
            "alike": ideal_free(Linear(alike, 1), [5 * h, 5 * h]),
        }
        if case < p.curved_cases:
            curves = np.vectorize(_curve)(suitability.intercept, suitability.slope)
            found["curved"] = ideal_free(curves.tolist(), population)
        graphs += [describe_graph(each.graph, model=model) for model, each in found.items()]
        shifts.append(_shift(rng, suitability, found["linear"]))
        growths.append(_growth(rng, suitability, found["linear"]))
    return {
        "graphs": stack(graphs),
        "shifts": stack(shifts),
        "growths": stack(growths),
        "example": _example(p),
    }


def _curve(quality: float, slope: float) -> Callable[[float], float]:
    return lambda n: quality / (1 + slope * n) ** (2 * slope)


def _shift(rng: Generator, suitability: Linear, before: Distribution) -> Table:
    """Move each population up or down, and total the changes as Eqs. B1 and B2 do."""
    change = before.population * rng.uniform(-0.9, 1.5, len(before.population))
    after = ideal_free(suitability, before.population + change)
    density = after.congestion - before.congestion
    gain = after.suitability.max(axis=1) - before.suitability.max(axis=1)
    return table(
        opposed=change.min() < 0 < change.max(),
        population_change=np.abs(change).sum(),
        density_change=np.abs(density).sum(),
        density_lost=-density[density < 0].sum(),
        density_gained=density[density > 0].sum(),
        growth_of_better_off=change[gain > _UNCHANGED].sum(),
        growth_of_worse_off=change[gain < -_UNCHANGED].sum(),
    )


def _growth(rng: Generator, suitability: Linear, before: Distribution) -> Table:
    """Raise some of the populations, and leave the others as they are."""
    species = len(before.population)
    grows = rng.permutation(species) < rng.integers(1, species)
    after = ideal_free(suitability, before.population * (1 + grows * rng.uniform(0.2, 3, species)))
    gain = after.suitability.max(axis=1) - before.suitability.max(axis=1)
    return table(
        others_moved=np.abs(after.abundance - before.abundance)[~grows].max() > _UNCHANGED,
        least_density_rise=(after.congestion - before.congestion).min(),
        least_gain_of_grown=gain[grows].min(),
        most_gain_of_grown=gain[grows].max(),
    )


def _example(p: Theory) -> Table:
    """The two consumers of section F, each better than the other on one resource."""
    better, rows = np.array([[p.advantage, 1], [1, p.advantage]]), []
    for ratio in p.ratio:
        strategy = np.array([[1, ratio], [ratio, 1]]) / (1 + ratio)
        jacobian = lawlor_maynard_smith(strategy, capture=better, value=better)
        determinant, eigenvalue = np.linalg.det(jacobian), leading_eigenvalue(jacobian)
        rows.append(table(ratio=ratio, determinant=determinant, eigenvalue=eigenvalue))
    return stack(rows)
