"""Distance noise on a regular grid, where multiplying by the covariance is a convolution."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, Self

import numpy as np

from patchselect import limits
from patchselect.arguments import Array, rounding
from patchselect.community.forms import Chain, Form, markov_chain

_EPSILON = float(np.finfo(float).eps)


class Grid(NamedTuple):
    """The cells that patches occupy. Others are holes."""

    cells: Array  # (patches, axes), in whole numbers from 0
    spacing: Array  # (axes,)

    @property
    def shape(self) -> list[int]:
        """The number of cells along each axis."""
        return (self.cells.max(axis=0) + 1).tolist()


def find_grid(points: Array, length: float) -> Grid | None:
    """Return the grid that the points lie on, if there is one that is worth using."""
    # Where a matrix is no option, coordinates that were stored as float32 are forgiven.
    is_float32 = len(points) > limits.DENSE_PATCHES and rounding(points, 0.0) > 0
    epsilon = float(np.finfo(np.float32).eps) if is_float32 else 8 * _EPSILON
    cells, spacing = [], []
    for values in points.T:
        slack = max(epsilon * np.abs(values).max(), 1e-12 * length)
        if (found := _whole_steps(values - values.min(), slack)) is None:
            return None
        cells.append(found[0])
        spacing.append(found[1])
    grid = Grid(np.column_stack(cells), np.array(spacing))
    padded = np.prod([2.0 * size - 1 for size in grid.shape])
    return grid if padded <= min(limits.PADDED_CELLS, len(points) ** 2 / 25) else None


def _whole_steps(offsets: Array, slack: float) -> tuple[Array, float] | None:
    """Return each offset as a whole number of steps, and the step."""
    gaps = np.diff(np.unique(offsets))
    gaps = gaps[gaps > 2 * slack]
    if not gaps.size:
        return np.zeros(len(offsets), int), 1.0
    # Counting gap by gap keeps the rounding of the least gap from adding up along the axis.
    steps = np.rint(gaps / gaps.min()).sum()
    if steps > limits.PADDED_CELLS:
        return None
    step = offsets.max() / steps
    cells = np.rint(offsets / step)
    fits = np.abs(offsets - cells * step).max() <= min(2 * slack, step / 100)
    return (cells.astype(int), step) if fits else None


@dataclass(frozen=True, eq=False)
class Raster(Form):
    """Correlation exp(-distance / length) between the cells of a grid."""

    variance: Array
    grid: Grid
    length: float
    name = "raster"

    def times(self, strategies: Array) -> Array:
        from scipy import fft

        shape, padded, places, spectrum = self._convolution
        products = np.empty(strategies.shape)
        for strategy, product in zip(strategies, products, strict=True):
            image = np.bincount(places, self._deviation * strategy, np.prod(shape))
            # An axis at a time, so that the padding is transformed no sooner than it must be.
            waves = fft.rfft(image.reshape(shape), padded[-1])
            for axis, size in enumerate(padded[:-1]):
                waves = fft.fft(waves, size, axis, overwrite_x=True)
            waves *= spectrum
            for axis, size in enumerate(shape[:-1]):
                waves = fft.ifft(waves, axis=axis, overwrite_x=True).take(range(size), axis)
            blurred = fft.irfft(waves, padded[-1])[..., : shape[-1]]
            product[:] = self._deviation * blurred.ravel()[places]
        return products

    def reordered(self, source: Array) -> Self:
        grid = self.grid._replace(cells=self.grid.cells[source])
        return replace(self, variance=self.variance[source], grid=grid)

    def path(self) -> Array:
        """Return the order of the leaves of a k-d tree, which keeps neighbours together."""
        from scipy.spatial import KDTree

        return KDTree(self.grid.cells * self.grid.spacing, leafsize=1).indices

    def stand_in(self, order: Array | None) -> Chain:
        cells = self.grid.cells if order is None else self.grid.cells[order]
        apart = np.linalg.norm((cells - np.roll(cells, 1, axis=0)) * self.grid.spacing, axis=1)
        return markov_chain(self.variance, np.exp(-apart / self.length), order)

    @cached_property
    def _deviation(self) -> Array:
        return np.sqrt(self.variance)

    @cached_property
    def _convolution(self) -> tuple[list[int], list[int], Array, Array]:
        """The grid's shape, that shape padded, each patch's place, and the kernel's spectrum."""
        from scipy import fft

        shape = self.grid.shape
        # On a grid twice as wide, nothing wraps around from the far side.
        padded = [fft.next_fast_len(2 * size - 1, real=True) for size in shape]
        lags = [
            step * np.minimum(np.arange(size), size - np.arange(size))
            for size, step in zip(padded, self.grid.spacing, strict=True)
        ]
        apart = np.sqrt(sum(lag**2 for lag in np.ix_(*lags)))
        spectrum = fft.rfftn(np.exp(-apart / self.length)).real.copy()
        return shape, padded, np.ravel_multi_index(tuple(self.grid.cells.T), shape), spectrum
