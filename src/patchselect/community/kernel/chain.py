"""The linear step for structured noise, in time and memory linear in the patches.

Independent noise, one correlation, regions and AR(1) are all rank-one below the diagonal. Block
elimination along the patches then carries only an n x n matrix, as a Kalman filter does.
"""

from patchselect.arguments import Array
from patchselect.community.kernel.problem import CARRY, CHAIN, LEFT, RIGHT, VARIANCE, Problem
from patchselect.community.kernel.small import invert
from patchselect.compiled import inner

# For a chain the factors are three stacked n x n blocks a patch, (k, 3n, n), read in one stream.
# Independent patches need only the inverse, held as (n, n, k) so that its loops vectorise. `work`
# holds the carried matrix or vector in its rows from n on.


@inner
def factor(problem: Problem, x: Array, diagonal: Array, blocks: Array, work: Array) -> None:
    """Factor M = diag(diagonal) - A diag(x) + S into `blocks`."""
    n, k = diagonal.shape
    noise, coupled = problem.noise, problem.structure == CHAIN
    for i in range(n):
        for j in range(n):
            work[n + i, j] = 0.0
    for l in range(k):
        for i in range(n):
            for j in range(n):
                explained = noise[i, LEFT, l] * work[n + i, j] * noise[j, LEFT, l]
                work[i, j] = -problem.interaction[i, j, l] * x[j] - explained
            work[i, i] += noise[i, VARIANCE, l]
            work[i, i] += diagonal[i, l]
        invert(work, n)
        for i in range(n):
            for j in range(n):
                if coupled:
                    blocks[l, i, j] = work[i, n + j]
                else:
                    blocks[i, j, l] = work[i, n + j]
        if coupled:
            _eliminate(noise, l, blocks, work)


@inner
def _eliminate(noise: Array, l: int, blocks: Array, work: Array) -> None:
    """Store patch l's lower and upper factors, and carry its effect on to later patches."""
    n = noise.shape[0]
    for i in range(n):
        for j in range(n):
            own = noise[i, RIGHT, l] if i == j else 0.0
            blocks[l, n + i, j] = own - noise[i, CARRY, l] * work[n + i, j] * noise[j, LEFT, l]
            work[i, j] = own - noise[i, LEFT, l] * work[n + i, j] * noise[j, CARRY, l]
    for i in range(n):
        for j in range(n):
            total = 0.0
            for m in range(n):
                total += work[i, n + m] * work[m, j]
            blocks[l, 2 * n + i, j] = total
    for i in range(n):
        for j in range(n):
            total = noise[i, CARRY, l] * work[n + i, j] * noise[j, CARRY, l]
            for m in range(n):
                total += blocks[l, n + i, m] * blocks[l, 2 * n + m, j]
            work[n + i, j] = total


@inner
def substitute(problem: Problem, blocks: Array, work: Array, rhs: Array, out: Array) -> None:
    """Solve M out = rhs."""
    n, k = rhs.shape
    if problem.structure != CHAIN:
        for i in range(n):
            for l in range(k):
                out[i, l] = blocks[i, 0, l] * rhs[0, l]
            for j in range(1, n):
                for l in range(k):
                    out[i, l] += blocks[i, j, l] * rhs[j, l]
        return
    noise = problem.noise
    for i in range(n):
        work[n, i] = work[n, n + i] = 0.0
    for l in range(k):
        for i in range(n):
            total = 0.0
            for j in range(n):
                total += blocks[l, i, j] * (rhs[j, l] - noise[j, LEFT, l] * work[n, j])
            out[i, l] = total
        for i in range(n):
            total = noise[i, CARRY, l] * work[n, i]
            for j in range(n):
                total += blocks[l, n + i, j] * out[j, l]
            work[n, i] = total
    for l in range(k - 1, -1, -1):
        for i in range(n):
            total = out[i, l]
            for j in range(n):
                total -= blocks[l, 2 * n + i, j] * work[n, n + j]
            out[i, l] = total
        for i in range(n):
            work[n, n + i] = noise[i, CARRY, l] * work[n, n + i] + noise[i, LEFT, l] * out[i, l]
