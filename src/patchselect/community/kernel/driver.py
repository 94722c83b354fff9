"""The solver's two phases, run over a batch of communities."""

import numpy as np

from patchselect.arguments import Array
from patchselect.community.kernel import newton, state
from patchselect.community.kernel.finish import ABSENT, finish
from patchselect.community.kernel.interior import advance
from patchselect.community.kernel.problem import DENSE, VARIANCE, Problem, row_dot, shortfall
from patchselect.community.kernel.state import ON, SIZE, C, F, U, Y
from patchselect.compiled import allocating, inner, kernel

WARM = -1.0  # as `caution`: skip phase one and finish from the strategy and density given
_FIRST_FINISH = 1e-6
_MOST_STEPS = 200


@inner
def _guess(local: Array, u: Array, x: Array) -> None:
    """Read a strategy and densities off the interior point and its likely support."""
    n, k = u.shape
    for i in range(n):
        total = row_dot(local[Y], local[ON], i)
        x[i] = total if total > 0 else ABSENT
        for l in range(k):
            u[i, l] = local[Y, i, l] / total if total > 0 else local[U, i, l]


@allocating
def _settle(problem: Problem, spread: Array, caution: float, u: Array, x: Array) -> bool:
    """Fill u and x, and return whether they are a solution."""
    n, k = u.shape
    system = newton.allocate(n, k, problem.structure)
    local = np.empty((state.LOCAL_LAYERS, n, k))
    regional = np.empty((state.REGIONAL_LAYERS, n))
    state.start(problem, spread, caution, local, regional)
    if caution == WARM:
        for i in range(n):
            x[i] = x[i] if x[i] > 0 else ABSENT
            for l in range(k):
                local[ON, i, l] = u[i, l] > 0
        return finish(problem, system, local, regional, u, x)
    next_finish = _FIRST_FINISH / max(1.0, k / 100)
    for _ in range(_MOST_STEPS):
        gap = advance(problem, system, local, regional, caution)
        if not gap > 1e-60:
            break
        if gap < next_finish:
            _guess(local, u, x)
            if finish(problem, system, local, regional, u, x):
                return True
            next_finish = gap / 30
    return False


@allocating
def _respond(problem: Problem, i: int, growth: Array, caution: float, u: Array) -> float:
    """Put in u the maximiser of q . growth - q' S q / 2 for species i; return the maximum.

    This is the coESS of one species limited by regional density alone. With growth shifted so
    that it must persist, its density is the maximum plus the shift.
    """
    k = growth.shape[1]
    top, bottom, variance = -np.inf, np.inf, 0.0
    for l in range(k):
        top, bottom = max(top, growth[0, l]), min(bottom, growth[0, l])
        row = l if problem.structure == DENSE else VARIANCE
        variance = max(variance, problem.noise[i, row, l])
    scale = top - bottom + variance
    scale = scale if scale > 0 else 1.0
    arrays, x = np.empty((3, 1, k)), np.empty(1)
    for l in range(k):
        arrays[0, 0, l], arrays[1, 0, l], arrays[2, 0, l] = growth[0, l] - top + scale, 0.0, 1.0
    alone = Problem(arrays[0], arrays[1:2], problem.noise[i : i + 1], problem.structure, 1.0)
    for care in (max(caution, 0.0), 0.3):
        if _settle(alone, arrays[2], care, u, x):
            return x[0] - scale + top
    return np.nan


@allocating
def _conclude(problem: Problem, caution: float, u: Array, x: Array) -> float:
    """Give each absent species its best invading strategy, and return the residual."""
    n, k = u.shape
    local = np.empty((SIZE + 1, n, k))
    y, c, f = local[Y], local[C], local[F]
    for i in range(n):
        x[i] = max(x[i], 0.0)
        for l in range(k):
            y[i, l] = x[i] * u[i, l]
            u[i, l] = u[i, l] if x[i] > 0 else 0.0
    shortfall(problem, y, u, c, f, local[SIZE])
    residual = 0.0
    for i in range(n):
        if x[i] > 0:
            for l in range(k):
                residual = max(residual, abs(f[i, l]) if u[i, l] > 0 else -f[i, l])
            continue
        for l in range(k):
            f[i, l] = -f[i, l]
        rate = _respond(problem, i, f[i : i + 1], caution, u[i : i + 1])
        if rate != rate:
            return rate
        residual = max(residual, rate)
    return residual


@kernel
def solve_each(
    growth: Array,
    interaction: Array,
    noise: Array,
    structure: int,
    spread: Array,
    caution: float,
    strategy: Array,
    density: Array,
    residual: Array,
) -> None:
    """Fill the last three arrays for each community; a NaN residual marks a failure.

    The first axis of each array runs over the batch, or has length 1 if shared. Given no
    interactions at all (length 0), every species is absent: that asks for best responses.
    """
    n, k = spread.shape
    for b in range(len(residual)):
        if len(interaction):
            effects = interaction[b % len(interaction)]
        else:
            effects = np.zeros((n, n, k))
        problem = Problem(growth[b % len(growth)], effects, noise[b % len(noise)], structure, 0.0)
        residual[b] = np.nan
        if not len(interaction) or _settle(problem, spread, caution, strategy[b], density[b]):
            residual[b] = _conclude(problem, caution, strategy[b], density[b])
