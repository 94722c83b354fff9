"""Runge-Kutta integration in log densities, with time averages carried along.

`terms[power, species, column]` holds the models' coefficients as quadratics in sin(2 pi f t): a
product such as a2 b2 can have both factors forced. The logarithm of an absent species adds up
its growth rate and feeds back on nothing.
"""

import numpy as np

from patchselect.arguments import Array
from patchselect.compiled import inner, kernel
from patchselect.forcing.models import GROWTH, IMMIGRATION

Triple = tuple[float, float, float]
LONGEST_CYCLE = 32  # forcing periods
_MEMORY = LONGEST_CYCLE + 1
_GONE = 1e-15  # of its starting density


@inner
def _term(terms: Array, i: int, column: int, s: float) -> float:
    return terms[0, i, column] + s * (terms[1, i, column] + s * terms[2, i, column])


@inner
def _growth(terms: Array, i: int, s: float, x: Triple) -> float:
    rate = _term(terms, i, GROWTH, s) + _term(terms, i, 0, s) * x[0]
    rate += _term(terms, i, 1, s) * x[1] + _term(terms, i, 2, s) * x[2]
    return rate + _term(terms, i, IMMIGRATION, s) / x[i] if terms[0, i, IMMIGRATION] else rate


@inner
def _factor(change: float) -> float:
    """Return exp(change) to the method's own order, at a third of its cost. It is positive."""
    square = change * change
    return (1 + change) + square * ((0.5 + change * (1 / 6)) + square * (1 / 24))


@inner
def _stage(
    terms: Array, s: float, start: Triple, slope: Triple, dt: float
) -> tuple[Triple, Triple]:
    """Return densities and per-capita growth rates after log density moves by slope * dt."""
    x = (
        start[0] * _factor(slope[0] * dt),
        start[1] * _factor(slope[1] * dt),
        start[2] * _factor(slope[2] * dt),
    )
    return x, (_growth(terms, 0, s, x), _growth(terms, 1, s, x), _growth(terms, 2, s, x))


@inner
def _march(terms: Array, present: Array, sines: Array, h: float, log: Array, total: Array) -> None:
    """Step through `sines`, given at every half step, adding the integral of density to `total`."""
    for step in range(len(sines) // 2):
        x1 = (
            np.exp(log[0]) if present[0] else 0.0,
            np.exp(log[1]) if present[1] else 0.0,
            np.exp(log[2]) if present[2] else 0.0,
        )
        s = sines[2 * step]
        k1 = (_growth(terms, 0, s, x1), _growth(terms, 1, s, x1), _growth(terms, 2, s, x1))
        x2, k2 = _stage(terms, sines[2 * step + 1], x1, k1, h / 2)
        x3, k3 = _stage(terms, sines[2 * step + 1], x1, k2, h / 2)
        x4, k4 = _stage(terms, sines[2 * step + 2], x1, k3, h)
        for i in range(3):
            log[i] += h / 6 * (k1[i] + 2 * (k2[i] + k3[i]) + k4[i])
            total[i] += h / 6 * (x1[i] + 2 * (x2[i] + x3[i]) + x4[i])


@inner
def _repeats(history: Array, present: Array, now: int, cycle: int, within: float) -> bool:
    for i in range(3):
        change = history[now % _MEMORY, 0, i] - history[(now - cycle) % _MEMORY, 0, i]
        if present[i] and not abs(change) < within:
            return False
    return True


@kernel
def settle(
    terms: Array,
    present: Array,
    log: Array,
    sines: Array,
    period: float,
    tolerance: float,
    most_periods: int,
    out: Array,
) -> int:
    """Run whole periods until the orbit repeats; put mean densities and growth rates in `out`.

    Return the orbit's length in periods, 0 if it never repeated, or -1 on overflow. `log` is left
    on the orbit, and a species that has died out is struck from `present`.
    """
    history = np.zeros((_MEMORY, 2, 3))  # log density at, and mean density up to, each period's end
    start = np.empty(3)
    for i in range(3):
        start[i] = history[0, 0, i] = log[i]
    h = period / (len(sines) // 2)
    # Very short periods barely differ from one to the next, so look at the history less often.
    stride, since = max(1, int(1 / period)), 0
    span = stride * period
    for now in range(1, most_periods // stride + 1):
        row = history[now % _MEMORY]
        for i in range(3):
            row[1, i] = 0.0
        for _ in range(stride):
            _march(terms, present, sines, h, log, row[1])
        since += 1
        for i in range(3):
            row[0, i], row[1, i] = log[i], row[1, i] / span
            if not np.isfinite(log[i] + row[1, i]):
                return -1
            falling = log[i] < history[(now - 1) % _MEMORY, 0, i]
            if present[i] and falling and row[1, i] < _GONE * np.exp(start[i]):
                present[i], since = False, 0
        for cycle in range(1, min(since, LONGEST_CYCLE) + 1):
            if _repeats(history, present, now, cycle, tolerance):
                for i in range(3):
                    out[0, i] = 0.0
                    for back in range(cycle):
                        out[0, i] += history[(now - back) % _MEMORY, 1, i] / cycle
                    out[1, i] = (log[i] - history[(now - cycle) % _MEMORY, 0, i]) / (cycle * span)
                # A dying oscillation can match over several periods before it does over one.
                for shorter in range(1, cycle):
                    if _repeats(history, present, now, shorter, 1e-3):
                        return shorter
                return cycle
    return 0


@kernel
def follow(terms: Array, present: Array, log: Array, sines: Array, h: float, every: int) -> Array:
    """Return log densities at the start and after every so many steps."""
    rows = len(sines) // (2 * every) + 1
    path, unused = np.empty((rows, 3)), np.zeros(3)
    for row in range(rows):
        for i in range(3):
            path[row, i] = log[i]
        _march(terms, present, sines[2 * every * row : 2 * every * (row + 1) + 1], h, log, unused)
    return path
