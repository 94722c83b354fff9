"""The periodic orbit that a forced model reaches from its start, and the error of its averages.

The model is integrated from the start together with a twin that takes steps half as long, so that a
path which goes wrong is detected. Near an attracting orbit, Newton's method removes the transient
and estimates how much of it is left. The step is then halved until the averages stop changing.
"""

from functools import lru_cache
from itertools import compress, pairwise
from typing import NamedTuple

import numpy as np

from patchselect.core import limits
from patchselect.core.arguments import Array
from patchselect.core.errors import ConvergenceError
from patchselect.forcing._circuits import (
    DIVERGED,
    LONGEST_CYCLE,
    NOT_YET,
    RARE,
    Circuit,
    Response,
    approach,
    circuit,
    close_orbit,
    respond,
)
from patchselect.forcing._models import IMMIGRATION
from patchselect.forcing._steps import System, Triple

_HALVINGS = 12
_LAP = 4.0  # in natural time units; the state barely changes over a much shorter time
_MAX_JUMP = 0.05  # the longest extrapolation of a slow drift, in log density
_MAX_WAIT = 256  # after this many laps, a drift counts as slow and a repeating state as steady
_WEAK_MARGIN = 0.05  # below this, the rate of attraction is measured again for each step size
_MIN_MARGIN = 1e-9  # the slowest attraction that finite differences can measure


