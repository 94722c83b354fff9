"""Holt and Barfield's Figure 4, at every tenth frequency: ours, and scipy's.

The peers follow our plan: start at the equilibrium, integrate in logarithms, and stop once the
mean over an even number of periods repeats. All tolerances are the loosest powers of ten that
keep every point within 1e-5.
"""

import math
import time
from collections.abc import Sequence
from itertools import product

import numpy as np

from benchmarks.measure import best_time
from patchselect.core.arguments import Array

PARAMETERS = ("a2", "r2", "b2", "m", "I")
MEANS = (0.2, 0.4, 1.0, 1.0, 1.0)
POINTS = list(product(range(5), (0.0, 0.04), np.geomspace(0.001, 10, 21).tolist()))


def _averages(tolerance: float) -> list[float]:
    from patchselect.forcing import ApparentCompetition, time_average

    means = dict(zip(PARAMETERS, MEANS, strict=True))
    models = {d2: ApparentCompetition(**means, d2=d2) for d2 in (0.0, 0.04)}
    found = (
        time_average(models[d], {PARAMETERS[q]: 0.8}, f, tolerance=tolerance) for q, d, f in POINTS
    )
    return [each.mean_density[0] for each in found]


def worst_error(values: Sequence[float]) -> float:
    return float(np.abs(np.subtract(values, _averages(1e-10))).max())


def ours() -> tuple[float, float]:
    seconds, values = best_time(lambda: _averages(1e-5))
    return seconds / len(POINTS), worst_error(values)


def scipy() -> tuple[float, float]:
    started = time.perf_counter()
    values = [_by_scipy(*point) for point in POINTS]
    return (time.perf_counter() - started) / len(POINTS), worst_error(values)


def _by_scipy(forced: int, d2: float, frequency: float) -> float:
    from scipy.integrate import solve_ivp

    def change(t: float, state: Array) -> tuple[float, float, float]:
        q = list(MEANS)
        q[forced] *= 1 + 0.8 * math.sin(2 * math.pi * frequency * t)
        (a, r, b, m, influx), predator, prey = q, math.exp(state[0]), math.exp(state[1])
        return a * b * prey - m, r - d2 * prey - a * predator + influx / prey, predator

    span = (2 * math.ceil(8 * frequency) if frequency > 0.02 else 1) / frequency
    state, previous = [math.log(3 - 25 * d2), math.log(5), 0.0], math.inf
    while True:
        end = solve_ivp(change, (0, span), state, "LSODA", rtol=1e-8, atol=1e-8).y[:, -1]
        if abs(end[2] / span - previous) < 1e-6:
            return end[2] / span
        state, previous = [end[0], end[1], 0.0], end[2] / span
