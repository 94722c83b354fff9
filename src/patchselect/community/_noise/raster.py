"""Distance noise on a regular grid, where multiplying by the covariance is a convolution."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from patchselect.community._noise.forms import Chain, Form, markov_chain
from patchselect.core._imports import import_late
from patchselect.core._lattice import Lattice
from patchselect.core.arguments import Array

# A matrix with this many entries for each cell of the grid takes as long to build as a few FFTs.
_ENTRIES_PER_CELL = 10
_MAX_ENTRIES = 10_000_000


@dataclass(frozen=True, eq=False)
class Raster(Form):
    """Correlation exp(-distance / length) between the cells of a grid."""

    variance: Array
    lattice: Lattice
    length: float
    name = "raster"

    def times(self, strategies: Array) -> Array:
        (shape, places), products = self._places, np.empty(strategies.shape)
        for strategy, product in zip(strategies, products, strict=True):
            image = np.bincount(places, self._deviation * strategy, np.prod(shape)).reshape(shape)
            product[:] = self._deviation * self._blurred(image).ravel()[places]
        return products

    def _blurred(self, image: Array) -> Array:
        """Return, for each cell, the sum of all the cells' values times their correlations."""
        fft, (padded, spectrum) = import_late("scipy.fft"), self._convolution
        # Transform one axis at a time, so that each axis is padded only when it has to be.
        waves = fft.rfft(image, padded[-1])
        for axis, size in enumerate(padded[:-1]):
            waves = fft.fft(waves, size, axis, overwrite_x=True)
        waves *= spectrum
        for axis, size in enumerate(image.shape[:-1]):
            waves = fft.ifft(waves, axis=axis, overwrite_x=True).take(range(size), axis)
        return fft.irfft(waves, padded[-1])[..., : image.shape[-1]]

    @property
    def is_definite(self) -> bool:
        """Whether all variances are positive, and no two patches share a cell."""
        return bool(self.variance.all() and np.bincount(self._places[1]).max() == 1)

    def among(self, cells: Array) -> Callable[[Array], Array]:
        """Return a function that multiplies by the covariance among just these patches."""
        if len(cells) ** 2 <= min(_ENTRIES_PER_CELL * math.prod(self.lattice.shape), _MAX_ENTRIES):
            deviation = self._deviation[cells]
            correlation = np.exp(self._distances(cells) / -self.length)
            return lambda shares: deviation * (correlation @ (deviation * shares))
        return lambda shares: self.times(np.bincount(cells, shares, len(self.variance))[None])[
            0, cells
        ]

    def _distances(self, cells: Array) -> Array:
        return import_late("scipy.spatial.distance").cdist(self.points[cells], self.points[cells])

    @cached_property
    def points(self) -> Array:
        """Where the patches are, in the unit of `length`."""
        return self.lattice.cells * self.lattice.spacing

    def reordered(self, source: Array) -> Self:
        lattice = self.lattice._replace(cells=self.lattice.cells[source])
        return replace(self, variance=self.variance[source], lattice=lattice)

    def path(self) -> Array:
        """Return the order of the leaves of a k-d tree, which keeps neighbours together."""
        return import_late("scipy.spatial").KDTree(self.points, leafsize=1).indices

    def preconditioner(self, order: Array | None) -> Chain:
        points = self.points if order is None else self.points[order]
        apart = np.linalg.norm(points - np.roll(points, 1, axis=0), axis=1)
        return markov_chain(self.variance, np.exp(-apart / self.length), order)

    @cached_property
    def _deviation(self) -> Array:
        return np.sqrt(self.variance)

    @cached_property
    def _places(self) -> tuple[list[int], Array]:
        """The grid's shape, and each patch's index in the flattened grid."""
        shape = self.lattice.shape
        return shape, np.ravel_multi_index(tuple(self.lattice.cells.T), shape)

    @cached_property
    def _convolution(self) -> tuple[list[int], Array]:
        """The shape of the padded grid, and the kernel's spectrum."""
        fft = import_late("scipy.fft")
        shape = self.lattice.shape
        # On a grid twice as wide, nothing wraps around from the far side.
        padded = [fft.next_fast_len(2 * size - 1, real=True) for size in shape]
        lags = [
            step * np.minimum(np.arange(size), size - np.arange(size))
            for size, step in zip(padded, self.lattice.spacing, strict=True)
        ]
        apart = np.sqrt(sum(lag**2 for lag in np.ix_(*lags)))
        spectrum = fft.rfftn(np.exp(-apart / self.length)).real.copy()
        return padded, spectrum