class Orbit(NamedTuple):
    """A circuit that ends where it began. It lasts `periods` periods of `steps` steps each."""

    system: System  # in which the species that were lost on the way are absent
    steps: int
    periods: int
    circuit: Circuit
    unfinished: float  # the relative error in the means that is due to the remaining transient
    response: Response | None  # None if the state is steady without attracting

    @property
    def growth(self) -> Triple:
        """Mean per-capita growth rates."""
        change, duration = self.circuit.change, self.periods * self.system.period
        return change[0] / duration, change[1] / duration, change[2] / duration

    def least_period(self) -> int:
        """Return after how many forcing periods the state first repeats."""
        for periods in range(1, min(self.periods // 2, LONGEST_CYCLE) + 1):
            if self.periods % periods == 0:
                part = circuit(self.system, _sines(self.steps), periods, self.circuit.log)
                if _largest(part.change, self.system) < 1e-6 + 10 * self.unfinished:
                    return periods
        return self.periods


class DivergedError(Exception):
    """The steps were too long to follow the path from the start."""


def settle(system: System, start: Triple, tolerance: float) -> tuple[Orbit, float]:
    """Return the orbit reached from the log densities `start`, and the error of its means."""
    # Subtracting 1e-9 stops the rounding error from a change of units from changing the count.
    first_steps = max(3, int(system.period + 1 - 1e-9))
    step_counts = [first_steps * 2**halvings for halvings in range(_HALVINGS)]
    goal, followed = tolerance / 10, False
    orbits: list[Orbit] = []  # the same one, with ever shorter steps
    for steps in step_counts:
        orbit = _refine(orbits[-1], system, steps, goal) if orbits else None
        if orbit is None:
            try:
                orbit = _reach(system, np.array([start, start]), steps, goal)
            except DivergedError:
                orbits = []
                continue
            followed = True
            if orbit.response:  # it need not be the orbit that longer steps reached
                orbits = []
        orbits.append(orbit)
        if (error := _error(orbits)) < tolerance:
            return orbit, error
    if not followed:
        return _settle_after_chaos(system, start, step_counts[3:], tolerance)
    raise ConvergenceError(
        f"the averages could not be brought within a relative error of {tolerance:g}. The orbit "
        "attracts too weakly, or not at all"
    )


def _error(orbits: list[Orbit]) -> float:
    """Return the relative error of the last means, from the differences between step sizes.

    Each halving of the step divides the difference by 16, and leaves an error of a fifteenth of it.
    To be safe we take a quarter. The previous difference is used too, in case the last one is small
    by chance.
    """
    if len(orbits) < 3:
        return np.inf
    before, last = _gap(orbits[-3], orbits[-2]), _gap(orbits[-2], orbits[-1])
    return max(last, before / 16) / 4 + 2 * orbits[-1].unfinished


def _gap(one: Orbit, other: Orbit) -> float:
    """Return the largest relative difference in mean density, or difference in growth rate."""
    gaps = []
    for a, b in zip(one.circuit.mean, other.circuit.mean, strict=True):
        if a or b:
            gaps.append(abs(a - b) / max(a, b))
    for a, b in zip(one.growth, other.growth, strict=True):
        gaps.append(abs(a - b))
    return max(gaps)


def _settle_after_chaos(
    system: System, start: Triple, step_counts: list[int], tolerance: float
) -> tuple[Orbit, float]:
    """Find the orbit of a path too sensitive to follow, if every step size gives the same one."""
    orbits: list[Orbit] = []
    for steps in step_counts:
        try:
            orbits.append(_reach(system, np.array([start]), steps, tolerance / 10))
        except DivergedError:
            raise ConvergenceError(
                "no periodic orbit was reached: densities grow without bound"
            ) from None
        if any(_gap(*pair) > 1e-3 for pair in pairwise(orbits)):
            break
        if len(orbits) >= 6 and (error := _error(orbits)) < tolerance:
            return orbits[-1], error
    raise ConvergenceError(
        "there are several attractors, and which one is reached is too sensitive to this "
        "`start` to be computed"
    )


def _reach(system: System, paths: Array, steps: int, goal: float) -> Orbit:
    """Follow a path, and any twin, until it is close enough to an orbit for Newton's method."""
    lap, sines = max(1, int(_LAP / system.period + 1e-9)), _sines(steps)
    laps_left, min_laps, has_jumped = limits.FORCING_STEPS // (2 * lap * steps), 1, False
    while laps_left > 0:
        cycle, laps = approach(system, _sines(2 * steps), lap, paths, min_laps, laps_left)
        if cycle == DIVERGED:
            raise DivergedError
        if cycle == NOT_YET:
            break
        laps_left, periods = laps_left - laps, cycle * lap
        near = whole = circuit(system, sines, periods, tuple(paths[0].tolist()))
        residents = _without_dying_species(system, whole)
        if residents is not system:
            near = circuit(residents, sines, periods, whole.log)
        response = respond(residents, sines, periods, near, central=False)
        if not response.margin > _WEAK_MARGIN:
            response = respond(residents, sines, periods, near, central=True)
        orbit = _closed(Orbit(residents, steps, periods, near, np.inf, response), system, goal)
        if orbit:
            return orbit
        if min_laps < _MAX_WAIT:
            min_laps *= 2
        elif not has_jumped and _largest(near.change, residents) <= near.rounding:
            steady = Orbit(residents, steps, periods, near, near.rounding, None)
            if _excludes_lost_species(steady, system):
                return steady
        else:  # the state is drifting slowly, so skip ahead if that saves enough laps
            jacobian = respond(system, sines, periods, whole, central=True).jacobian
            jump = _extrapolate(jacobian, np.array(whole.change) * system.present, paths[0])
            if np.abs(jump).max() > 4 * _MAX_WAIT * _largest(whole.change, system):
                paths += jump
                has_jumped = True
    raise ConvergenceError(
        "no periodic orbit was reached: the dynamics are chaotic, quasi-periodic, unbounded or "
        "very slow to settle. In Python, `trajectory` shows them"
    )


def _without_dying_species(system: System, last: Circuit) -> System:
    """Leave out species that are rare throughout a circuit and falling, unless they immigrate."""
    if min(last.log) > RARE:
        return system
    dying = (np.array(last.mean) < np.exp(RARE)) & (np.array(last.change) < 0)
    dying &= system.terms[0, :, IMMIGRATION] == 0
    return system._replace(present=system.present & ~dying)


def _refine(orbit: Orbit, system: System, steps: int, goal: float) -> Orbit | None:
    """Return the same orbit with shorter steps, unless it is not known to attract with them."""
    if not (response := orbit.response):
        return None
    near = circuit(orbit.system, _sines(steps), orbit.periods, orbit.circuit.log)
    if response.margin < _WEAK_MARGIN:
        before, response = (
            response,
            respond(orbit.system, _sines(steps), orbit.periods, near, central=True),
        )
        # Long steps damp an oscillation, and so can make a neutral orbit seem to attract.
        if response.margin < before.margin / 2:
            return None
    return _closed(Orbit(orbit.system, steps, orbit.periods, near, np.inf, response), system, goal)


def _closed(rough: Orbit, system: System, goal: float) -> Orbit | None:
    """Return the attracting orbit that Newton's method finds close by, if it finds one."""
    residents, steps, periods, near, _, response = rough
    if not (response and response.margin > _MIN_MARGIN):
        return None
    aim = min(goal, 1e-6) / response.leverage
    closed, left = close_orbit(residents, _sines(steps), periods, near, response.inverse, aim)
    noise = closed.rounding * response.gain
    if not left <= max(aim, 10 * noise):
        return None
    orbit = Orbit(residents, steps, periods, closed, response.leverage * (left + noise), response)
    return orbit if residents is system or _excludes_lost_species(orbit, system) else None


def _excludes_lost_species(orbit: Orbit, system: System) -> bool:
    """Return whether each species that died out on the way to an orbit fails to grow there."""
    lost = system.present & ~orbit.system.present
    return bool((np.array(orbit.growth)[lost] <= 4 * orbit.unfinished).all())


def _largest(values: Triple, system: System) -> float:
    """Return the largest magnitude among the species that are present."""
    return max(map(abs, compress(values, system.present.tolist())), default=0.0)


def _sines(steps: int) -> Array:
    """Return the forcing at every half step of a period."""
    should_cache = steps <= 20_000  # longer ones would fill the memory
    return _cached_sines(steps) if should_cache else _new_sines(steps)


def _new_sines(steps: int) -> Array:
    return np.sin(np.arange(2 * steps + 1) * (np.pi / steps))


_cached_sines = lru_cache(128)(_new_sines)


def _extrapolate(jacobian: Array, change: Array, log: Array) -> Array:
    """Extrapolate a slow drift over as many circuits as keep it small enough to be linear."""
    limit = np.maximum(_MAX_JUMP, RARE - log)  # a rare species has no effect until it is common
    jump, power = change, jacobian
    for _ in range(40):
        longer = jump + power @ jump
        if not (np.abs(longer) <= limit).all():
            break
        jump, power = longer, power @ power
    return jump
