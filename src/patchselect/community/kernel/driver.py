"""The solver's two phases, run over a batch of communities.

numba optimises a function's callees again with each caller, so every level of calls above the two
phases adds seconds of compilation. There is therefore just one.
"""

import numpy as np

from patchselect.arguments import Array
from patchselect.community.kernel import newton, state
from patchselect.community.kernel.finish import ABSENT, finish
from patchselect.community.kernel.interior import advance
from patchselect.community.kernel.problem import Problem, row_dot
from patchselect.community.kernel.state import ON, F, U, Y
from patchselect.compiled import inner, kernel

WARM = -1.0  # as `caution`: skip phase one and finish from the strategy and density given
_FIRST_FINISH = 1e-4  # the gap at which to try phase two; less where there are many patches
_MOST_STEPS = 200


@inner
def _guess(local: Array, u: Array, x: Array, warm: bool) -> None:
    """Read u and x off the interior point and its likely support, or the support off u and x."""
    n, k = u.shape
    for i in range(n):
        total = x[i] if warm else row_dot(local[Y], local[ON], i)
        x[i] = total if total > 0 else ABSENT
        for l in range(k):
            if warm:
                local[ON, i, l] = u[i, l] > 0
            else:
                u[i, l] = local[Y, i, l] / total if total > 0 else local[U, i, l]


@inner
def _conclude(f: Array, u: Array, x: Array) -> float:
    """Put absent species at zero, and return the residents' largest violation of Eq. 9."""
    residual = 0.0
    for i in range(len(x)):
        x[i] = max(x[i], 0.0)
        for l in range(u.shape[1] if x[i] > 0 else 0):
            residual = max(residual, abs(f[i, l]) if u[i, l] > 0 else -f[i, l])
    return residual


@kernel
def solve_each(
    growth: Array,
    interaction: Array,
    noise: Array,
    structure: int,
    crowding: float,
    spread: Array,
    caution: float,
    system: newton.System,
    local: Array,
    regional: Array,
    strategy: Array,
    density: Array,
    residual: Array,
) -> None:
    """Fill the last three arrays for each community; a NaN residual marks a failure.

    The first axis of an input runs over the batch, or has length 1 if it is shared. `system`,
    `local` and `regional` are working storage.
    """
    warm = caution == WARM
    for b in range(len(residual)):
        own = growth[b % len(growth)], interaction[b % len(interaction)], noise[b % len(noise)]
        problem, u, x = (
            Problem(own[0], own[1], own[2], structure, crowding),
            strategy[b],
            density[b],
        )
        state.start(problem, spread, caution, local, regional)
        residual[b], next_finish = np.nan, min(_FIRST_FINISH, 5 / strategy.shape[2])
        for _ in range(1 if warm else _MOST_STEPS):
            gap = next_finish if warm else advance(problem, system, local, regional, caution)
            if not gap > 1e-60:
                break
            if gap <= next_finish:
                _guess(local, u, x, warm)
                if finish(problem, system, local, regional, u, x):
                    residual[b] = _conclude(local[F], u, x)
                    break
                next_finish = gap / 30
