"""Extracting what a finished figure shows, by panel and by series.

A series is named by its artist's `gid`, or else by its legend label. If it has neither, it takes
the label of another series drawn in the same style, as a reader of the legend would assume. Failing
that, it takes the label of the vertical axis. A map is named by its colour bar.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PathCollection, PolyCollection, QuadMesh
from matplotlib.container import BarContainer, ErrorbarContainer
from matplotlib.contour import ContourSet
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from patchselect.charts.style import ADDITION
from patchselect.core.arguments import Array

Kind = Literal["line", "markers", "bars", "area", "map"]
_LETTER = re.compile(r"(?:\$\\mathbf\{)?([A-Z])(?:\}\$)?  ")  # as `style.title` writes it, or plain
MAP_SIDE = 31  # the maximum number of cells read along each side of a map


class Piece(NamedTuple):
    """One line, set of markers, bar, outline or map, in the units of the axes."""

    artist: Any
    kind: Kind
    x: Array
    y: Array
    se: Array | float = np.nan  # half the length of each error bar
    value: Array | float = np.nan  # of a map's cell, or the size of a dot or line
    width: float = 0.0  # of a bar


@dataclass
class Panel:
    """One panel, with the pieces of each series by name. A lone panel has no letter."""

    letter: str
    axes: Axes
    series: dict[str, list[Piece]] = field(default_factory=dict)

    @property
    def is_addition(self) -> bool:
        """Whether we have added this panel to those of the paper."""
        return ADDITION in self.axes.get_title("left")


def plain(label: str) -> str:
    """Return a label as it would be typed, without the markup of mathematics."""
    text = re.sub(r"\\(mathrm|mathbf|mathcal|hat|tilde|bar) ?|[${}\\]", "", label)
    return re.sub(r"(?<=\w)_(?=\w)", "", " ".join(text.split()))


def panels_of(figure: Figure) -> list[Panel]:
    """Return a figure's panels with their series."""
    lines = [line for axes in figure.axes for line in axes.lines]
    legend = {_line_style(line): _name(line) for line in lines if _name(line)}
    panels = []
    for axes in (each for each in figure.axes if each.get_label() != "<colorbar>"):
        axes.get_xlim(), axes.get_ylim()  # forces any pending autoscaling
        letter = _LETTER.match(axes.get_title("left"))
        panel = Panel(letter[1] if letter else "", axes)
        for name, piece in (*_lines(axes, legend), *_containers(axes), *_shapes(axes)):
            if np.isfinite(piece.x + piece.y).any():
                name = plain(name or axes.get_ylabel() or "Unnamed")
                panel.series.setdefault(name, []).append(piece)
        panels.append(panel)
    return panels


def _lines(axes: Axes, legend: dict[Any, str]) -> Iterator[tuple[str, Piece]]:
    """Yield each line without error bars. A line that spans the panel is included only if named.

    Such a line is represented by its two ends.
    """
    in_containers = {artist for each in axes.containers for artist in each.get_children()}
    lines = [line for line in axes.lines if line not in in_containers]
    # If the lines of one series differ in width, as the edges of a graph may, widths are data.
    widths = {(_name(line), line.get_linewidth()) for line in lines if _name(line)}
    widths_are_data = len(widths) > len(dict(widths))
    for line in lines:
        name, piece = _name(line) or legend.get(_line_style(line), ""), _line(axes, line)
        if widths_are_data:
            piece = piece._replace(value=line.get_linewidth())
        if name or line.get_transform() == axes.transData:
            yield name, piece


def _line(axes: Axes, line: Line2D) -> Piece:
    xy = np.asarray(line.get_xydata())
    if line.get_transform() != axes.transData:
        xy = (line.get_transform() - axes.transData).transform(xy)
    return Piece(line, "markers" if line.get_linestyle() == "None" else "line", *xy.T)


