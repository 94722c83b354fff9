"""What the maps of Figures 2 to 4 share. A column is a patch, and a row is a landscape."""

import numpy as np
from matplotlib.colors import same_color
from matplotlib.path import Path

from tests.independent.expected import Cell, Key, OnCurve
from tests.independent.schreiber.model import PATCHES, patch_type

ABUNDANCE = "Mean abundance, E[pi N]"
BOUNDARY = "Boundary between types of patch"
TYPE_EDGES = "Edge of the sources", "Edge of the deterministic sinks"
WHITE = "Unoccupied patch"
KEYS = {BOUNDARY: Key(TYPE_EDGES), WHITE: Key(WHITE)}
# A contour joins values at whole patches by straight lines, as `zeros` does, so the two differ
# only by rounding in the figure's summary. This is in fractions of the axes.
ON_LINE = 1e-4


def kept(values):
    """The 31 evenly spread rows of a map that the source data keep."""
    return values[np.linspace(0, len(values) - 1, 31).round().astype(int)]


def cells(panel, series, y, values):
    for patch, value in zip(PATCHES, values, strict=True):
        yield Cell(panel, series, patch, y, value)


def zeros(panel, series, y, values):
    """Yield the places along one row at which the values change sign."""
    for i in np.flatnonzero(values[:-1] * values[1:] < 0):
        x = PATCHES[i] + values[i] / (values[i] - values[i + 1])
        yield OnCurve(panel, series, x, y, ON_LINE)


def type_edges(panel, y, land):
    for series, rates in zip(TYPE_EDGES, (land.intrinsic, land.deterministic), strict=True):
        yield from zeros(panel, series, y, rates)


def range_edge(panel, y, land, p):
    """Yield the edge between occupied and empty patches, placed as the paper's README says."""
    # Each patch has the abundance at which its own selection, g'(0) of Appendix C, would vanish.
    total, variance, shared = land.total(p), land.covariance[0, 0], land.covariance[0, 1]
    shortfall = land.selection(p) / (land.birth / land.capacity + (variance - shared) / total)
    yield from zeros(panel, "Edge of the range", y, np.where(p > 0, p * total, shortfall))


def faults_in_white(axes, cells):
    """The white cover must lie on the empty patches, and on no others."""
    (white,) = (each for each in axes.collections if each.get_gid() == WHITE)
    inner = cells[cells.x.between(2, 29) & (cells.y > cells.y.min()) & (cells.y < cells.y.max())]
    rings = white.get_paths()[0].to_polygons()
    is_white = sum(Path(ring).contains_points(inner[["x", "y"]]).astype(int) for ring in rings) % 2
    if (is_white != (inner.value == 0)).any() or not same_color(white.get_facecolor()[0], "white"):
        yield "white does not mark the empty patches"


def names_the_type(text, x, land):
    rates = (np.interp(x, PATCHES, rate) for rate in (land.deterministic, land.intrinsic))
    return text == patch_type(*rates) + "s"
