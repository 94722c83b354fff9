"""Solves for one species on a raster when noise matters more than crowding, as when it is rare.

Such a species usually occupies few cells, whose shares solve a badly conditioned linear system in
the covariance. The set of cells grows from a small start. In each round, conjugate gradients take
a few steps on that system, and then cells are dropped and added.
"""

from collections.abc import Callable

import numpy as np

from patchselect.community._noise.neighbours import SparseInverse
from patchselect.community._noise.raster import Raster
from patchselect.core import _progress
from patchselect.core.arguments import Array

_MAX_ROUNDS = 150
_MAX_STEPS = 60  # of conjugate gradients in one round
_MIN_ADDED = 16  # a round adds about this many cells at most, or as many as are in use
# The factor by which a round reduces the residual, while the set of occupied cells is still
# changing and once it is fixed.
_WHILE_MOVING, _ONCE_SETTLED = 0.01, 1e-6
_ROUNDING = 2e-15  # rounding error, relative to the terms in the conditions
_CLOSE_ENOUGH = 1e-12
_DAMPING = 1e-4  # of the mean variance; cells with no noise would make the system singular


def solve(
    growth: Array,
    limitation: Array | None,
    noise: Raster,
    start: Array | None = None,
    tolerance: float = 0.0,
) -> Array | None:
    """Return the ESS, or the best strategy of an absent species, or None if it was not found.

    `limitation` is the effect of an individual on its patch, as a positive number. If it is None,
    the species is treated as rare. The default `start` has all individuals in the best cell.
    The default `tolerance` asks for all the digits that rounding allows.
    """
    order = np.random.default_rng(0).permutation(len(growth))  # spreads the first cells evenly
    strategy = np.bincount([growth.argmax()], [1.0], len(growth)) if start is None else start.copy()
    cells, error = order[:0], np.inf
    damping = _DAMPING * noise.variance.mean() * (noise.variance == 0)
    for rounds in range(1, _MAX_ROUNDS + 1):
        strategy = np.maximum(strategy, 0.0)
        strategy /= strategy.sum()
        used, covariance = strategy > 0, noise.times(strategy[None])[0]
        variance, crowding = strategy @ covariance, np.zeros(len(growth))
        if limitation is not None:  # Eq. 5
            density = max(0.0, (strategy @ growth - variance / 2) / (limitation @ strategy**2))
            crowding = density * limitation
        gradient = growth - covariance - crowding * strategy
        advantage = gradient - strategy @ gradient
        terms = strategy @ np.abs(growth) + np.sqrt(variance * noise.variance[used].max())
        unsolved = np.abs(advantage[used]).max()
        earlier, error = error, max(unsolved, advantage.max()) / (terms + 1e-300)
        _progress.report(f"solving for a rare species: round {rounds}, error {error:.0e}")
        if not max(_ROUNDING, tolerance) < error < np.inf or earlier / 2 < error < 100 * _ROUNDING:
            break
        # A cell is added only if its advantage is larger than the remaining residual.
        better = np.flatnonzero(advantage > max(unsolved, _ROUNDING * terms))
        used[_spread_out(better, advantage, noise, max(_MIN_ADDED, used.sum()))] = True
        crowding = crowding + damping
        last_cells, cells = cells, order[used[order]]
        if has_moved := not np.array_equal(cells, last_cells):
            inverse, among = SparseInverse(noise, cells, crowding[cells]), noise.among(cells)
        reduction = _WHILE_MOVING if has_moved else _ONCE_SETTLED
        strategy[cells] += _equalising_step(
            advantage[cells], among, crowding[cells], inverse, reduction, _ROUNDING * terms
        )
    return strategy if error <= max(_CLOSE_ENOUGH, tolerance) else None


def _spread_out(cells: Array, advantage: Array, noise: Raster, wanted: int) -> Array:
    """Return about `wanted` of the cells: the best in each block of the grid.

    The best overall would be neighbours, of which only one may be needed.
    """
    if len(cells) <= wanted:
        return cells
    places = noise.lattice.cells[cells]
    width = (len(cells) / wanted) ** (1 / max(1, int(np.count_nonzero(np.ptp(places, axis=0)))))
    blocks = (places / width).astype(int)
    block = np.ravel_multi_index(tuple(blocks.T), blocks.max(axis=0) + 1)
    best = np.zeros(block.max() + 1)
    np.maximum.at(best, block, advantage[cells])
    is_best = np.flatnonzero(advantage[cells] == best[block])
    return cells[is_best[np.unique(block[is_best], return_index=True)[1]]]


def _equalising_step(
    advantage: Array,
    covariance_times: Callable[[Array], Array],
    crowding: Array,
    inverse: SparseInverse,
    reduction: float,
    rounding: float,
) -> Array:
    """Return a change in the cells' shares that sums to 0, and makes their advantages equal."""
    evenly = inverse.times(np.ones(len(advantage)))
    (step, direction), first, last = np.zeros((2, len(advantage))), 0.0, np.inf
    for _ in range(_MAX_STEPS):
        advantage -= evenly @ advantage / evenly.sum()
        preconditioned = inverse.times(advantage)
        size = float(advantage @ preconditioned)
        first = first or size
        if not size > reduction**2 * first or np.abs(advantage).max() < rounding / 4:
            break
        direction = preconditioned + size / last * direction
        response = covariance_times(direction) + crowding * direction
        length, last = size / (direction @ response), size
        step += length * direction
        advantage -= length * response
    return step if np.isfinite(step).all() else np.zeros(len(step))
