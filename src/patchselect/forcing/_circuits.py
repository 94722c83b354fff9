"""Compiled functions for the map from the start of one forcing period to the start of a later one.

A circuit is a run over a whole number of forcing periods. A lap is the fixed number of periods
between two tests of whether the state has repeated.

Kernels return plain numbers, as numba crashes if it builds a named tuple or an array after Ctrl-C.
"""

from typing import Any, NamedTuple

import numpy as np

from patchselect.core.arguments import Array
from patchselect.core.compiled import inner, kernel
from patchselect.forcing._steps import FEW_STEPS, System, Triple, plus, run

LONGEST_CYCLE = 32  # laps
RARE = np.log(1e-6)  # in units where a density of 1 changes some growth rate by the natural rate
NOT_YET, DIVERGED = 0, -1  # what `approach` returns if it has found no cycle
_MEMORY = LONGEST_CYCLE + 1
_APART = 0.05  # two paths have diverged if their log densities differ by this much
_LONG_PERIOD = 50.0  # in natural time units
_DOUBLINGS = 45
_EPSILON = np.finfo(float).eps


class Circuit(NamedTuple):
    """A run over a whole number of periods, starting from the log densities `log`."""

    log: Triple
    change: Triple  # in log density
    mean: Triple  # density
    rounding: float  # the error to expect in `change`


_Fields = tuple[Triple, Triple, Triple, float]  # of a Circuit


class Response(NamedTuple):
    """How a circuit responds to a small displacement of its start."""

    jacobian: Array
    inverse: Array  # of the identity minus the Jacobian; it converts a change into a Newton step
    margin: float  # the fraction of the slowest-decaying displacement that one circuit removes
    gain: float  # the largest entry of `inverse`
    leverage: float  # the largest relative change in a mean density, for a unit displacement


