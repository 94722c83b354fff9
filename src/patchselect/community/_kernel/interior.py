"""Phase one: Mehrotra's interior-point method, which finds the patches that each species uses.

Abundance and slack stay positive while their product, the gap, is driven towards zero. The strategy
is a variable of its own, so that it stays meaningful for a species that is dying out.
"""

import numpy as np

from patchselect.community._kernel.newton import System, covary, factor, step
from patchselect.community._kernel.problem import Problem, find_shortfall, row_dot, row_sum
from patchselect.community._kernel.state import Equations, Point, Target, Workspace
from patchselect.core.arguments import Array
from patchselect.core.compiled import inner, kernel


@inner
def advance(problem: Problem, system: System, caution: float, work: Workspace) -> float:
    """Take one predictor-corrector step, predict the support, and return the remaining gap."""
    point, direction, equations = work.point, work.direction, work.equations
    covariance, shortfall = work.conditions.covariance, work.conditions.shortfall
    covary(system, point.strategy, covariance)
    find_shortfall(problem, point.abundance, point.strategy, work.conditions)
    _linearise(point, equations)
    factor(system, problem, point.strategy, point.density, covariance, equations)

    # The predictor aims straight at a gap of zero.
    _set_target(point, direction, work.scales.gap, 0.0, 0.0, work.target)
    _set_rhs(problem, point, work.target, shortfall, equations.rhs)
    step(system, covariance, equations.rhs, direction.strategy, direction.density)
    length = min(1.0, _complete(point, work.target, direction))
    _predict_support(point, direction, work.support.patches)

    # The shorter the predictor's step, the less of the gap the corrector tries to close.
    gap = _gap_after(point, direction, work.scales.gap, 0.0)
    left = min(1.0, _gap_after(point, direction, work.scales.gap, length) / gap)
    centring = max(left * left * left, caution)
    bend = 0.0 if caution > 0 else length
    _set_target(point, direction, work.scales.gap, centring * gap, bend, work.target)
    _set_rhs(problem, point, work.target, shortfall, equations.rhs)
    step(system, covariance, equations.rhs, direction.strategy, direction.density)
    length = min(1.0, (0.99 - 0.3 * caution) * _complete(point, work.target, direction))

    if caution > 0:
        covary(system, direction.strategy, work.direction_covariance)
        length = _shortened(point, direction.strategy, work.direction_covariance, length)
    gap = _gap_after(point, direction, work.scales.gap, length)
    _move(point, direction, length)
    return gap


@kernel
def _linearise(point: Point, equations: Equations) -> None:
    """Sum the densities, and add to the equations the terms that result from eliminating slack."""
    n, k = point.abundance.shape
    for i in range(n):
        density = point.density[i] = row_sum(point.abundance, i)
        equations.moving[i] = True
        for l in range(k):
            stiffness = point.slack[i, l] / point.abundance[i, l]
            equations.by_strategy[i, l] = stiffness * density
            equations.by_density[i, l] = stiffness * point.strategy[i, l]


@kernel
def _set_target(
    point: Point, predictor: Point, gap_scale: Array, gap: float, bend: float, target: Target
) -> None:
    """Set the target for a given gap. `bend` weights the predictor's second-order terms."""
    n, k = point.abundance.shape
    for i in range(n):
        density, density_change = point.density[i], predictor.density[i]
        for l in range(k):
            product = gap * gap_scale[i, l]
            mismatch = density * point.strategy[i, l] - point.abundance[i, l]
            if bend > 0:
                product -= bend * predictor.abundance[i, l] * predictor.slack[i, l]
                mismatch += bend * density_change * predictor.strategy[i, l]
            target.product[i, l], target.mismatch[i, l] = product, mismatch


@kernel
def _set_rhs(problem: Problem, point: Point, target: Target, shortfall: Array, rhs: Array) -> None:
    n, k = rhs.shape
    for i in range(n):
        for l in range(k):
            product = target.product[i, l] - point.slack[i, l] * target.mismatch[i, l]
            rhs[i, l] = product / point.abundance[i, l] - shortfall[i, l]
        for j in range(n):
            for l in range(k):
                rhs[i, l] += problem.interaction[i, j, l] * target.mismatch[j, l]


@kernel
def _complete(point: Point, target: Target, direction: Point) -> float:
    """Compute the changes in abundance and slack; return the step at which one reaches zero."""
    n, k = point.abundance.shape
    fastest_fall = 1e-3
    for i in range(n):
        density, density_change = point.density[i], direction.density[i]
        for l in range(k):
            abundance, slack = point.abundance[i, l], point.slack[i, l]
            gain = density * direction.strategy[i, l] + point.strategy[i, l] * density_change
            gain += target.mismatch[i, l]
            slack_gain = (target.product[i, l] - slack * gain) / abundance - slack
            direction.abundance[i, l], direction.slack[i, l] = gain, slack_gain
            fastest_fall = max(fastest_fall, max(-gain / abundance, -slack_gain / slack))
    return 1 / fastest_fall


@kernel
def _predict_support(point: Point, predictor: Point, in_use: Array) -> None:
    """Of abundance and slack, the one that falls faster is heading for zero (Tapia's indicator)."""
    n, k = in_use.shape
    for i in range(n):
        for l in range(k):
            in_use[i, l] = (
                predictor.abundance[i, l] * point.slack[i, l]
                > predictor.slack[i, l] * point.abundance[i, l]
            )


@kernel
def _gap_after(point: Point, direction: Point, gap_scale: Array, length: float) -> float:
    """Return the mean scaled product of abundance and slack, after a step of this length."""
    n, k = gap_scale.shape
    total = 0.0
    for i in range(n):
        for l in range(k):
            abundance = point.abundance[i, l] + length * direction.abundance[i, l]
            slack = point.slack[i, l] + length * direction.slack[i, l]
            total += abundance * slack / gap_scale[i, l]
    return total / (n * k)


@kernel
def _shortened(point: Point, change: Array, change_covariance: Array, length: float) -> float:
    """Shorten a step until the variance term that linearisation ignores is below the slack."""
    for i in range(len(change)):
        slack = row_dot(point.abundance, point.slack, i) / point.density[i]
        ignored = row_dot(change, change_covariance, i)
        if length * length * ignored > slack:
            length = np.sqrt(slack / ignored)
    return length


@kernel
def _move(point: Point, direction: Point, length: float) -> None:
    n, k = point.abundance.shape
    for i in range(n):
        for l in range(k):
            point.abundance[i, l] += length * direction.abundance[i, l]
            point.slack[i, l] += length * direction.slack[i, l]
            point.strategy[i, l] += length * direction.strategy[i, l]
