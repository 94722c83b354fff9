"""A result drawn on a map."""

import math
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox

from patchselect.charts import style
from patchselect.charts._wording import shown
from patchselect.core._lattice import Lattice, find_lattice
from patchselect.core.arguments import Array
from patchselect.core.results import Chart, Table

_MAX_NAMED_ON_A_MAP = 30
_MAX_DOTS_ON_A_MAP = 3000  # with more, dots have no outline
_MAX_DOTS_ON_A_GRID = 100  # more are drawn as the cells of an image
_UNUSED_CELL = "#bbbbbb"

# Where a name may go: its offset from the dot in points, and its alignment across and upward.
_SIDES = [
    ((0, 7), "center", "bottom"),
    ((8, 0), "left", "center"),
    ((-8, 0), "right", "center"),
    ((0, -7), "center", "top"),
]


def draw_maps(chart: Chart, series: dict[str, Table], coordinates: Array) -> Figure:
    """Draw a map of the first quantity for each series."""
    column, label = next(iter(chart.panels.items()))
    columns = min(len(series), 3)
    rows = math.ceil(len(series) / columns)
    side = 5.6 if len(series) == 1 else 4.4
    figure, panels = style.panels(rows, columns, size=(side * columns + 0.6, 0.85 * side * rows))
    x, y = coordinates.T
    lattice = find_lattice(coordinates) if len(x) > _MAX_DOTS_ON_A_GRID else None
    for axes, (name, own) in zip(panels, series.items(), strict=False):
        if lattice and min(lattice.shape) > 1:
            drawn = _cells(axes, lattice, own[column])
        else:
            drawn = _dots(axes, x, y, own[column])
        figure.colorbar(drawn, label=shown(label), shrink=0.8)
        axes.ticklabel_format(style="plain")
        axes.locator_params(nbins=5)
        # A degree of longitude is shorter than one of latitude, by the cosine of the latitude.
        stretch = 1 / max(np.cos(np.radians(y.mean())), 0.05) if chart.on_globe else 1
        axes.set_aspect(stretch, adjustable="datalim")
        axes.margins(0.12 if len(x) <= _MAX_NAMED_ON_A_MAP else 0.03)
        east, north = ("Longitude", "Latitude") if chart.on_globe else ("x", "y")
        axes.set(title=shown(name), xlabel=east, ylabel=north)
    for unused in panels[len(series) :]:
        unused.remove()
    if any((own[column] == 0).any() for own in series.values()):
        style.legend(figure)
    if len(x) <= _MAX_NAMED_ON_A_MAP:
        figure.draw_without_rendering()
        for axes, own in zip(panels, series.values(), strict=False):
            _name_places(axes, own[chart.x], coordinates, own[column])
    return figure


def _name_places(axes: Axes, names: Array, coordinates: Array, values: Array) -> None:
    """Label each place, the most used first, on a side where the label overlaps nothing else."""
    radius = 5 * axes.figure.dpi / 72
    taken = [Bbox([at - radius, at + radius]) for at in axes.transData.transform(coordinates)]
    for place in np.argsort(-values):
        for offset, across, upward in _SIDES:
            look = {"textcoords": "offset points", "ha": across, "va": upward, "size": 7}
            label = axes.annotate(shown(names[place]), coordinates[place], offset, **look)
            if not label.get_window_extent().count_overlaps(taken):
                taken.append(label.get_window_extent())
                break
            label.remove()


def _cells(axes: Axes, lattice: Lattice, values: Array) -> Any:
    """Draw a raster, with its holes left blank."""
    image = np.full(lattice.shape, np.nan)
    top = values.max() or 1
    image[tuple(lattice.cells.T)] = np.where(values > 0, values, -top)  # below the scale
    low = lattice.origin - lattice.spacing / 2
    high = low + lattice.spacing * lattice.shape
    axes.plot([], [], "s", color=_UNUSED_CELL, label="Not used")  # for the legend alone
    return axes.imshow(
        image.T,
        colormaps[style.SEQUENTIAL].with_extremes(under=_UNUSED_CELL),
        vmin=0,
        vmax=top,
        extent=(low[0], high[0], low[1], high[1]),
        origin="lower",
        interpolation="nearest",
    )


def _dots(axes: Axes, x: Array, y: Array, values: Array) -> Any:
    used, size = values > 0, min(110, 16_000 / len(x))
    outline = 0.5 if len(x) <= _MAX_DOTS_ON_A_MAP else 0
    empty = {"marker": "x", "color": "#999999", "linewidths": 0.6}
    axes.scatter(x[~used], y[~used], size / 4, **empty, label="Not used")
    colours = {"cmap": style.SEQUENTIAL, "vmin": 0, "vmax": values.max() or 1}
    return axes.scatter(
        x[used], y[used], size, values[used], edgecolors=style.GREY, linewidths=outline, **colours
    )
