"""Vecchia's sparse approximation to the inverse of a raster's covariance.

Each cell is regressed on the few nearest of those that come before it. The regressions are the rows
of a sparse triangular matrix W, and W'W is close to the inverse.
"""

import numpy as np

from patchselect.community._noise.raster import Raster
from patchselect.core._imports import import_late
from patchselect.core.arguments import Array
from patchselect.core.compiled import kernel

_NEIGHBOURS = 8
_FIRST_BLOCK = 64  # cells that are all compared with one another
# Relative to the mean variance, so that cells in the same place or with no noise can be solved.
_JITTER = 1e-10


class SparseInverse:
    """An approximate inverse of S + diag(`extra`), over some cells in a well-spread order."""

    def __init__(self, noise: Raster, cells: Array, extra: Array) -> None:
        points = noise.points[cells] / noise.length
        points, variance = np.ascontiguousarray(points), noise.variance[cells]
        diagonal = variance + extra + _JITTER * noise.variance.mean()
        self._neighbours = _earlier_neighbours(points)
        self._weights = _regress(points, np.sqrt(variance), diagonal, self._neighbours)

    def times(self, vector: Array) -> Array:
        """Return the product with a vector over the cells."""
        return _multiply(self._weights, self._neighbours, vector)


def _earlier_neighbours(points: Array) -> Array:
    """Return the nearest earlier points to each, padded with -1, by blocks that double in size."""
    neighbours, start = np.full((len(points), _NEIGHBOURS), -1), 1
    while start < len(points):
        stop = min(len(points), max(2 * start, _FIRST_BLOCK))
        # At least half of the points in the tree are earlier, so about half of those found are too.
        count = stop if start == 1 else 2 * _NEIGHBOURS
        _, nearest = (
            import_late("scipy.spatial")
            .KDTree(points[:stop], balanced_tree=False)
            .query(points[start:stop], count)
        )
        _keep_earlier(nearest, start, neighbours)
        start = stop
    return neighbours


@kernel
def _keep_earlier(nearest: Array, start: int, neighbours: Array) -> None:
    for point in range(start, start + len(nearest)):
        kept = 0
        for other in nearest[point - start]:
            if other < point and kept < neighbours.shape[1]:
                neighbours[point, kept] = other
                kept += 1


@kernel
def _regress(points: Array, deviation: Array, diagonal: Array, neighbours: Array) -> Array:
    """Return W: each point's weights on its neighbours, followed by its own weight."""
    size, most = neighbours.shape
    weights, factor = np.zeros((size, most + 1)), np.empty((most + 1, most + 1))
    group = np.empty(most + 1, np.int64)
    for point in range(size):
        count = 0
        while count < most and neighbours[point, count] >= 0:
            group[count] = neighbours[point, count]
            count += 1
        group[count] = point
        for a in range(count + 1):  # Cholesky's factorisation of the group's covariance
            for b in range(a + 1):
                l, m, squared = group[a], group[b], 0.0
                for axis in range(points.shape[1]):
                    squared += (points[l, axis] - points[m, axis]) ** 2
                left = (
                    diagonal[l]
                    if a == b
                    else deviation[l] * deviation[m] * np.exp(-np.sqrt(squared))
                )
                for c in range(b):
                    left -= factor[a, c] * factor[b, c]
                factor[a, b] = np.sqrt(left) if a == b else left / factor[b, b]
        own = weights[point, most] = 1 / factor[count, count]  # the last row of the inverse
        for a in range(count - 1, -1, -1):
            total = factor[count, a] * own
            for b in range(a + 1, count):
                total += factor[b, a] * weights[point, b]
            weights[point, a] = -total / factor[a, a]
    return weights


@kernel
def _multiply(weights: Array, neighbours: Array, vector: Array) -> Array:
    """Return W'W times a vector. Padding has a weight of zero."""
    size, most = neighbours.shape
    product = np.zeros(size)
    for point in range(size):
        total = weights[point, most] * vector[point]
        for a in range(most):
            total += weights[point, a] * vector[neighbours[point, a]]
        product[point] += weights[point, most] * total
        for a in range(most):
            product[neighbours[point, a]] += weights[point, a] * total
    return product
