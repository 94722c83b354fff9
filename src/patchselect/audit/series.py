"""The series that one of our figures draws, by panel and by name.

A series is named by its artist's `gid`, or else by its legend label. One with neither takes the
label of another that looks the same, as it would for a reader of the legend.
"""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import QuadMesh
from matplotlib.container import BarContainer, ErrorbarContainer
from matplotlib.contour import ContourSet
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from patchselect.core.arguments import Array

_GREEK = {"rho": "ρ", "sigma": "σ", "alpha": "α", "delta": "δ"}


@dataclass
class Series:
    """Pieces of line, as rows of x, y and the standard error of y, in fractions of the axes."""

    name: str
    pieces: list[Array] = field(default_factory=list)

    @property
    def short_names(self) -> list[str]:
        """The parts of the name between commas, and of those between equals signs or brackets."""
        return [*self.name.split(","), *re.split(r"[,=]| \(", self.name)]


@dataclass
class Panel:
    """One panel of a figure. Its letter is empty if it is the only one."""

    letter: str
    axes: Axes
    series: list[Series]

    def fractions(self, xy: Any) -> Array:
        """Return where data lie in fractions of the axes, which is logarithmic where they are."""
        return _fractions(self.axes, xy)

    def computed_range(self) -> Array:
        """Return the lowest and highest (x, y) computed. Only a map has a range of y."""
        ends = self.fractions(self.axes.dataLim.get_points())
        if not any(isinstance(each, QuadMesh | ContourSet) for each in self.axes.collections):
            ends[:, 1] = -np.inf, np.inf
        return ends

    def named(self, name: str) -> list[Series]:
        """Return the series that a user may mean. A whole name wins over a short one."""
        whole = [each for each in self.series if folded(each.name) == folded(name)]
        return whole or [
            each for each in self.series if folded(name) in map(folded, each.short_names)
        ]


def plain(label: str) -> str:
    """Return a label as it would be typed, without the markup of mathematics."""
    text = re.sub(r"\\(mathrm|mathcal|hat|tilde|bar) ?|[${}\\]", "", label)
    return re.sub(r"(?<=\w)_(?=\w)", "", " ".join(text.split()))


def folded(name: str) -> str:
    """Return a name in the form in which names are compared."""
    text = unicodedata.normalize("NFKC", plain(name)).casefold()
    for word, letter in _GREEK.items():
        text = text.replace(letter, word)
    return re.sub(r"[\s_,=:^-]", "", text)


def panels_of(figure: Figure) -> list[Panel]:
    """Return a figure's panels with their series."""
    legend = {
        _look(line): _name(line) for axes in figure.axes for line in axes.lines if _name(line)
    }
    panels = []
    for axes in (each for each in figure.axes if each.get_label() != "<colorbar>"):
        axes.get_xlim(), axes.get_ylim()  # settles any limits that are still to be scaled
        series: dict[str, Series] = {}
        for name, piece in _pieces(axes, legend):
            if name and np.isfinite(piece[:, :2]).all(axis=1).any():
                series.setdefault(plain(name), Series(plain(name))).pieces.append(piece)
        letter = re.match(r"[A-Z](?=  )", axes.get_title("left"))  # as `style.title` writes it
        panels.append(Panel(letter[0] if letter else "", axes, list(series.values())))
    return panels


def _pieces(axes: Axes, legend: dict[Any, str]) -> Iterator[tuple[str, Array]]:
    """Yield each line, line with error bars, top of a bar and contour, with its name."""
    in_containers = {artist for each in axes.containers for artist in each.get_children()}
    for line in (each for each in axes.lines if each not in in_containers):
        name = _name(line) or legend.get(_look(line), "")
        yield from ((name, piece) for piece in _joined(line, _place(axes, line)))
    for each in axes.containers:
        if isinstance(each, ErrorbarContainer):
            line, _, (bars,) = each.lines
            ends = [
                _fractions(axes, bar)[:, 1] if len(bar) else [0, 0] for bar in bars.get_segments()
            ]
            placed = _place(axes, line)
            placed[:, 2] = np.ptp(np.array(ends), axis=1) / 2
            yield from ((line.get_gid() or _name(each), piece) for piece in _joined(line, placed))
        elif isinstance(each, BarContainer):
            for bar in each:
                top = [[bar.get_x() + side * bar.get_width(), bar.get_height()] for side in (0, 1)]
                piece = _exact(_fractions(axes, top))
                yield from [(_name(each), piece), ("Bars", piece)]
    for each in axes.collections:
        if isinstance(each, ContourSet) and not each.filled:
            paths = (xy for level in each.allsegs for xy in level if len(xy))
            yield from ((_name(each), _exact(_fractions(axes, xy))) for xy in paths)


def _joined(line: Line2D, placed: Array) -> list[Array]:
    """Join markers that run along an axis, as the paper's may lie between ours; not a cloud."""
    if line.get_linestyle() != "None" or (np.diff(placed[:, 0]) > 0).all():
        return [placed]
    return list(placed[:, None])


def _place(axes: Axes, line: Line2D) -> Array:
    to_fractions = line.get_transform() + axes.transAxes.inverted()
    return _exact(to_fractions.transform(line.get_xydata()))


def _fractions(axes: Axes, xy: Any) -> Array:
    return (axes.transScale + axes.transLimits).transform(np.array(xy, float))


def _exact(xy: Array) -> Array:
    """Add a standard error of 0 to each point."""
    return np.column_stack([xy, np.zeros(len(xy))])


def _name(artist: Any) -> str:
    if hasattr(artist, "get_gid") and artist.get_gid():  # a container has no gid
        return artist.get_gid()
    label = artist.get_label() or ""
    return "" if label.startswith("_") else label  # matplotlib's mark of an artist with no label


def _look(line: Line2D) -> tuple[Any, ...]:
    return line.get_color(), line.get_linestyle(), line.get_marker(), line.get_markerfacecolor()
