"""What the papers' maps share: colours for signed values, and a place for each region's name."""

import textwrap

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import LinearSegmentedColormap

from patchselect.charts import style
from patchselect.core.arguments import Array

# Zero is grey, so white is free to mean "empty". The colours lighten steadily from one end to the
# other, so the sign of a value can be read in greyscale.
SIGNED = LinearSegmentedColormap.from_list("signed", ["#4A56A6", "#B4B4B4", "#FFE23D"])

_CELLS = 90  # along each side of the panel, in the search for a place
_LETTER, _LINE = 4.3, 9.0  # the size of a name, in points


def name_inside(axes: Axes, x: Array, y: Array, inside: Array, name: str) -> bool:
    """Write a name as far within a region as it can lie, and return whether there was room.

    `inside` says which cells of the grid, as [y, x], belong to the region.
    """
    to_data = (axes.transScale + axes.transLimits).inverted()
    across, up = to_data.transform(np.outer((np.arange(_CELLS) + 0.5) / _CELLS, [1, 1])).T
    columns, rows = (
        np.interp(at, known, range(len(known))) for at, known in [(across, x), (up, y)]
    )
    is_outside = ~inside[np.ix_(rows.round().astype(int), columns.round().astype(int))]
    # The layout is not final yet, so this is only about the size of a cell, in points.
    cell = 72 * axes.get_position().size * axes.figure.get_size_inches() / _CELLS
    wrapped = textwrap.fill(name, max(len(name) // 2 + 3, *map(len, name.split())))
    for margins in (range(24, 3, -4), [2, 0]):
        for text, rotation in [(name, 0), (wrapped, 0), (name, 90)]:
            lines = text.splitlines()
            size = np.array([_LETTER * max(map(len, lines)), _LINE * len(lines)])
            for margin in margins:
                box = ((size[::-1] if rotation else size) + margin) / cell
                if place := _free_place(is_outside, *np.ceil(box).astype(int)):
                    style.name_region(axes, across[place[1]], up[place[0]], text, rotation=rotation)
                    return True
    return False


def _free_place(is_outside: Array, width: int, height: int) -> tuple[int, int] | None:
    """Return the row and column of the most central place where a box has no cell outside."""
    sums = np.pad(is_outside.cumsum(axis=0).cumsum(axis=1), (1, 0))
    counts = sums[height:, width:] - sums[:-height, width:]
    counts = counts - sums[height:, :-width] + sums[:-height, :-width]
    free = np.argwhere(counts == 0)
    if not len(free):
        return None
    row, column = free[np.square(free - free.mean(axis=0)).sum(axis=1).argmin()]
    return row + height // 2, column + width // 2
