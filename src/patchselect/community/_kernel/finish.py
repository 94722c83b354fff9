"""Phase two: Newton's method on the support, for exact zeros and a residual at rounding level.

It succeeds only if the test here passes, which is Eq. 9 in the solver's form of the problem. An
absent species has a density of zero, and any strategy that gives it no negative shortfall. By
concavity, no other strategy can then invade.
"""

import numpy as np

from patchselect.community._kernel.newton import System, covary, factor, step
from patchselect.community._kernel.problem import Conditions, Problem, find_shortfall
from patchselect.community._kernel.state import (
    Equations,
    Point,
    Scales,
    Solution,
    Support,
    Workspace,
)
from patchselect.community._kernel.support import clear_needed, drop_empty, restore_species
from patchselect.core.arguments import Array
from patchselect.core.compiled import inner, kernel

_TOLERANCE = 2e-12  # relative to the terms that make up each condition
_ROUNDING = 2e-15
_MIN_SIZE = 1e-3  # times a species' scale of rates; smaller terms are treated as this large
_DAMPING = 1e-11  # keeps ties solvable
_FROZEN = 1e60  # a derivative so large that the share cannot move
_MAX_STEPS = 20
_MAX_SETBACKS = 4  # steps that fail to halve the error


@inner
def finish(
    problem: Problem, system: System, work: Workspace, candidate: Solution
) -> tuple[bool, int]:
    """Improve a candidate in place. Return whether it became a solution, and the steps taken."""
    support, equations, direction = work.support, work.equations, work.direction
    covariance = work.conditions.covariance
    previous, setbacks, steps, has_fallback = np.inf, 0, 0, False
    for _ in range(_MAX_STEPS):
        drop_empty(work.scales, candidate, support)
        _evaluate(problem, system, candidate, work.candidate_abundance, work.conditions)
        error = _test(work.conditions, work.scales.rate, candidate, support)
        if error <= _ROUNDING or max(error, previous) <= _TOLERANCE:
            # A patch exactly at its threshold may have seemed necessary before convergence, so try
            # once more to leave any such patch empty.
            if has_fallback or not clear_needed(support.needed):
                return True, steps
            _copy(candidate, work.fallback)
            previous, setbacks, has_fallback = np.inf, 0, True
            continue
        if error > previous / 2:
            setbacks += 1
        if setbacks > _MAX_SETBACKS or np.isnan(error):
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
    """Return the largest relative violation of Eq. 9, and add any invaders to the support."""
    n, k = candidate.strategy.shape
    worst = 0.0
    for i in range(n):
        invades = False
        for l in range(k):
            shortfall = conditions.shortfall[i, l] / (conditions.size[i, l] + _MIN_SIZE * rate[i])
            if np.isnan(shortfall):
                return np.nan
            if candidate.density[i] > 0 and support.patches[i, l]:
                worst = max(worst, abs(shortfall))
                continue
            worst = max(worst, -shortfall)
            if shortfall < -_TOLERANCE:
                support.patches[i, l] = support.needed[i, l] = invades = True
        if invades and not support.species[i]:
            restore_species(i, candidate.strategy, support)
    return worst


@kernel
def _linearise(
    conditions: Conditions,
    scales: Scales,
    candidate: Solution,
    support: Support,
    equations: Equations,
) -> None:
    """Set up equations for zero shortfall on the support, and for no change outside it."""
    n, k = candidate.strategy.shape
    for i in range(n):
        equations.moving[i] = support.species[i]
        for l in range(k):
            free = support.species[i] and support.patches[i, l]
            damping = _DAMPING * conditions.size[i, l] + _MIN_SIZE * _DAMPING * scales.rate[i]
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
