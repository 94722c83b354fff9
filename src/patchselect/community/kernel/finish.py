"""Phase two: Newton's method on the support, for exact zeros and a residual at rounding level.

An answer leaves the solver only through the test here, which is Eq. 9 itself. An absent species
carries x = ABSENT and any u that makes its F non-negative: by concavity, no strategy can then
invade.
"""

from patchselect.arguments import Array
from patchselect.community.kernel import newton
from patchselect.community.kernel.problem import Problem, row_dot, row_sum, shortfall
from patchselect.community.kernel.state import (
    DU,
    DX,
    DY,
    DZ,
    KEPT_U,
    KEPT_X,
    ON,
    RATE,
    SIZE,
    UNIT,
    C,
    D,
    E,
    F,
)
from patchselect.compiled import inner

ABSENT = -1e-300
TOLERANCE = 2e-12  # of the terms that make up each condition
_ROUNDING = 2e-15
_NEGLIGIBLE = 1e-11  # a share or density this small is tried as zero
_DAMPING = 1e-11  # keeps ties solvable
_FROZEN = 1e60
_PROVEN = 2.0  # in ON: tried as zero and found wanting


@inner
def _prune(local: Array, u: Array, x: Array) -> None:
    """Drop the patches and species that have reached zero."""
    n, k = u.shape
    on = local[ON]
    for i in range(n):
        if x[i] == ABSENT:
            continue
        proven = False
        for l in range(k):
            proven |= on[i, l] == _PROVEN
            if u[i, l] <= (0.0 if on[i, l] == _PROVEN else _NEGLIGIBLE / k):
                on[i, l] = 0.0
            if on[i, l] == 0:
                u[i, l] = 0.0
        total = row_sum(u, i)
        x[i] *= total  # so that the patches kept keep their densities
        for l in range(k):
            u[i, l] /= total
        if x[i] <= (0.0 if proven else 100 * _NEGLIGIBLE * row_dot(u, local[UNIT], i)):
            x[i] = ABSENT


@inner
def _forget_proofs(on: Array) -> bool:
    """Let every entry be tried as zero again, and return whether any was exempt."""
    found = False
    for i in range(on.shape[0]):
        for l in range(on.shape[1]):
            if on[i, l] == _PROVEN:
                on[i, l], found = 1.0, True
    return found


@inner
def _copy(u: Array, x: Array, to_u: Array, to_x: Array) -> None:
    for i in range(len(x)):
        to_x[i] = x[i]
        for l in range(u.shape[1]):
            to_u[i, l] = u[i, l]


@inner
def _violation(problem: Problem, local: Array, rate: Array, u: Array, x: Array) -> float:
    """Return the largest relative violation of Eq. 9, and admit whoever could invade."""
    n, k = u.shape
    y, f, on = local[DY], local[F], local[ON]
    for i in range(n):
        for l in range(k):
            y[i, l] = max(x[i], 0.0) * u[i, l]
    shortfall(problem, y, u, local[C], f, local[SIZE])
    worst = 0.0
    for i in range(n):
        invades = False
        for l in range(k):
            error = f[i, l] / (local[SIZE, i, l] + 1e-3 * rate[i])
            if error != error:
                return error
            if x[i] > 0 and on[i, l] > 0:
                error = -abs(error)
            elif error < -TOLERANCE:
                on[i, l], invades = _PROVEN, True
            worst = max(worst, -error)
        if invades and x[i] == ABSENT:
            x[i] = 0.0
            for l in range(k):
                if u[i, l] > 0:
                    on[i, l] = max(on[i, l], 1.0)
    return worst


@inner
def finish(
    problem: Problem, system: newton.System, local: Array, regional: Array, u: Array, x: Array
) -> bool:
    """Improve u and x in place from the support in ON, and return whether they are a solution."""
    n, k = u.shape
    on, rhs, du, dx, rate = local[ON], local[DZ], local[DU], regional[DX], regional[RATE]
    previous, setbacks, retried = 1e300, 0, False
    for _ in range(20):
        _prune(local, u, x)
        error = _violation(problem, local, rate, u, x)
        if error <= _ROUNDING or max(error, previous) <= TOLERANCE:
            if retried or not _forget_proofs(on):
                return True
            # A patch exactly on its threshold can have seemed needed before convergence.
            previous, setbacks, retried = 1e300, 0, True
            _copy(u, x, local[KEPT_U], regional[KEPT_X])
            continue
        setbacks += error > previous / 2
        if setbacks > 4 or error != error:
            break
        previous = error
        for i in range(n):
            for l in range(k):
                free = x[i] >= 0 and on[i, l] > 0
                damping = _DAMPING * local[SIZE, i, l] + 1e-3 * _DAMPING * rate[i]
                local[D, i, l] = damping if free else _FROZEN * rate[i]
                local[E, i, l] = damping * u[i, l] / (abs(x[i]) + local[UNIT, i, l])
                rhs[i, l] = -local[F, i, l] if free else 0.0
        newton.factor(problem, system, x, u, local[C], local[D], local[E])
        newton.step(problem, system, local[C], rhs, du, dx)
        for i in range(n):
            if x[i] >= 0:
                x[i] += dx[i]
                for l in range(k):
                    u[i, l] += du[i, l]
    if retried:
        _copy(local[KEPT_U], regional[KEPT_X], u, x)
        _violation(problem, local, rate, u, x)  # for the caller, which reads F
    return retried
