"""The Newton system that both phases share, for the changes du of strategy and dx of density.

    M du + (by_density - interaction strategy + crowding) dx + eta = rhs
    sum(du) = 0,    eta = -covariance . du

M = diag(by_strategy) - interaction diag(density) + S is factored by a linear step, `chain` or
`dense`. The regional unknowns dx and eta form a border around it. For large noise that is not a
chain, `krylov.System` replaces the three functions here.
"""

from typing import NamedTuple

import numpy as np

from patchselect.community._kernel import chain, dense
from patchselect.community._kernel.problem import Problem, row_dot, row_sum
from patchselect.community._kernel.small import invert
from patchselect.community._kernel.state import Equations
from patchselect.core.arguments import Array
from patchselect.core.compiled import inlined, kernel

INDEPENDENT, CHAIN, DENSE = range(3)  # the structures that noise can have


class Storage(NamedTuple):
    """Working arrays for one factorisation."""

    factors: Array  # of M
    integers: Array  # for `dense`
    scratch: Array  # for `chain`
    column: Array  # one column of the border
    border: Array  # (2n, n, k): the inverse of M applied to the columns of dx, then of eta
    corner: Array  # (2n, 4n): the Schur complement of M, beside its inverse
    misfit: Array  # (2n,): the residual of the regional equations, before dx and eta are applied


class System(NamedTuple):
    """One community's noise, and the factors of its Newton system."""

    structure: int
    noise: Array  # a matrix for each species if the structure is DENSE, or else a chain
    storage: Storage


def allocate(n: int, k: int, structure: int) -> Storage:
    """Allocate the working arrays for n species in k patches."""
    shape = {INDEPENDENT: (n, n, k), CHAIN: (k, 3 * n, n), DENSE: (1, n * k + 1, n * k)}
    return Storage(
        np.empty(shape[structure]),
        np.empty(dense.PIVOTS + (n * k if structure == DENSE else 0), np.int32),
        np.empty((2 * n, 2 * n)),
        np.empty((n, k)),
        np.empty((2 * n, n, k)),
        np.empty((2 * n, 4 * n)),
        np.empty(2 * n),
    )


@kernel
def covary(system: System, strategy: Array, covariance: Array) -> None:
    """Set covariance = S strategy, for every species."""
    if system.structure == DENSE:
        dense.multiply(system.noise, strategy, covariance)
    else:
        chain.multiply(system.noise, system.structure == CHAIN, strategy, covariance)


@kernel
def factor(
    system: System,
    problem: Problem,
    strategy: Array,
    density: Array,
    covariance: Array,
    equations: Equations,
) -> None:
    """Factor the system at this strategy and density."""
    n, k = strategy.shape
    factors, integers, scratch, column, border, corner, _ = system.storage
    noise, effects, diagonal = system.noise, problem.interaction, equations.by_strategy
    if system.structure == DENSE:
        dense.factor(noise, effects, density, diagonal, factors[0], integers)
    else:
        linked = system.structure == CHAIN
        chain.factor(noise, linked, effects, density, diagonal, factors, scratch)
    for unknown in range(2 * n):
        j, is_density = unknown % n, unknown < n
        for i in range(n):
            for l in range(k):
                column[i, l] = -effects[i, j, l] * strategy[j, l] if is_density else 0.0
        for l in range(k):
            column[j, l] += equations.by_density[j, l] + problem.crowding if is_density else 1.0
        solved = border[unknown]
        _substitute(system, column, solved)
        for i in range(n):
            corner[i, unknown] = row_sum(solved, i)
            corner[n + i, unknown] = row_dot(solved, covariance, i)
    for i in range(n):
        corner[n + i, n + i] -= 1.0
        if not equations.moving[i]:
            for unknown in range(2 * n):
                corner[i, unknown] = corner[n + i, unknown] = 0.0
            corner[i, i] = corner[n + i, n + i] = 1.0
    invert(corner, 2 * n)


@kernel
def step(system: System, covariance: Array, rhs: Array, du: Array, dx: Array) -> None:
    """Solve the factored system for du and dx."""
    n, k = rhs.shape
    border, corner, misfit = system.storage.border, system.storage.corner, system.storage.misfit
    _substitute(system, rhs, du)
    for i in range(n):
        misfit[i], misfit[n + i] = row_sum(du, i), row_dot(du, covariance, i)
    for j in range(n):
        density_change = eta = 0.0
        for row in range(2 * n):
            density_change += corner[j, 2 * n + row] * misfit[row]
            eta += corner[n + j, 2 * n + row] * misfit[row]
        dx[j] = density_change
        for i in range(n):
            for l in range(k):
                du[i, l] -= density_change * border[j, i, l] + eta * border[n + j, i, l]


@inlined
def _substitute(system: System, rhs: Array, out: Array) -> None:
    """Solve M out = rhs."""
    storage = system.storage
    if system.structure == DENSE:
        dense.substitute(storage.factors[0], storage.integers, rhs, out)
    elif system.structure == CHAIN:
        chain.substitute(system.noise, storage.factors, storage.scratch, rhs, out)
    else:
        chain.substitute_unlinked(storage.factors, rhs, out)
