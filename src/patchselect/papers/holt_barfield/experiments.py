"""Time averages of model (1)."""

from collections.abc import Callable, Sequence

import numpy as np

from patchselect.compiled import in_threads
from patchselect.errors import InputError
from patchselect.forcing import (
    ApparentCompetition,
    Averages,
    slow_average,
    time_average,
)
from patchselect.forcing.models import Model
from patchselect.results import Table, table

from .parameters import Means

Point = tuple[str, float, float, float]  # parameter, amplitude, frequency, d2


def mean_model(p: Means, d2: float) -> ApparentCompetition:
    return ApparentCompetition(a2=p.a2, b2=p.b2, r2=p.r2, m=p.m, I=p.I, d2=d2)


def mean_predators(p: Means, points: Sequence[Point], threads: int) -> Table:
    def work(part: slice) -> list[tuple[float, float, int]]:
        found = [time_average(mean_model(p, d2), {q: x}, f) for q, x, f, d2 in points[part]]
        return [(each.mean_density[0], each.model.equilibrium()[0], each.cycle) for each in found]

    results = [row for rows in in_threads(work, len(points), threads) for row in rows]
    keys = ("parameter", "amplitude", "frequency", "d2", "mean_predator", "equilibrium", "cycle")
    columns = [*zip(*points, strict=True), *zip(*results, strict=True)]
    return table(**dict(zip(keys, columns, strict=True)))


def slow_mean(
    model: Model,
    forcing: dict[str, float],
    species: int = 0,
    average: Callable[..., Averages] = slow_average,
) -> float:
    try:
        return average(model, forcing).mean_density[species]
    except InputError:  # not feasible, so the protocol does not apply
        return np.nan
