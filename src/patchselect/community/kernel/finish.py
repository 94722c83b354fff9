"""Phase two: Newton's method on the support, for exact zeros and a residual at rounding level.

It ends only by the test here, which is Eq. 9 as the solver holds it. An absent species
has a density of zero, and any strategy that leaves it no negative shortfall: by concavity, no
other strategy can then invade.
"""

import numpy as np

from patchselect.community.kernel.newton import System, covary, factor, step
from patchselect.community.kernel.problem import Conditions, Problem, find_shortfall
from patchselect.community.kernel.state import (
    Equations,
    Point,
    Scales,
    Solution,
    Support,
    Workspace,
)
from patchselect.community.kernel.support import admit, drop_empty, forget_needs
from patchselect.core.arguments import Array
from patchselect.core.compiled import inner, kernel

_TOLERANCE = 2e-12  # of the terms that make up each condition
_ROUNDING = 2e-15
_LEAST_SIZE = 1e-3  # of a species' rates; terms that are smaller are judged as if this large
_DAMPING = 1e-11  # keeps ties solvable
_FROZEN = 1e60  # a derivative so large that the share cannot move
_MOST_STEPS = 20
_MOST_SETBACKS = 4  # steps that fail to halve the error


@inner
def finish(
    problem: Problem, system: System, work: Workspace, candidate: Solution
) -> tuple[bool, int]:
    """Improve a candidate in place. Return whether it became a solution, and the steps taken."""
    support, equations, direction = work.support, work.equations, work.direction
    covariance = work.conditions.covariance
    previous, setbacks, steps, has_fallback = np.inf, 0, 0, False
    for _ in range(_MOST_STEPS):
        drop_empty(work.scales, candidate, support)
        _evaluate(problem, system, candidate, work.candidate_abundance, work.conditions)
        error = _test(work.conditions, work.scales.rate, candidate, support)
        if error <= _ROUNDING or max(error, previous) <= _TOLERANCE:
            # A patch exactly on its threshold can have seemed needed before convergence, so any
            # such patch is given one more chance to be empty.
            if has_fallback or not forget_needs(support.needed):
                return True, steps
            _copy(candidate, work.fallback)
            previous, setbacks, has_fallback = np.inf, 0, True
            continue
        if error > previous / 2:
            setbacks += 1
        if setbacks > _MOST_SETBACKS or np.isnan(error):
            break
        previous = error
        _linearise(work.conditions, work.scales, candidate, support, equations)
        factor(system, problem, candidate.strategy, candidate.density, covariance, equations)
        step(system, covariance, equations.rhs, direction.strategy, direction.density)
        _move(candidate, direction, support.species)
        steps += 1
    if has_fallback:
        _copy(work.fallback, candidate)
        _evaluate(problem, system, candidate, work.candidate_abundance, work.conditions)
    return has_fallback, steps


@inner
def _evaluate(
    problem: Problem, system: System, candidate: Solution, abundance: Array, conditions: Conditions
) -> None:
    _distribute(candidate, abundance)
    covary(system, candidate.strategy, conditions.covariance)
    find_shortfall(problem, abundance, candidate.strategy, conditions)


@kernel
def _distribute(candidate: Solution, abundance: Array) -> None:
    n, k = abundance.shape
    for i in range(n):
        for l in range(k):
            abundance[i, l] = candidate.density[i] * candidate.strategy[i, l]


@kernel
def _test(conditions: Conditions, rate: Array, candidate: Solution, support: Support) -> float:
    """Return the largest relative violation of Eq. 9, and admit whoever could invade."""
    n, k = candidate.strategy.shape
    worst = 0.0
    for i in range(n):
        invades = False
        for l in range(k):
            shortfall = conditions.shortfall[i, l] / (conditions.size[i, l] + _LEAST_SIZE * rate[i])
            if np.isnan(shortfall):
                return np.nan
            if candidate.density[i] > 0 and support.patches[i, l]:
                worst = max(worst, abs(shortfall))
                continue
            worst = max(worst, -shortfall)
            if shortfall < -_TOLERANCE:
                support.patches[i, l] = support.needed[i, l] = invades = True
        if invades and not support.species[i]:
            admit(i, candidate.strategy, support)
    return worst


@kernel
def _linearise(
    conditions: Conditions,
    scales: Scales,
    candidate: Solution,
    support: Support,
    equations: Equations,
) -> None:
    """Ask for no shortfall on the support, and for no movement off it."""
    n, k = candidate.strategy.shape
    for i in range(n):
        equations.moving[i] = support.species[i]
        for l in range(k):
            free = support.species[i] and support.patches[i, l]
            damping = _DAMPING * conditions.size[i, l] + _LEAST_SIZE * _DAMPING * scales.rate[i]
            density = candidate.density[i] + scales.abundance[i, l]
            equations.by_strategy[i, l] = damping if free else _FROZEN * scales.rate[i]
            equations.by_density[i, l] = damping * candidate.strategy[i, l] / density
            equations.rhs[i, l] = -conditions.shortfall[i, l] if free else 0.0


@kernel
def _move(candidate: Solution, direction: Point, present: Array) -> None:
    n, k = candidate.strategy.shape
    for i in range(n):
        if present[i]:
            candidate.density[i] += direction.density[i]
            for l in range(k):
                candidate.strategy[i, l] += direction.strategy[i, l]


@kernel
def _copy(source: Solution, target: Solution) -> None:
    n, k = source.strategy.shape
    for i in range(n):
        target.density[i] = source.density[i]
        for l in range(k):
            target.strategy[i, l] = source.strategy[i, l]
