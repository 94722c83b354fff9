"""The periodic orbit that a forced model reaches from its start, and the error of its averages.

The model is followed from the start beside a twin with steps half as long, so that a wrong turn
shows. Near an orbit that attracts, Newton's method ends the transient and says how much of it is
left. The step is then halved until the averages stop changing.
"""

from functools import lru_cache
from itertools import compress, pairwise
from typing import NamedTuple

import numpy as np

from patchselect.core.arguments import Array
from patchselect.core.errors import ConvergenceError
from patchselect.forcing.circuits import (
    LONGEST_CYCLE,
    NOT_YET,
    PARTED,
    RARE,
    Circuit,
    Response,
    approach,
    circuit,
    close_orbit,
    respond,
)
from patchselect.forcing.models import IMMIGRATION
from patchselect.forcing.steps import System, Triple

MOST_STEPS = 20_000_000  # in one approach to the orbit
_HALVINGS = 12
_LAP = 4.0  # natural times; a state barely changes over a much shorter stretch
_LEAP = 0.05  # in log density
_PATIENCE = 256  # laps, after which a drift counts as slow and a state that repeats as steady
_WEAK_MARGIN = 0.05  # below this, attraction is measured anew for each length of step
_LEAST_MARGIN = 1e-9  # the slowest attraction that differences can measure


class Orbit(NamedTuple):
    """A circuit that ends where it began, with so many periods and so many steps to each."""

    system: System  # in which the species that were lost on the way are absent
    steps: int
    periods: int
    circuit: Circuit
    unfinished: float  # the relative error of the means from what is left of the transient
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


class PartedError(Exception):
    """The steps were too long to follow the path from the start."""


def settle(system: System, start: Triple, tolerance: float) -> tuple[Orbit, float]:
    """Return the orbit reached from the log densities `start`, and the error of its means."""
    # The allowance keeps a change of units, which moves the last digit, from changing a count.
    first_steps = max(3, int(system.period + 1 - 1e-9))
    ladder = [first_steps * 2**halvings for halvings in range(_HALVINGS)]
    goal, followed = tolerance / 10, False
    orbits: list[Orbit] = []  # the same one, with ever shorter steps
    for steps in ladder:
        orbit = _refine(orbits[-1], system, steps, goal) if orbits else None
        if orbit is None:
            try:
                orbit = _reach(system, np.array([start, start]), steps, goal)
            except PartedError:
                orbits = []
                continue
            followed = True
            if orbit.response:  # it need not be the orbit that longer steps reached
                orbits = []
        orbits.append(orbit)
        if (error := _error(orbits)) < tolerance:
            return orbit, error
    if not followed:
        return _settle_after_chaos(system, start, ladder[3:], tolerance)
    raise ConvergenceError(
        f"the averages could not be brought within a relative error of {tolerance:g}. The orbit "
        "attracts too weakly, or not at all"
    )


