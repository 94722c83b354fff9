"""The general linear step: LAPACK's LU factorisation, which works for any covariance."""

from patchselect.core._numba_internals import lapack
from patchselect.core.arguments import Array
from patchselect.core.compiled import inner

_getrf, _getrs = lapack("dgetrf", 6), lapack("dgetrs", 9)

# LAPACK takes its integers by address. They are stored at the start of `integers`, before the
# pivots.
_SIZE, _ONE, _INFO, _NO_TRANSPOSE, PIVOTS = range(5)
_LETTER_N = 0x4E4E4E4E  # in either byte order


@inner
def multiply(noise: Array, strategy: Array, out: Array) -> None:
    """Set out = S strategy."""
    n, k = strategy.shape
    for i in range(n):
        for l in range(k):
            out[i, l] = 0.0
        for m in range(k):
            share = strategy[i, m]
            for l in range(k):
                out[i, l] += noise[i, m, l] * share


@inner
def factor(
    noise: Array, interaction: Array, density: Array, diagonal: Array, lu: Array, integers: Array
) -> None:
    """Factor M = diag(diagonal) - interaction diag(density) + S.

    `lu` holds M by columns, and then the scale of each row.
    """
    n, k = diagonal.shape
    size = n * k
    scales = lu[size]
    for i in range(n):
        for l in range(k):
            magnitude = diagonal[i, l] + noise[i, l, l]
            for j in range(n):
                magnitude += abs(interaction[i, j, l] * density[j])
            scales[i * k + l] = 1 / magnitude
    for j in range(n):
        for m in range(k):
            column = lu[j * k + m]
            for row in range(size):
                column[row] = 0.0
            own, own_scales = column[j * k :], scales[j * k :]
            for l in range(k):
                own[l] = noise[j, m, l] * own_scales[l]
            own[m] += diagonal[j, m] * own_scales[m]
            for i in range(n):
                column[i * k + m] -= interaction[i, j, m] * density[j] * scales[i * k + m]
    integers[_SIZE], integers[_ONE], integers[_NO_TRANSPOSE] = size, 1, _LETTER_N
    order = integers[_SIZE:].ctypes
    _getrf(order, order, lu.ctypes, order, integers[PIVOTS:].ctypes, integers[_INFO:].ctypes)


@inner
def substitute(lu: Array, integers: Array, rhs: Array, out: Array) -> None:
    """Solve M out = rhs."""
    n, k = rhs.shape
    for i in range(n):
        for l in range(k):
            out[i, l] = rhs[i, l] * lu[n * k, i * k + l]
    order, one = integers[_SIZE:].ctypes, integers[_ONE:].ctypes
    plain, pivots = integers[_NO_TRANSPOSE:].ctypes, integers[PIVOTS:].ctypes
    _getrs(plain, order, one, lu.ctypes, order, pivots, out.ctypes, order, integers[_INFO:].ctypes)
