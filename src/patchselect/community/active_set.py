"""One species on a raster when noise matters more than crowding, as it does when it is rare.

The occupied cells then solve a linear system with the covariance, which is badly conditioned. It is
solved by conjugate gradients, a few steps at a time, between which cells are dropped and added.
"""

import numpy as np

from patchselect.community.neighbours import SparseInverse
from patchselect.community.patchwise import Iterate
from patchselect.community.raster import Raster
from patchselect.core.arguments import Array

_MOST_ROUNDS = 150
_MOST_STEPS = 60  # of conjugate gradients in one round
_WHILE_MOVING, _ONCE_SETTLED = 0.03, 1e-6  # by how much a round reduces the residual
_ROUNDING = 2e-15  # of the terms in the conditions


def solve(growth: Array, limitation: Array | None, noise: Raster, start: Array) -> Iterate:
    """Return the ESS, from any strategy as a start; or the best strategy of an absent species.

    `limitation` is the effect of an individual on its patch, as a positive number. Without it the
    species is held rare.
    """
    order = np.random.default_rng(0).permutation(len(growth))  # which spreads early cells evenly
    strategy, used, density = start.copy(), start > 0, 0.0
    has_moved, error = True, np.inf
    for rounds in range(1, _MOST_ROUNDS + 1):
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
        # A cell is added only if its advantage stands clear of what is still unsolved.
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
    """Even out the advantage over the cells, in place, by steps that keep the sum of the shares."""
    evenly = inverse.times(np.ones(len(cells)))
    direction, first, last = np.zeros(len(strategy)), 0.0, np.inf
    for _ in range(_MOST_STEPS):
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
