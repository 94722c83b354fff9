"""The linear step for a chain, in time and memory linear in the patches.

Independent noise, one correlation, regions and AR(1) are all rank-one below the diagonal:

    S[l, m] = LEFT[l] * CARRY[m + 1] * ... * CARRY[l - 1] * RIGHT[m]

Block elimination along the patches then carries only an n x n matrix, as a Kalman filter does.
`noise` is (species, 4, patches). Independent noise is a chain whose patches are not `linked`.
"""

from patchselect.community._kernel.small import invert
from patchselect.core.arguments import Array
from patchselect.core.compiled import inlined, inner

VARIANCE, LEFT, CARRY, RIGHT = range(4)  # the rows of a chain


@inner
def multiply(noise: Array, linked: bool, strategy: Array, out: Array) -> None:
    """Set out = S strategy."""
    n, k = strategy.shape
    for i in range(n):
        for l in range(k):
            out[i, l] = noise[i, VARIANCE, l] * strategy[i, l]
        if linked:
            before = after = 0.0
            for l in range(k):
                m = k - 1 - l
                out[i, l] += noise[i, LEFT, l] * before
                out[i, m] += noise[i, RIGHT, m] * after
                before = noise[i, CARRY, l] * before + noise[i, RIGHT, l] * strategy[i, l]
                after = noise[i, CARRY, m] * after + noise[i, LEFT, m] * strategy[i, m]


@inner
def factor(
    noise: Array,
    linked: bool,
    interaction: Array,
    density: Array,
    diagonal: Array,
    blocks: Array,
    scratch: Array,
) -> None:
    """Factor M = diag(diagonal) - interaction diag(density) + S into `blocks`.

    Linked patches each get three stacked n x n blocks, which are read in one stream: the inverse
    of the pivot, and the lower and upper factors. Unlinked ones need only the inverse, which is
    stored as (n, n, k) so that loops over it vectorise.
    """
    n, k = diagonal.shape
    pivot, carried = scratch[:n], scratch[n:]  # the pivot has its inverse beside it
    for i in range(n):
        for j in range(n):
            carried[i, j] = 0.0
    for l in range(k):
        for i in range(n):
            for j in range(n):
                explained = noise[i, LEFT, l] * carried[i, j] * noise[j, LEFT, l]
                pivot[i, j] = -interaction[i, j, l] * density[j] - explained
            pivot[i, i] += noise[i, VARIANCE, l]
            pivot[i, i] += diagonal[i, l]
        invert(pivot, n)
        for i in range(n):
            for j in range(n):
                if linked:
                    blocks[l, i, j] = pivot[i, n + j]
                else:
                    blocks[i, j, l] = pivot[i, n + j]
        if linked:
            _eliminate(noise, l, blocks, pivot, carried)


@inlined
def _eliminate(noise: Array, l: int, blocks: Array, scratch: Array, carried: Array) -> None:
    """Store patch l's lower and upper factors, and carry its effect on to later patches."""
    n = noise.shape[0]
    lower, upper = n, 2 * n  # the first row of each block
    for i in range(n):
        for j in range(n):
            own = noise[i, RIGHT, l] if i == j else 0.0
            blocks[l, lower + i, j] = own - noise[i, CARRY, l] * carried[i, j] * noise[j, LEFT, l]
            scratch[i, j] = own - noise[i, LEFT, l] * carried[i, j] * noise[j, CARRY, l]
    for i in range(n):
        for j in range(n):
            total = 0.0
            for m in range(n):
                total += blocks[l, i, m] * scratch[m, j]
            blocks[l, upper + i, j] = total
    for i in range(n):
        for j in range(n):
            total = noise[i, CARRY, l] * carried[i, j] * noise[j, CARRY, l]
            for m in range(n):
                total += blocks[l, lower + i, m] * blocks[l, upper + m, j]
            carried[i, j] = total


@inner
def substitute(noise: Array, blocks: Array, scratch: Array, rhs: Array, out: Array) -> None:
    """Solve M out = rhs for linked patches, forwards along the chain and then back."""
    n, k = rhs.shape
    lower, upper = n, 2 * n
    before, after = scratch[0], scratch[1]
    for i in range(n):
        before[i] = after[i] = 0.0
    for l in range(k):
        for i in range(n):
            total = 0.0
            for j in range(n):
                total += blocks[l, i, j] * (rhs[j, l] - noise[j, LEFT, l] * before[j])
            out[i, l] = total
        for i in range(n):
            total = noise[i, CARRY, l] * before[i]
            for j in range(n):
                total += blocks[l, lower + i, j] * out[j, l]
            before[i] = total
    for l in range(k - 1, -1, -1):
        for i in range(n):
            total = out[i, l]
            for j in range(n):
                total -= blocks[l, upper + i, j] * after[j]
            out[i, l] = total
        for i in range(n):
            after[i] = noise[i, CARRY, l] * after[i] + noise[i, LEFT, l] * out[i, l]


@inner
def substitute_unlinked(inverses: Array, rhs: Array, out: Array) -> None:
    """Solve M out = rhs for independent patches."""
    n, k = rhs.shape
    for i in range(n):
        for l in range(k):
            out[i, l] = inverses[i, 0, l] * rhs[0, l]
        for j in range(1, n):
            for l in range(k):
                out[i, l] += inverses[i, j, l] * rhs[j, l]
