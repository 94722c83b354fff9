"""Distance noise on a regular grid, where multiplying by the covariance is a convolution."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from patchselect.community._noise.forms import Chain, Form, markov_chain
from patchselect.core._imports import import_late
from patchselect.core._lattice import Lattice
from patchselect.core.arguments import Array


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
