"""Finding the regular grid that some points lie on."""

from typing import NamedTuple

import numpy as np

from patchselect.core import limits
from patchselect.core.arguments import Array, last_place, rounding, significant_digits

_EPSILON = float(np.finfo(float).eps)
_FURTHEST = 0.1  # how far rounding may have moved a point, as a fraction of the spacing
_FLOAT32_DIGITS = 9  # the digits needed to print a float32 in full


class Lattice(NamedTuple):
    """The cells that patches occupy. Any other cells are holes."""

    cells: Array  # (patches, axes), in whole numbers from 0
    spacing: Array  # (axes,)
    origin: Array  # (axes,): the coordinates of cell 0
    displacement: float = 0.0  # a bound on the distance from any given point to its cell

    @property
    def shape(self) -> list[int]:
        """The number of cells along each axis."""
        return [int(axis.max()) + 1 for axis in self.cells.T]

    @property
    def coordinates(self) -> Array:
        """The coordinates of each patch."""
        return self.origin + self.cells * self.spacing


def find_lattice(points: Array, furthest: float = np.inf) -> Lattice | None:
    """Return the grid that the points lie on, unless it is too large or a matrix would be faster.

    Points may be off the grid only by the rounding of their digits, and by at most `furthest`.
    """
    lattice = any_lattice(points, furthest)
    if lattice is None:
        return None
    # An FFT works on the grid doubled along each axis.
    padded_cells = np.prod([2.0 * size - 1 for size in lattice.shape])
    is_matrix_faster = len(points) <= limits.DENSE_PATCHES and len(points) ** 2 < 25 * padded_cells
    return None if is_matrix_faster or padded_cells > limits.PADDED_CELLS else lattice


def any_lattice(points: Array, furthest: float) -> Lattice | None:
    """Return the grid that the points lie on, however large it is."""
    axes = []
    for values in np.ascontiguousarray(points.T):
        if (found := find_steps(values, furthest)) is None:
            return None
        axes.append(found)
    cells, spacing, origin, displacements = map(np.array, zip(*axes, strict=True))
    return Lattice(cells.T, spacing, origin, float(np.linalg.norm(displacements)))


def find_steps(values: Array, furthest: float) -> tuple[Array, float, float, float] | None:
    """Return each value as a whole number of steps, the step, the origin, and the worst misfit."""
    lines = np.unique(values)
    noise = 16 * _EPSILON * np.abs(lines).max()  # rounding error in arithmetic on the coordinates
    gaps = np.diff(lines)
    if not (gaps > noise).any():
        step, origin = 1.0, lines[0]
    else:
        # Counting the steps in each gap separately stops rounding errors from adding up along the
        # axis.
        single = gaps[(gaps > noise) & (gaps < 1.5 * gaps[gaps > noise].min())].mean()
        counts = np.append(0, np.rint(gaps / single).cumsum())
        if counts[-1] > limits.PADDED_CELLS:
            return None
        step, origin = (lines[-1] - lines[0]) / counts[-1], lines[0]
        if np.abs(lines - origin - counts * step).max() > noise:  # the ends are rounded too
            step, offset = np.polyfit(counts, lines - lines[0], 1)
            origin += offset
    misfit = np.abs(lines - origin - np.rint((lines - origin) / step) * step).max()
    if misfit > min(furthest, _FURTHEST * step) or (misfit > noise and misfit > _rounding(lines)):
        return None
    return np.rint((values - origin) / step).astype(int), step, origin, misfit


def _rounding(lines: Array) -> float:
    """Return how far a text file, or float32, may have moved these values from a fitted line."""
    may_be_float32 = rounding(lines, 0.0) or (significant_digits(lines) or 99) <= _FLOAT32_DIGITS
    float32 = np.spacing(np.float32(np.abs(lines).max())) if may_be_float32 else 0.0
    return last_place(lines) + float(float32)
