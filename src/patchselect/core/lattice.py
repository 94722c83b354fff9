"""Finding the regular grid that some points lie on."""

from typing import NamedTuple

import numpy as np

from patchselect.core import limits
from patchselect.core.arguments import Array, rounding

_EPSILON = float(np.finfo(float).eps)


class Grid(NamedTuple):
    """The cells that patches occupy. Others are holes."""

    cells: Array  # (patches, axes), in whole numbers from 0
    spacing: Array  # (axes,)
    origin: Array  # (axes,): the coordinates of cell 0

    @property
    def shape(self) -> list[int]:
        """The number of cells along each axis."""
        return (self.cells.max(axis=0) + 1).tolist()

    @property
    def coordinates(self) -> Array:
        """The place of each patch."""
        return self.origin + self.cells * self.spacing


def find_grid(points: Array, tolerance: float) -> Grid | None:
    """Return the grid that the points lie on, within a tolerance, unless it is mostly holes."""
    # With too many patches for a dense matrix a grid is the only way, so float32 rounding passes.
    is_float32 = len(points) > limits.DENSE_PATCHES and rounding(points, 0.0) > 0
    epsilon = float(np.finfo(np.float32).eps) if is_float32 else 8 * _EPSILON
    cells, spacing = [], []
    for values in points.T:
        slack = max(epsilon * np.abs(values).max(), tolerance)
        if (found := _whole_steps(values - values.min(), slack)) is None:
            return None
        steps, step = found
        cells.append(steps)
        spacing.append(step)
    grid = Grid(np.column_stack(cells), np.array(spacing), points.min(axis=0))
    # An FFT works on the grid doubled along each axis, which must be far smaller than the matrix.
    padded_cells = np.prod([2.0 * size - 1 for size in grid.shape])
    matrix_entries = len(points) ** 2
    return grid if padded_cells <= min(limits.PADDED_CELLS, matrix_entries / 25) else None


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
