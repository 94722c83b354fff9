"""Inversion of matrices so small that a call to LAPACK would be slower."""

from patchselect.core.arguments import Array
from patchselect.core.compiled import inner


@inner
def invert(work: Array, n: int) -> None:
    """Put the inverse of work[:n, :n] in work[:n, n:2n], by Gauss-Jordan elimination.

    Rows are scaled first, because those of empty patches are many orders of magnitude larger.
    """
    for i in range(n):
        largest = 0.0
        for j in range(n):
            largest = max(largest, abs(work[i, j]))
        scale = 1 / largest
        for j in range(n):
            work[i, j] *= scale
            work[i, n + j] = 0.0
        work[i, n + i] = scale
    for j in range(n):
        best = j
        for i in range(j + 1, n):
            if abs(work[i, j]) > abs(work[best, j]):
                best = i
        scale = 1 / work[best, j]
        for m in range(j + 1, 2 * n):
            entry = work[best, m] * scale
            work[best, m] = work[j, m]
            work[j, m] = entry
        work[best, j] = work[j, j]
        for i in range(n):
            if i != j:
                factor = work[i, j]
                for m in range(j + 1, 2 * n):
                    work[i, m] -= factor * work[j, m]
