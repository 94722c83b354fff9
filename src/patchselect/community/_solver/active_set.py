"""Solves for one species on a raster when noise matters more than crowding, as when it is rare.

The shares of the occupied cells then solve a badly conditioned linear system in the covariance. It
is solved by conjugate gradients, a few steps at a time. Cells are dropped and added in between.
"""

import numpy as np

from patchselect.community._noise.neighbours import SparseInverse
from patchselect.community._noise.raster import Raster
from patchselect.community._solver.patchwise import Iterate
from patchselect.core.arguments import Array

_MAX_ROUNDS = 150
_MAX_STEPS = 60  # of conjugate gradients in one round
# The factor by which a round reduces the residual, while the set of occupied cells is still
# changing and once it is fixed.
_WHILE_MOVING, _ONCE_SETTLED = 0.03, 1e-6
_ROUNDING = 2e-15  # rounding error, relative to the terms in the conditions


def solve(growth: Array, limitation: Array | None, noise: Raster, start: Array) -> Iterate:
    """Return the ESS, or the best strategy of an absent species. Any strategy can be the start.

    `limitation` is the effect of an individual on its patch, as a positive number. If it is None,
    the species is treated as rare.
    """
    order = np.random.default_rng(0).permutation(len(growth))  # spreads the first cells evenly
    strategy, used, density = start.copy(), start > 0, 0.0
    has_moved, error = True, np.inf
    for rounds in range(1, _MAX_ROUNDS + 1):
        strategy = np.where(used, strategy, 0.0)
        strategy /= strategy.sum()
        covariance = noise.times(strategy[None])[0]
        variance, crowding = strategy @ covariance, np.zeros(len(growth))
        if limitation is not None:  # Eq. 5
            density = max(0.0, (strategy @ growth - variance / 2) / (limitation @ strategy**2))
            crowding = density * limitation
        gradient = growth - covariance - crowding * strategy
        advantage = gradient - strategy @ gradient
        terms = strategy @ np.abs(growth) + np.sqrt(variance * noise.variance[used].max())
        earlier, error = error, np.where(used, np.abs(advantage), advantage).max() / terms
        if not _ROUNDING < error < np.inf or earlier / 2 < error < 100 * _ROUNDING:
            break
        if has_moved:
            cells = order[used[order]]
            inverse = SparseInverse(noise, cells, crowding[cells])
        reduction = _WHILE_MOVING if has_moved else _ONCE_SETTLED
        _improve(strategy, advantage, cells, inverse, noise, crowding, reduction, _ROUNDING * terms)
        # A cell is added only if its advantage is larger than the remaining residual.
        unsolved = max(np.abs(advantage[cells]).max(), _ROUNDING * terms)
        now_used = np.where(used, strategy > 0, advantage > unsolved)
        if not (now_used.any() and np.isfinite(strategy).all()):
            return Iterate(start[None], np.zeros(1), np.inf, rounds)
        has_moved, used = (now_used != used).any(), now_used
    return Iterate(strategy[None], np.array([density]), error, rounds)


def _improve(
    strategy: Array,
    advantage: Array,
    cells: Array,
    inverse: SparseInverse,
    noise: Raster,
    crowding: Array,
    reduction: float,
    rounding: float,
) -> None:
    """Equalise the advantage over the cells, in place, keeping the sum of the shares fixed."""
    evenly = inverse.times(np.ones(len(cells)))
    direction, first, last = np.zeros(len(strategy)), 0.0, np.inf
    for _ in range(_MAX_STEPS):
        advantage -= evenly @ advantage[cells] / evenly.sum()
        residual = advantage[cells]
        preconditioned = inverse.times(residual)
        size = float(residual @ preconditioned)
        first = first or size
        if not size > reduction**2 * first or np.abs(residual).max() < rounding / 4:
            return
        direction[cells] = preconditioned + size / last * direction[cells]
        response = noise.times(direction[None])[0] + crowding * direction
        length, last = size / (direction @ response), size
        strategy += length * direction
        advantage -= length * response
