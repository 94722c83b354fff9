"""The Newton system that both phases of the solver share.

    M du + (e - A u + crowding) dx + eta = rhs,    sum(du) = 0,    eta = -c . du

M = diag(d) - A diag(x) + S goes to a linear step, `chain` or `dense`. The regional unknowns dx
and eta border it. Stepping in (u, x), not y, keeps the system regular as a species dies out.
"""

from typing import NamedTuple

import numpy as np

from patchselect.arguments import Array
from patchselect.community.kernel import chain, dense
from patchselect.community.kernel.problem import CHAIN, DENSE, Problem, row_dot, row_sum
from patchselect.community.kernel.small import invert
from patchselect.compiled import inner


class System(NamedTuple):
    """Storage for one factorisation."""

    factors: Array
    ints: Array
    border: Array  # (2n, n, k): M's inverse applied to the columns of dx, then of eta
    work: Array  # scratch for `chain`
    corner: Array  # the 2n x 2n Schur complement, its inverse, and a last row of scratch


def allocate(n: int, k: int, structure: int) -> System:
    """Return storage for a community. numpy, unlike numba, asks for huge pages for large ones."""
    if structure == DENSE:
        shape, pivots = (1, n * k + 1, n * k), n * k
    else:
        shape, pivots = (k, 3 * n, n) if structure == CHAIN else (n, n, k), 0
    return System(
        np.empty(shape),
        np.empty(dense.PIVOTS + pivots, np.int32),
        np.empty((2 * n, n, k)),
        np.empty((2 * n, 2 * n)),
        np.empty((2 * n + 1, 4 * n)),
    )


@inner
def _substitute(problem: Problem, system: System, rhs: Array, out: Array) -> None:
    if problem.structure == DENSE:
        dense.substitute(system.factors[0], system.ints, rhs, out)
    else:
        chain.substitute(problem, system.factors, system.work, rhs, out)


@inner
def factor(
    problem: Problem, system: System, x: Array, u: Array, c: Array, d: Array, e: Array
) -> None:
    """Factor the system, overwriting d. A species whose x is negative is held out of it."""
    n, k = u.shape
    if problem.structure == DENSE:
        dense.factor(problem, x, d, system.factors[0], system.ints)
    else:
        chain.factor(problem, x, d, system.factors, system.work)
    corner = system.corner
    for column in range(2 * n):
        j = column % n
        for i in range(n):
            for l in range(k):
                d[i, l] = -problem.interaction[i, j, l] * u[j, l] if column < n else 0.0
        for l in range(k):
            d[j, l] += e[j, l] + problem.crowding if column < n else 1.0
        solved = system.border[column]
        _substitute(problem, system, d, solved)
        for i in range(n):
            corner[i, column] = row_sum(solved, i)
            corner[n + i, column] = row_dot(solved, c, i)
    for i in range(n):
        corner[n + i, n + i] -= 1.0
        if x[i] < 0:
            for column in range(2 * n):
                corner[i, column] = corner[n + i, column] = 0.0
            corner[i, i] = corner[n + i, n + i] = 1.0
    invert(corner, 2 * n)


@inner
def step(problem: Problem, system: System, c: Array, rhs: Array, du: Array, dx: Array) -> None:
    """Solve the factored system for du and dx."""
    n, k = rhs.shape
    _substitute(problem, system, rhs, du)
    corner = system.corner
    for i in range(n):
        corner[2 * n, i] = row_sum(du, i)
        corner[2 * n, n + i] = row_dot(du, c, i)
    amounts = corner[2 * n, 2 * n :]
    for column in range(2 * n):
        amounts[column] = 0.0
        for row in range(2 * n):
            amounts[column] += corner[column, 2 * n + row] * corner[2 * n, row]
    for j in range(n):
        dx[j], by_density, by_rate = amounts[j], amounts[j], amounts[n + j]
        for i in range(n):
            for l in range(k):
                du[i, l] -= (
                    by_density * system.border[j, i, l] + by_rate * system.border[n + j, i, l]
                )