def _containers(axes: Axes) -> Iterator[tuple[str, Piece]]:
    """Yield each line with error bars, and the middle of the end of each bar."""
    for each in axes.containers:
        if isinstance(each, ErrorbarContainer) and each.lines[0]:
            line, _, bars = each.lines
            piece = _line(axes, line)._replace(artist=each)
            if each.has_yerr:
                ends = [bar[:, 1] if len(bar) else [np.nan] for bar in bars[-1].get_segments()]
                if len(ends) == len(piece.x):
                    piece = piece._replace(se=np.array([np.ptp(end) / 2 for end in ends]))
            yield line.get_gid() or _name(each), piece
        elif isinstance(each, BarContainer):
            for bar in each:
                x, y = bar.get_center()
                if each.orientation == "horizontal":
                    x = bar.get_x() + bar.get_width()
                else:
                    y = bar.get_y() + bar.get_height()
                yield (
                    _name(each),
                    Piece(bar, "bars", np.array([x]), np.array([y]), width=bar.get_width()),
                )


def _shapes(axes: Axes) -> Iterator[tuple[str, Piece]]:
    """Yield each map, contour line and set of dots, and the outline of each named area."""
    for each in axes.collections:
        if isinstance(each, QuadMesh):
            corners = each.get_coordinates()
            centres = (corners[:-1, :-1] + corners[1:, 1:]) / 2
            yield _map(each, centres[..., 0], centres[..., 1], each.get_array())
        elif isinstance(each, ContourSet) and each.filled and hasattr(each, "cells"):
            x, y, values = each.cells  # kept by `style.filled_contours`
            across, up = np.meshgrid(x, y)
            yield _map(each, across, up, values)
        elif isinstance(each, ContourSet) and not each.filled and _name(each):
            paths = (xy for level in each.allsegs for xy in level)
            yield from ((_name(each), Piece(each, "line", *xy.T)) for xy in paths)
        elif isinstance(each, PathCollection):
            x, y = np.ma.filled(each.get_offsets(), np.nan).T
            areas = each.get_sizes() / _area_of_one(axes) if each.get_sizes().size > 1 else np.nan
            yield _name(each), Piece(each, "markers", x, y, value=areas)
        elif isinstance(each, PolyCollection) and _name(each):
            yield from ((_name(each), _outline(each, path.vertices)) for path in each.get_paths())
    for patch in axes.patches:
        if _name(patch):
            corners = (patch.get_transform() - axes.transData).transform(patch.get_path().vertices)
            if len(corners) and np.ptp(corners, axis=0).all():
                yield _name(patch), _outline(patch, corners)


def _map(artist: Any, x: Array, y: Array, values: Any) -> tuple[str, Piece]:
    """Return a map's name and an evenly spaced sample of its cells, including the edge cells."""
    values = np.ma.filled(np.ma.asarray(values, float), np.nan).reshape(x.shape)
    kept = [np.linspace(0, size - 1, min(size, MAP_SIDE)).round().astype(int) for size in x.shape]
    x, y, values = (grid[np.ix_(*kept)].ravel() for grid in (x, y, values))
    bar = artist.colorbar
    name = (bar.ax.get_ylabel() or bar.ax.get_xlabel()) if bar else ""
    return name or _name(artist) or "Map", Piece(artist, "map", x, y, value=values)


def _outline(artist: Any, corners: Array) -> Piece:
    return Piece(artist, "area", *np.reshape(list(dict.fromkeys(map(tuple, corners))), (-1, 2)).T)


def _area_of_one(axes: Axes) -> float:
    """Return the area of the dot that the figure's legend labels as "1 ...", or else 1."""
    for legend in axes.figure.legends:
        for handle, text in zip(legend.legend_handles, legend.get_texts(), strict=True):
            if isinstance(handle, Line2D) and text.get_text().startswith("1 "):
                return handle.get_markersize() ** 2
    return 1.0


def _name(artist: Any) -> str:
    if hasattr(artist, "get_gid") and artist.get_gid():  # a container has no gid
        return artist.get_gid()
    label = artist.get_label() or ""
    return "" if label.startswith("_") else label  # matplotlib's prefix for unlabelled artists


def _line_style(line: Line2D) -> tuple[str, ...]:
    look = line.get_color(), line.get_linestyle(), line.get_marker(), line.get_markerfacecolor()
    return tuple(map(str, look))
