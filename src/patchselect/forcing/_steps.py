"""Runge-Kutta integration in log densities, with time averages carried along.

`terms[power, species, column]` contains the models' coefficients as quadratics in sin(2 pi f t),
because both factors of a product such as a2 b2 can be forced. The log density of an absent species
accumulates its growth rate, and affects nothing else. States are tuples, which stay in registers.
"""

from typing import Any, NamedTuple

import numpy as np

from patchselect.core.arguments import Array
from patchselect.core.compiled import inlined, inner, kernel
from patchselect.forcing._models import GROWTH, IMMIGRATION

Triple = tuple[float, float, float]
FEW_STEPS = 20_000  # plain Python takes about a second for this many
_FASTEST = 8.0  # times the natural rate; a step is split where densities change faster
_MAX_SPLITS = 1_000_000


class System(NamedTuple):
    """A forced model in its natural units of time and density."""

    terms: Array
    present: Array
    period: float


@inner
def plus(one: Triple, times: float, other: Triple) -> Triple:
    """Return one + times * other."""
    return one[0] + times * other[0], one[1] + times * other[1], one[2] + times * other[2]


@inner
def _term(terms: Array, i: int, column: int, s: float) -> float:
    return terms[0, i, column] + s * (terms[1, i, column] + s * terms[2, i, column])


@inlined
def _growth(terms: Array, i: int, s: float, x: Triple) -> float:
    rate = _term(terms, i, GROWTH, s) + _term(terms, i, 0, s) * x[0]
    rate += _term(terms, i, 1, s) * x[1] + _term(terms, i, 2, s) * x[2]
    return rate + _term(terms, i, IMMIGRATION, s) / x[i] if terms[0, i, IMMIGRATION] else rate


@inner
def _factor(change: float) -> float:
    """Return exp(change) to the method's order, at a third of the cost. It is always positive."""
    square = change * change
    return (1 + change) + square * ((0.5 + change * (1 / 6)) + square * (1 / 24))


@inlined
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
def _sum(first: Triple, second: Triple, third: Triple, fourth: Triple) -> Triple:
    """Sum the four stages with weights 1, 2, 2 and 1."""
    return plus(plus(plus(first, 2.0, second), 2.0, third), 1.0, fourth)


@inlined
def _state(terms: Array, present: Array, s: float, log: Triple) -> tuple[Triple, Triple]:
    """Return densities and per-capita growth rates."""
    x = (
        np.exp(log[0]) if present[0] else 0.0,
        np.exp(log[1]) if present[1] else 0.0,
        np.exp(log[2]) if present[2] else 0.0,
    )
    return x, (_growth(terms, 0, s, x), _growth(terms, 1, s, x), _growth(terms, 2, s, x))


@inner
def _speed(present: Array, rates: Triple) -> float:
    return max(abs(rates[0]) * present[0], abs(rates[1]) * present[1], abs(rates[2]) * present[2])


@inlined
def _step(
    terms: Array, x1: Triple, k1: Triple, halfway: float, end: float, dt: float
) -> tuple[Triple, Triple]:
    """Return six times the mean growth rates and densities over a step, given the later sines."""
    x2, k2 = _stage(terms, halfway, x1, k1, dt / 2)
    x3, k3 = _stage(terms, halfway, x1, k2, dt / 2)
    x4, k4 = _stage(terms, end, x1, k3, dt)
    return _sum(k1, k2, k3, k4), _sum(x1, x2, x3, x4)


@inner
def _split_step(
    system: System, now: float, h: float, log: Triple, total: Triple
) -> tuple[Triple, Triple]:
    """Take one step in substeps, shortened in proportion to how fast the densities change."""
    left, turn = h, 2 * np.pi / system.period
    for _ in range(_MAX_SPLITS):
        x, k = _state(system.terms, system.present, np.sin(turn * now), log)
        dt = min(left, _FASTEST * h / _speed(system.present, k))
        if not dt > 0:
            break
        halfway, end = np.sin(turn * (now + dt / 2)), np.sin(turn * (now + dt))
        rates, densities = _step(system.terms, x, k, halfway, end, dt)
        log, total = plus(log, dt / 6, rates), plus(total, dt / 6, densities)
        now, left = now + dt, left - dt
        if left == 0:
            return log, total
    return (np.nan, np.nan, np.nan), total


@inner
def _march(
    system: System, sines: Array, h: float, start: float, log: Triple
) -> tuple[Triple, Triple]:
    """Step through `sines`, given at every half step from the time `start`.

    Return the log densities reached, which are NaN if they blew up, and the integral of density.
    """
    terms, present, total = system.terms, system.present, (0.0, 0.0, 0.0)
    for step in range(len(sines) // 2):
        x, k = _state(terms, present, sines[2 * step], log)
        if _speed(present, k) > _FASTEST:
            log, total = _split_step(system, start + step * h, h, log, total)
        else:
            rates, densities = _step(terms, x, k, sines[2 * step + 1], sines[2 * step + 2], h)
            log, total = plus(log, h / 6, rates), plus(total, h / 6, densities)
    return log, total


@inner
def run(system: System, sines: Array, periods: int, log: Triple) -> tuple[Triple, Triple]:
    """Return log densities after whole periods, and mean densities; `sines` spans one period."""
    mean = (0.0, 0.0, 0.0)
    for _ in range(periods):
        log, total = _march(system, sines, system.period / (len(sines) // 2), 0.0, log)
        mean = plus(mean, 1 / (periods * system.period), total)
    return log, mean


def _is_short(system: System, log: Triple, sines: Array, *_: Any) -> bool:
    return len(sines) // 2 <= FEW_STEPS


@kernel(interpret_if=_is_short)
def follow(system: System, log: Triple, sines: Array, h: float, every: int) -> Array:
    """Return log densities at the start, and then at intervals of `every` steps."""
    path = np.empty((len(sines) // (2 * every) + 1, 3))
    for row in range(len(path)):
        path[row, 0], path[row, 1], path[row, 2] = log
        stretch = sines[2 * every * row : 2 * every * (row + 1) + 1]
        log = _march(system, stretch, h, row * every * h, log)[0]
    return path