def _is_short(system: System, sines: Array, periods: int, *_: Any) -> bool:
    return periods * (len(sines) // 2) <= FEW_STEPS


@inner
def _repeats(history: Array, present: Array, now: int, cycle: int) -> bool:
    """Return whether each species is nearly back where it was, or is rare and falling."""
    for i in range(3):
        here = history[now % _MEMORY, i]
        change = here - history[(now - cycle) % _MEMORY, i]
        if present[i] and not (abs(change) < 1e-3 or (here < RARE and change < 0)):
            return False
    return True


def approach(
    system: System, sines: Array, lap: int, paths: Array, least: int, most: int
) -> tuple[int, int]:
    """Run laps of `lap` periods until the state nearly repeats; return its cycle and the laps run.

    `paths` contains log densities, and is advanced in place. A second row, if there is one, is a
    twin that takes steps half as long. If the two diverge, the first may not be following the true
    path.
    """
    history = np.empty((_MEMORY, 3))
    history[0] = paths[0]
    # Short calls let Ctrl-C work, and let the run switch from plain Python to compiled code.
    at_once = max(1, FEW_STEPS // (lap * len(sines)))
    for first in range(1, most + 1, at_once):
        last = min(first + at_once - 1, most)
        cycle, laps = run_laps(system, sines, lap, paths, history, least, first, last)
        if cycle != NOT_YET:
            return cycle, laps
    return NOT_YET, most


@kernel(interpret_if=_is_short)
def run_laps(
    system: System,
    sines: Array,
    lap: int,
    paths: Array,
    history: Array,
    least: int,
    first: int,
    last: int,
) -> tuple[int, int]:
    """Do the laps `first` to `last` of an `approach`, with the latest states kept in `history`."""
    coarse, twin = sines[::2].copy(), len(paths) - 1
    for now in range(first, last + 1):
        for row in range(len(paths)):
            log = (paths[row, 0], paths[row, 1], paths[row, 2])
            log = run(system, sines if row else coarse, lap, log)[0]
            paths[row, 0], paths[row, 1], paths[row, 2] = log
        for i in range(3):
            history[now % _MEMORY, i] = paths[0, i]
            matters = system.present[i] and max(paths[0, i], paths[twin, i]) > RARE
            allowed = _APART if matters else np.inf
            if not abs(paths[0, i] - paths[twin, i]) < allowed:  # NaN also counts as diverging
                return DIVERGED, now
        if least == 1 and system.period > _LONG_PERIOD:
            return 1, now  # one long lap usually ends the transient; the caller checks
        if now >= least:
            for cycle in range(1, min(now, LONGEST_CYCLE) + 1):
                if _repeats(history, system.present, now, cycle):
                    return cycle, now
    return NOT_YET, last


def circuit(system: System, sines: Array, periods: int, log: Triple) -> Circuit:
    """Run the given number of periods from `log`."""
    return Circuit(*run_circuit(system, sines, periods, log))


@kernel(interpret_if=_is_short)
def run_circuit(system: System, sines: Array, periods: int, log: Triple) -> _Fields:
    """Return the fields of a `circuit`."""
    return _circuit(system, sines, periods, log)[:]  # a slice is a plain tuple


@inner
def _circuit(system: System, sines: Array, periods: int, log: Triple) -> Circuit:
    present = system.present
    # An absent species restarts from 0, or its long decline would make its growth rate imprecise.
    log = (log[0] * present[0], log[1] * present[1], log[2] * present[2])
    end, mean = run(system, sines, periods, log)
    largest = max(abs(log[0]), abs(log[1]), abs(log[2]))
    rounding = _EPSILON * np.sqrt(periods * len(sines) / 2) * (1 + largest)
    return Circuit(log, plus(end, -1.0, log), mean, rounding)


def respond(system: System, sines: Array, periods: int, base: Circuit, central: bool) -> Response:
    """Measure the response by forward differences, or by `central` ones, which are more exact."""
    jacobian, inverse = np.zeros((3, 3)), np.zeros((3, 3))
    numbers = fill_response(system, sines, periods, base, central, jacobian, inverse)
    return Response(jacobian, inverse, *numbers)


@kernel(interpret_if=_is_short)
def fill_response(
    system: System,
    sines: Array,
    periods: int,
    base: Circuit,
    central: bool,
    jacobian: Array,
    inverse: Array,
) -> tuple[float, float, float]:
    """Fill the matrices of a `Response`, and return its margin, gain and leverage."""
    leverage = 1.0
    nudge = 1e-5 if central else 1e-7
    for j in range(3):
        if system.present[j]:
            direction = (1.0 * (j == 0), 1.0 * (j == 1), 1.0 * (j == 2))
            high, high_mean = run(system, sines, periods, plus(base.log, nudge, direction))
            low, low_mean, span = plus(base.log, 1.0, base.change), base.mean, nudge
            if central:
                low, low_mean = run(system, sines, periods, plus(base.log, -nudge, direction))
                span = 2 * nudge
            for i in range(3):
                if system.present[i]:
                    jacobian[i, j] = (high[i] - low[i]) / span
                    leverage = max(leverage, abs(high_mean[i] / low_mean[i] - 1) / span)
    work = np.empty((3, 3, 3))
    margin, gain = _sum_powers(jacobian, system.present, inverse, work)
    return margin, gain, leverage


@inner
def _sum_powers(jacobian: Array, present: Array, total: Array, work: Array) -> tuple[float, float]:
    """Put I + J + J^2 + ... in `total`; return 1 minus J's spectral radius, and the largest entry.

    Both come from repeated squaring. `power` is scaled to a largest entry of 1 so that it cannot
    overflow, and `log_size` holds the logarithm of its true size.
    """
    power, squared, added = work[0], work[1], work[2]
    for i in range(3):
        total[i, i] = present[i]
        for j in range(3):
            power[i, j] = jacobian[i, j]
    log_size = gain = 0.0
    for doubling in range(_DOUBLINGS):
        largest = _multiply(power, power, squared)
        _multiply(power, total, added)
        for i in range(3):
            for j in range(3):
                total[i, j] += np.exp(log_size) * added[i, j]
                power[i, j] = squared[i, j] / largest
                gain = max(gain, abs(total[i, j]))
        log_size = 2 * log_size + np.log(largest)
        if not log_size > -100:  # nothing is left to add, or something overflowed
            return 1 - np.exp(log_size / 2 ** (doubling + 1)), gain
    return 1 - np.exp(log_size / 2**_DOUBLINGS), gain


@inner
def _multiply(left: Array, right: Array, out: Array) -> float:
    """Put a product of matrices in `out`, and return its largest entry."""
    largest = 0.0
    for i in range(3):
        for j in range(3):
            out[i, j] = left[i, 0] * right[0, j] + left[i, 1] * right[1, j]
            out[i, j] += left[i, 2] * right[2, j]
            if not abs(out[i, j]) <= largest:  # unlike max(), this does not skip a NaN
                largest = abs(out[i, j])
    return largest


def close_orbit(
    system: System, sines: Array, periods: int, near: Circuit, inverse: Array, goal: float
) -> tuple[Circuit, float]:
    """Take Newton steps from `near` until the next is shorter than `goal`, or they stop shrinking.

    Return the last circuit, and the length of the next step, which was not taken.
    """
    fields, length = run_newton(system, sines, periods, near, inverse, goal)
    return Circuit(*fields), length


@kernel(interpret_if=_is_short)
def run_newton(
    system: System, sines: Array, periods: int, near: Circuit, inverse: Array, goal: float
) -> tuple[_Fields, float]:
    """Do the work of `close_orbit`."""
    length = np.inf
    while True:
        change = near.change
        step = plus((0.0, 0.0, 0.0), change[0], (inverse[0, 0], inverse[1, 0], inverse[2, 0]))
        step = plus(step, change[1], (inverse[0, 1], inverse[1, 1], inverse[2, 1]))
        step = plus(step, change[2], (inverse[0, 2], inverse[1, 2], inverse[2, 2]))
        previous, length = length, abs(step[0]) + abs(step[1]) + abs(step[2])
        if not goal < length < min(previous / 2, _APART):
            return near[:], length
        near = _circuit(system, sines, periods, plus(near.log, 1.0, step))
