"""The predator's time average, for Figures 2 and 4: integrate for a long time, and then average."""

import math

import numpy as np
from numba import njit

from tests.independent.holt_barfield.model import MEANS, equilibrium, forced_values, rates

SERIES = {
    "a2": "Attack rate, a2",
    "r2": "Prey growth, r2",
    "I": "Influx, I",
    "m": "Predator mortality, m",
    "b2": "Prey value, b2 (added)",
}
MEAN_LABEL = "Mean predator density, langle P rangle"
# Halving the step must move an average by less than this, and it must have settled far closer.
TOLERANCE = 1e-6

_rates = njit(rates)


def mean_predator(forced, x, f, d2=0.0):
    steps = max(40, math.ceil(1 / (0.02 * f)))  # in a cycle, to resolve it and the populations
    coarse, fine = (_settled_mean(forced, x, f, d2, each) for each in (steps, 2 * steps))
    assert abs(coarse - fine) < TOLERANCE, (forced, x, f, d2)
    return round(fine, 7)


def _settled_mean(forced, x, f, d2, steps):
    means = MEANS | {"d2": d2}
    half_steps = np.arange(2 * steps + 1) / (2 * steps * f)
    table = np.column_stack(
        np.broadcast_arrays(*forced_values(means, forced, x, f, half_steps).values())
    )
    # The number of cycles is even, because near f = 0.24 an orbit can take two cycles to repeat.
    cycles = 2 * math.ceil(100 * f)
    state, previous = np.array(equilibrium(means)), np.inf
    for _ in range(1000):
        state, mean = _integrate(state, table, 1 / (steps * f), cycles)
        if abs(mean - previous) < TOLERANCE / 1000:
            return mean
        previous = mean
    raise AssertionError(f"no settled average for {(forced, x, f, d2)}")


@njit
def _integrate(state, table, step, cycles):
    """Take Runge-Kutta steps. The table has a cycle's parameters, at every half step."""
    p, r = state
    total = 0.0
    for _ in range(cycles):
        for k in range(0, len(table) - 1, 2):
            p1, r1 = _slope(p, r, table[k])
            p2, r2 = _slope(p + step / 2 * p1, r + step / 2 * r1, table[k + 1])
            p3, r3 = _slope(p + step / 2 * p2, r + step / 2 * r2, table[k + 1])
            p4, r4 = _slope(p + step * p3, r + step * r3, table[k + 2])
            p += step / 6 * (p1 + 2 * p2 + 2 * p3 + p4)
            r += step / 6 * (r1 + 2 * r2 + 2 * r3 + r4)
            total += p
    return np.array([p, r]), total / (cycles * (len(table) // 2))


@njit
def _slope(predator, prey, q):
    return _rates(predator, prey, q[0], q[1], q[2], q[3], q[4], q[5])
