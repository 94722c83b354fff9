"""The linear step for any covariance, by LAPACK's LU factorisation."""

from patchselect.arguments import Array
from patchselect.community.kernel.problem import Problem
from patchselect.compiled import inner
from patchselect.numba_internals import lapack

_getrf, _getrs = lapack("dgetrf", 6), lapack("dgetrs", 9)

# LAPACK takes its integers by address. They sit at the head of `ints`, before the pivots.
_SIZE, _ONE, _INFO, _NO_TRANSPOSE, PIVOTS = range(5)


@inner
def factor(problem: Problem, x: Array, diagonal: Array, lu: Array, ints: Array) -> None:
    """Factor M = diag(diagonal) - A diag(x) + S, held by columns, with row scales in lu[-1]."""
    n, k = diagonal.shape
    size = n * k
    for i in range(n):
        for l in range(k):
            scale = diagonal[i, l] + problem.noise[i, l, l]
            for j in range(n):
                scale += abs(problem.interaction[i, j, l] * x[j])
            lu[size, i * k + l] = 1 / scale
    scales = lu[size]
    for j in range(n):
        for m in range(k):
            column = lu[j * k + m]
            for row in range(size):
                column[row] = 0.0
            own, own_scales = column[j * k :], scales[j * k :]
            for l in range(k):
                own[l] = problem.noise[j, m, l] * own_scales[l]
            own[m] += diagonal[j, m] * own_scales[m]
            for i in range(n):
                column[i * k + m] -= problem.interaction[i, j, m] * x[j] * scales[i * k + m]
    ints[_SIZE], ints[_ONE], ints[_NO_TRANSPOSE] = size, 1, 0x4E4E4E4E  # "N" in either byte order
    order = ints[_SIZE:].ctypes
    _getrf(order, order, lu.ctypes, order, ints[PIVOTS:].ctypes, ints[_INFO:].ctypes)


@inner
def substitute(lu: Array, ints: Array, rhs: Array, out: Array) -> None:
    """Solve M out = rhs."""
    n, k = rhs.shape
    for i in range(n):
        for l in range(k):
            out[i, l] = rhs[i, l] * lu[n * k, i * k + l]
    order, one, plain = ints[_SIZE:].ctypes, ints[_ONE:].ctypes, ints[_NO_TRANSPOSE:].ctypes
    pivots, info = ints[PIVOTS:].ctypes, ints[_INFO:].ctypes
    _getrs(plain, order, one, lu.ctypes, order, pivots, out.ctypes, order, info)