def _error(orbits: list[Orbit]) -> float:
    """Return the relative error of the last means, from the gaps between lengths of step.

    Each halving cuts a gap sixteenfold, and leaves an error of a fifteenth of it. A quarter is
    allowed, and the gap before also has a say, in case the last one is small by chance.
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
    system: System, start: Triple, ladder: list[int], tolerance: float
) -> tuple[Orbit, float]:
    """Settle a path too sensitive to follow, if it ends on one orbit whatever the step."""
    orbits: list[Orbit] = []
    for steps in ladder:
        try:
            orbits.append(_reach(system, np.array([start]), steps, tolerance / 10))
        except PartedError:
            raise ConvergenceError("no periodic orbit was reached: densities run away") from None
        if any(_gap(*pair) > 1e-3 for pair in pairwise(orbits)):
            break
        if len(orbits) >= 6 and (error := _error(orbits)) < tolerance:
            return orbits[-1], error
    raise ConvergenceError(
        "there are several attractors, and which one is reached depends on this `start` more "
        "finely than can be computed"
    )


def _reach(system: System, paths: Array, steps: int, goal: float) -> Orbit:
    """Follow a path, and any twin, until it is close enough to an orbit to finish there."""
    lap, sines = max(1, int(_LAP / system.period + 1e-9)), _sines(steps)
    laps_left, patience, has_leapt = MOST_STEPS // (2 * lap * steps), 1, False
    while laps_left > 0:
        cycle, laps = approach(system, _sines(2 * steps), lap, paths, patience, laps_left)
        if cycle == PARTED:
            raise PartedError
        if cycle == NOT_YET:
            break
        laps_left, periods = laps_left - laps, cycle * lap
        near = whole = circuit(system, sines, periods, tuple(paths[0].tolist()))
        residents = _without_the_fading(system, whole)
        if residents is not system:
            near = circuit(residents, sines, periods, whole.log)
        response = respond(residents, sines, periods, near, central=False)
        if not response.margin > _WEAK_MARGIN:
            response = respond(residents, sines, periods, near, central=True)
        orbit = _closed(Orbit(residents, steps, periods, near, np.inf, response), system, goal)
        if orbit:
            return orbit
        if patience < _PATIENCE:
            patience *= 2
        elif not has_leapt and _largest(near.change, residents) <= near.rounding:
            steady = Orbit(residents, steps, periods, near, near.rounding, None)
            if _repels_the_lost(steady, system):
                return steady
        else:  # the state is drifting slowly, so skip ahead if that saves enough laps
            jacobian = respond(system, sines, periods, whole, central=True).jacobian
            leap = _leap(jacobian, np.array(whole.change) * system.present, paths[0])
            if np.abs(leap).max() > 4 * _PATIENCE * _largest(whole.change, system):
                paths += leap
                has_leapt = True
    raise ConvergenceError(
        "no periodic orbit was reached: the dynamics are chaotic, quasi-periodic, unbounded or "
        "very slow to settle. In Python, `trajectory` shows them"
    )


def _without_the_fading(system: System, last: Circuit) -> System:
    """Leave out species that are rare throughout a circuit and falling, unless they immigrate."""
    if min(last.log) > RARE:
        return system
    fading = (np.array(last.mean) < np.exp(RARE)) & (np.array(last.change) < 0)
    fading &= system.terms[0, :, IMMIGRATION] == 0
    return system._replace(present=system.present & ~fading)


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
    if not (response and response.margin > _LEAST_MARGIN):
        return None
    aim = min(goal, 1e-6) / response.leverage
    closed, left = close_orbit(residents, _sines(steps), periods, near, response.inverse, aim)
    noise = closed.rounding * response.gain
    if not left <= max(aim, 10 * noise):
        return None
    orbit = Orbit(residents, steps, periods, closed, response.leverage * (left + noise), response)
    return orbit if residents is system or _repels_the_lost(orbit, system) else None


def _repels_the_lost(orbit: Orbit, system: System) -> bool:
    """Return whether each species that faded on the way to an orbit fails to grow there."""
    lost = system.present & ~orbit.system.present
    return bool((np.array(orbit.growth)[lost] <= 4 * orbit.unfinished).all())


def _largest(values: Triple, system: System) -> float:
    """Return the largest magnitude among the species that are present."""
    return max(map(abs, compress(values, system.present.tolist())), default=0.0)


def _sines(steps: int) -> Array:
    """Return the forcing at every half step of a period."""
    is_worth_keeping = steps <= 20_000  # longer ones would fill the memory
    return _kept_sines(steps) if is_worth_keeping else _new_sines(steps)


def _new_sines(steps: int) -> Array:
    return np.sin(np.arange(2 * steps + 1) * (np.pi / steps))


_kept_sines = lru_cache(128)(_new_sines)


def _leap(jacobian: Array, change: Array, log: Array) -> Array:
    """Return where a slow drift leads, over as many circuits as keep it short and so linear."""
    room = np.maximum(_LEAP, RARE - log)  # a rare species changes nothing until it is common
    leap, power = change, jacobian
    for _ in range(40):
        longer = leap + power @ leap
        if not (np.abs(longer) <= room).all():
            break
        leap, power = longer, power @ power
    return leap
