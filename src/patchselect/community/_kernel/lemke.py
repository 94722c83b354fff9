"""The problem within one patch: y >= 0 and M y + q >= 0, with one of them zero for each species."""

import numpy as np

from patchselect.core.arguments import Array
from patchselect.core.compiled import inlined, inner

_SOLVED, _UNSTABLE = -1, -2


@inlined
def solve_complementarity(
    matrix: Array, q: Array, present: Array, work: Array, basis: Array, y: Array
) -> bool:
    """Find y, trying the species marked `present` first, and return whether it was found."""
    if _solve_on_support(matrix, q, present, work, y) == _SOLVED:
        return True
    _find_support(matrix, q, work, basis, present)
    # Lemke's method loses values far smaller than the rest, so its mistakes are then corrected.
    for _ in range(4 * len(q)):
        wrong = _solve_on_support(matrix, q, present, work, y)
        if wrong < 0:
            return wrong == _SOLVED
        present[wrong] = not present[wrong]
    return False


@inner
def _solve_on_support(matrix: Array, q: Array, present: Array, work: Array, y: Array) -> int:
    """Find y if just these species are present. Return a species for which that is wrong.

    If there is none, return `_SOLVED`, or `_UNSTABLE` if densities would move away from y, as a
    negative determinant shows.
    """
    n = len(q)
    m = 0
    for i in range(n):
        if present[i]:
            column = 0
            for j in range(n):
                if present[j]:
                    work[m, column] = matrix[i, j]
                    column += 1
            work[m, column] = -q[i]
            m += 1
    is_negative = False
    for j in range(m):  # Gaussian elimination
        best = j
        for i in range(j + 1, m):
            if abs(work[i, j]) > abs(work[best, j]):
                best = i
        if best != j:
            for column in range(j, m + 1):
                work[j, column], work[best, column] = work[best, column], work[j, column]
        is_negative ^= (best != j) ^ (work[j, j] < 0)
        for i in range(j + 1, m):
            ratio = work[i, j] / work[j, j]
            for column in range(j + 1, m + 1):
                work[i, column] -= ratio * work[j, column]
    row = m
    for i in range(n - 1, -1, -1):
        y[i] = 0.0
        if present[i]:
            row -= 1
            y[i] = work[row, m] / work[row, row]
            if not 0 <= y[i] < np.inf:
                return i
            for above in range(row):
                work[above, m] -= work[above, row] * y[i]
    for i in range(n):
        if not present[i]:
            slack, terms = q[i], abs(q[i])
            for j in range(n):
                slack += matrix[i, j] * y[j]
                terms += abs(matrix[i, j] * y[j])
            if slack < -1e-14 * terms:
                return i
    return _UNSTABLE if is_negative else _SOLVED


@inner
def _find_support(matrix: Array, q: Array, tableau: Array, basis: Array, present: Array) -> None:
    """Set `present` to the species present in a solution, by Lemke's method, which can fail.

    The tableau's columns are the n slacks, the n abundances, the artificial variable, and q.
    """
    n = len(q)
    artificial, values = 2 * n, 2 * n + 1
    row = 0
    for i in range(n):
        for j in range(n):
            tableau[i, j], tableau[i, n + j] = 1.0 if i == j else 0.0, -matrix[i, j]
        tableau[i, artificial], tableau[i, values], basis[i] = -1.0, q[i], i
        if q[i] < q[row]:
            row = i
    entering = artificial
    for _ in range(20 * n if q[row] < 0 else 0):
        scale = 1 / tableau[row, entering]
        for column in range(values + 1):
            tableau[row, column] *= scale
        for i in range(n):
            ratio = tableau[i, entering]
            if i != row:
                for column in range(values + 1):
                    tableau[i, column] -= ratio * tableau[row, column]
        leaving, basis[row] = basis[row], entering
        if leaving == artificial:
            break
        entering, row, least = (leaving + n) % (2 * n), -1, np.inf
        for i in range(n):
            if tableau[i, entering] > 0 and tableau[i, values] < least * tableau[i, entering]:
                row, least = i, tableau[i, values] / tableau[i, entering]
        if row < 0:
            break
    for i in range(n):
        present[i] = False
    for i in range(n):
        if n <= basis[i] < artificial:
            present[basis[i] - n] = True
