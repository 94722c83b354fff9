"""Time averages of model (1)."""

from collections.abc import Callable, Sequence

import numpy as np

from patchselect.core.compiled import in_threads
from patchselect.core.errors import InputError
from patchselect.core.results import Table, stack, table
from patchselect.forcing import (
    ApparentCompetition,
    Averages,
    slow_average,
    time_average,
)
from patchselect.forcing._models import Model
from patchselect.papers.holt_barfield.parameters import Means

Point = tuple[str, float, float, float]  # parameter, amplitude, frequency, d2


def mean_model(p: Means, d2: float) -> ApparentCompetition:
    """Return model (1) with every parameter at its mean, and without prey 1."""
    return ApparentCompetition(a2=p.a2, b2=p.b2, r2=p.r2, m=p.m, I=p.I, d2=d2)


def mean_predators(p: Means, points: Sequence[Point], threads: int) -> Table:
    """Return the predator's mean, equilibrium and period (in forcing cycles) at each point."""

    def simulate(point: Point) -> Table:
        parameter, amplitude, frequency, d2 = point
        model = mean_model(p, d2)
        averages = time_average(model, {parameter: amplitude}, frequency)
        return table(
            parameter=parameter,
            amplitude=amplitude,
            frequency=frequency,
            d2=d2,
            mean_predator=averages.mean_density[0],
            equilibrium=model.equilibrium()[0],
            cycle=averages.cycle,
        )

    parts = in_threads(lambda part: list(map(simulate, points[part])), len(points), threads)
    return stack([row for rows in parts for row in rows])


def slow_mean(
    model: Model,
    forcing: dict[str, float],
    species: int = 0,
    average: Callable[..., Averages] = slow_average,
) -> float:
    """Return a species' mean along the moving equilibrium, or NaN if that is not feasible."""
    try:
        return average(model, forcing).mean_density[species]
    except InputError:  # not feasible, so the slow-variation average does not apply
        return np.nan
