"""The compiled loops of the patchwise iteration, which `_solver.patchwise` describes."""

from typing import NamedTuple

import numpy as np

from patchselect.community._kernel.lemke import solve_complementarity
from patchselect.core.arguments import Array
from patchselect.core.compiled import kernel

_OPERATIONS = 3e8  # in one compiled call, which Ctrl-C cannot interrupt
_INTERPRETED = 2000  # operations, below which a loop need not be compiled


class Terms(NamedTuple):
    """What the problem of each patch takes from the last iteration. The first axis is species."""

    strategy: Array
    density: Array
    covariance: Array  # S u, for the strategy u
    half_variance: Array  # u . S u / 2
    decline: Array  # the rate at which an absent species declines, and 0 for the others
    stiffness: Array  # times `variance`, this stands for S within each patch
    variance: Array


def solve_patches(growth: Array, interaction: Array, terms: Terms) -> tuple[Array, Array]:
    """Return the shares that solve each patch, and each species' error before this step.

    An error is the largest violation of Eq. 9, as a fraction of the terms in its patch. It is
    negative for an absent species that has a positive shortfall everywhere.
    """
    n, k = growth.shape
    shares, errors = np.empty((n, k)), np.full(n, -1.0)
    arrays = growth, interaction, *terms, shares
    if n == 1:
        errors[0] = _solve_alone(*(each[0] for each in arrays))
    else:
        width = max(1, int(_OPERATIONS / (20 + 2 * n**3)))
        for start in range(0, k, width):
            _solve_some(*arrays, errors, start, min(start + width, k))
    return shares, errors


@kernel(interpret_if=lambda growth, *_: growth.size < _INTERPRETED)
def _solve_alone(
    growth: Array,
    interaction: Array,
    strategy: Array,
    density: float,
    covariance: Array,
    half_variance: float,
    decline: float,
    stiffness: float,
    variance: Array,
    shares: Array,
) -> float:
    """Do the work of `_solve_some` for one species, where each patch has a closed form."""
    error = -1.0
    for l in range(len(growth)):
        limitation, u = -interaction[0, l if interaction.shape[1] > 1 else 0] * density, strategy[l]
        shortfall = covariance[l] - half_variance - growth[l] + limitation * u
        terms = abs(covariance[l]) + half_variance + abs(growth[l]) + limitation * u + 1e-300
        violation = max(-shortfall, shortfall if density > 0 and u > 0 else -np.inf)
        if violation > error * terms:
            error = violation / terms
        slope = limitation + stiffness * variance[l]
        shares[l] = max(u - (shortfall - decline) / (slope if slope > 0 else terms + decline), 0.0)
    return error


@kernel(interpret_if=lambda growth, *_: growth.size * len(growth) ** 2 < _INTERPRETED)
def _solve_some(
    growth: Array,
    interaction: Array,
    strategy: Array,
    density: Array,
    covariance: Array,
    half_variance: Array,
    decline: Array,
    stiffness: Array,
    variance: Array,
    shares: Array,
    errors: Array,
    start: int,
    stop: int,
) -> None:
    n = len(growth)
    matrix, q, u = np.empty((n, n)), np.empty(n), np.empty(n)
    work, basis, present = np.empty((n, 2 * n + 2)), np.empty(n, np.int64), np.empty(n, np.bool_)
    for l in range(start, stop):
        block = l if interaction.shape[2] > 1 else 0
        for i in range(n):
            shortfall = q[i] = covariance[i, l] - half_variance[i] - growth[i, l]
            terms = abs(covariance[i, l]) + half_variance[i] + abs(growth[i, l]) + 1e-300
            for j in range(n):
                matrix[i, j] = -interaction[i, j, block] * density[j]
                shortfall += matrix[i, j] * strategy[j, l]
                terms += abs(matrix[i, j] * strategy[j, l])
            own = stiffness[i] * variance[i, l]
            if own == 0 and density[i] == 0:  # nothing else would limit the step
                own = terms + decline[i]
            matrix[i, i] += own
            q[i] -= own * strategy[i, l] + decline[i]
            present[i] = strategy[i, l] > 0
            violation = abs(shortfall) if present[i] and density[i] > 0 else -shortfall
            if violation > errors[i] * terms:
                errors[i] = violation / terms
        if not solve_complementarity(matrix, q, present, work, basis, u):
            errors[:] = np.inf
            return
        for i in range(n):
            shares[i, l] = u[i]


@kernel(interpret_if=lambda matrix, *_: len(matrix) ** 3 < _INTERPRETED)
def solve_densities(matrix: Array, q: Array, last: Array) -> Array:
    """Solve for regional densities as for one patch, or return the `last` if that fails."""
    n = len(q)
    work, basis, density = np.empty((n, 2 * n + 2)), np.empty(n, np.int64), np.empty(n)
    return density if solve_complementarity(matrix, q, last > 0, work, basis, density) else last


@kernel(interpret_if=lambda variance, *_: variance.size < _INTERPRETED)
def responses(
    variance: Array, strategy: Array, covariance: Array, last: Array, last_covariance: Array
) -> Array:
    """Return each species' change in covariance per change in strategy, relative to its variance.

    Only patches whose share changed are counted, and a change common to them all is left out,
    since it moves no individuals. The result is 0 for a strategy that did not change.
    """
    ratios = np.zeros(len(variance))
    for i in range(len(variance)):
        weights = total = squares = moved = 0.0
        for l in range(variance.shape[1]):
            step = strategy[i, l] - last[i, l]
            if step != 0 and variance[i, l] > 0:
                change, weight = covariance[i, l] - last_covariance[i, l], 1 / variance[i, l]
                weights += weight
                total += weight * change
                squares += weight * change**2
                moved += variance[i, l] * step**2
        if moved > 0:
            ratios[i] = np.sqrt(max(squares - total**2 / weights, 0.0) / moved)
    return ratios
