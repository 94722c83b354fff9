"""What the maps of Figures 2 to 4 share. A column is a patch, and a row is a landscape."""

import numpy as np

from tests.independent.expected import Cell, OnCurve
from tests.independent.schreiber.model import PATCHES, patch_type

ABUNDANCE = "Mean abundance, E[pi N]"
BOUNDARY = "Boundary between types of patch"
TYPE_EDGES = "Edge of the sources", "Edge of the deterministic sinks"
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
    # In an empty patch, selection is g'(0) of Appendix C. K / b turns that rate into an abundance.
    shortfall = land.selection(p) * land.capacity / land.birth
    yield from zeros(panel, "Edge of the range", y, np.where(p > 0, p * land.total(p), shortfall))


def faults_in_keys(figure, keys):
    """The legend must have its keys, and the only visible contours are the dashed boundaries."""
    entries = [text.get_text() for text in figure.legends[0].get_texts()]
    yield from (f"the legend lacks {key!r}" for key in keys if key not in entries)
    for line in (each for axes in figure.axes for each in axes.collections if each.get_gid()):
        is_dashed = line.get_alpha() != 0 and line.get_linestyle()[0][1] is not None
        if not (is_dashed if line.get_gid() in TYPE_EDGES else line.get_alpha() == 0):
            yield f"{line.get_gid()!r} is not drawn as the legend says"


def names_the_type(text, x, land):
    rates = (np.interp(x, PATCHES, rate) for rate in (land.deterministic, land.intrinsic))
    return text == patch_type(*rates) + "s"
