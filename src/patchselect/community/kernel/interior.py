"""Phase one: a primal-dual interior-point step, which shows which patches are occupied.

The strategy u is a variable of its own, tied to y by x u = y. Every equation is then at most
quadratic, and Newton's method holds up where y / x swings, as it does in a vanishing species.
"""

from patchselect.arguments import Array
from patchselect.community.kernel import newton
from patchselect.community.kernel.problem import Problem, covary, row_dot, row_sum, shortfall
from patchselect.community.kernel.state import (
    DU,
    DX,
    DY,
    DZ,
    ON,
    SIZE,
    WEIGHT,
    C,
    D,
    E,
    F,
    U,
    X,
    Y,
    Z,
)
from patchselect.compiled import inner


@inner
def _direction(
    problem: Problem, system: newton.System, local: Array, regional: Array, gap: float, bend: float
) -> float:
    """Aim at y z = gap * weight, and return the step at which y or z would reach zero.

    `bend` weighs Mehrotra's second-order terms, taken from the direction now stored.
    """
    n, k = problem.growth.shape
    y, z, u, dy, dz, du = local[Y], local[Z], local[U], local[DY], local[DZ], local[DU]
    x, dx, rhs = regional[X], regional[DX], local[D]
    for i in range(n):
        for l in range(k):
            target, mismatch = gap * local[WEIGHT, i, l], x[i] * u[i, l] - y[i, l]
            if bend > 0:
                target -= bend * dy[i, l] * dz[i, l]
                mismatch += bend * dx[i] * du[i, l]
            dy[i, l], dz[i, l] = mismatch, target
            rhs[i, l] = (target - z[i, l] * mismatch) / y[i, l] - local[F, i, l]
    for i in range(n):
        for j in range(n):
            for l in range(k):
                rhs[i, l] += problem.interaction[i, j, l] * dy[j, l]
    newton.step(problem, system, local[C], rhs, du, dx)
    fastest_fall = 1e-3
    for i in range(n):
        for l in range(k):
            dy[i, l] += x[i] * du[i, l] + u[i, l] * dx[i]
            dz[i, l] = (dz[i, l] - z[i, l] * dy[i, l]) / y[i, l] - z[i, l]
            fastest_fall = max(fastest_fall, max(-dy[i, l] / y[i, l], -dz[i, l] / z[i, l]))
    return 1 / fastest_fall


@inner
def _gap_after(local: Array, length: float) -> float:
    """Return the mean of y z / weight after a step of this length."""
    _, n, k = local.shape
    total = 0.0
    for i in range(n):
        for l in range(k):
            y = local[Y, i, l] + length * local[DY, i, l]
            z = local[Z, i, l] + length * local[DZ, i, l]
            total += y * z / local[WEIGHT, i, l]
    return total / (n * k)


@inner
def advance(
    problem: Problem, system: newton.System, local: Array, regional: Array, caution: float
) -> float:
    """Take one predictor-corrector step, mark the likely support, and return the gap left.

    `caution`, from 0 to 1, trades speed for staying near the central path.
    """
    n, k = problem.growth.shape
    y, z, u = local[Y], local[Z], local[U]
    shortfall(problem, y, u, local[C], local[F], local[SIZE])
    for i in range(n):
        x = regional[X, i] = row_sum(y, i)
        for l in range(k):
            stiffness = z[i, l] / y[i, l]
            local[D, i, l], local[E, i, l] = stiffness * x, stiffness * u[i, l]
    newton.factor(problem, system, regional[X], u, local[C], local[D], local[E])

    length = min(1.0, _direction(problem, system, local, regional, 0.0, 0.0))
    for i in range(n):
        for l in range(k):
            # Of y and z, the one that falls faster is heading for zero (Tapia's indicator).
            local[ON, i, l] = local[DY, i, l] * z[i, l] > local[DZ, i, l] * y[i, l]
    gap = _gap_after(local, 0.0)
    progress = min(1.0, _gap_after(local, length) / gap)
    centring = max(progress * progress * progress, caution)
    bend = 0.0 if caution > 0 else length
    length = _direction(problem, system, local, regional, centring * gap, bend)
    length = min(1.0, (0.99 - 0.3 * caution) * length)
    if caution > 0:
        # The step ignores the variance of its own change of strategy; keep that below the slack.
        covary(problem.noise, problem.structure, local[DU], local[E])
        for i in range(n):
            slack, ignored = row_dot(y, z, i) / regional[X, i], row_dot(local[DU], local[E], i)
            if length * length * ignored > slack:
                length = (slack / ignored) ** 0.5
    gap = _gap_after(local, length)
    for i in range(n):
        for l in range(k):
            y[i, l] += length * local[DY, i, l]
            z[i, l] += length * local[DZ, i, l]
            u[i, l] += length * local[DU, i, l]
    return gap
