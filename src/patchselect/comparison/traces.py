"""A panel's series as a digitiser would trace them: as lines, in fractions of the axes."""

import re
import unicodedata
from typing import Any, NamedTuple

import numpy as np
from matplotlib.collections import QuadMesh
from matplotlib.contour import ContourSet

from patchselect.audit._series import Panel, Piece, plain
from patchselect.comparison.points import ALL_BARS
from patchselect.core.arguments import Array

_GREEK = {"rho": "ρ", "sigma": "σ", "alpha": "α", "delta": "δ"}


class Trace(NamedTuple):
    """The line pieces of one series, each as rows of x, y and the standard error of y."""

    name: str
    pieces: list[Array]
    is_bars: bool = False  # each piece is then the top edge of an upright bar

    def has_name(self, name: str) -> bool:
        """Return whether this is its full name, apart from case, spaces and markup."""
        return _normalised(self.name) == _normalised(name)

    @property
    def short_names(self) -> list[str]:
        """The parts of the name between commas, and of those between equals signs or brackets."""
        return [*self.name.split(","), *re.split(r"[,=]| \(", self.name)]


def traces(panel: Panel) -> list[Trace]:
    """Return the series that points can be compared with. Maps and areas are not among them."""
    found: dict[str, list[Array]] = {}
    for name, pieces in panel.series.items():
        for piece in (each for each in pieces if each.kind not in ("map", "area")):
            for each in [name, ALL_BARS] if piece.kind == "bars" else [name]:
                found.setdefault(each, []).extend(_as_lines(panel, piece))
    bars = _series_of_upright_bars(panel)
    return [Trace(name, pieces, name in bars) for name, pieces in found.items()]


def bar_centres(series: Trace) -> Array:
    """Return the x of the middle of each bar, in the order of the series' pieces."""
    return np.array([piece[:, 0].mean() for piece in series.pieces])


def traces_named(panel: Panel, name: str) -> list[Trace]:
    """Return the series that match a name. A full name takes priority over a short one."""
    known = traces(panel)
    whole = [each for each in known if each.has_name(name)]
    return whole or [
        each for each in known if _normalised(name) in map(_normalised, each.short_names)
    ]


def fractions(panel: Panel, xy: Any) -> Array:
    """Convert data coordinates to fractions of the axes, allowing for logarithmic scales."""
    return (panel.axes.transScale + panel.axes.transLimits).transform(np.array(xy, float))


def computed_range(panel: Panel) -> Array:
    """Return the lowest and highest (x, y) computed. Only a map has a range of y."""
    ends = fractions(panel, panel.axes.dataLim.get_points())
    if not any(isinstance(each, QuadMesh | ContourSet) for each in panel.axes.collections):
        ends[:, 1] = -np.inf, np.inf
    return ends


def _series_of_upright_bars(panel: Panel) -> set[str]:
    if any(getattr(each, "orientation", "") == "horizontal" for each in panel.axes.containers):
        return set()
    kinds = {name: {piece.kind for piece in pieces} for name, pieces in panel.series.items()}
    names = {name for name in kinds if kinds[name] == {"bars"}}
    return names if ALL_BARS in kinds else names | {ALL_BARS}


def _as_lines(panel: Panel, piece: Piece) -> list[Array]:
    """Convert a piece to lines.

    Markers in order of increasing x are joined, since the paper's points may lie between ours.
    Markers in a scatter plot stay separate.
    """
    x, y, se = np.broadcast_arrays(piece.x, piece.y, np.nan_to_num(piece.se))
    if piece.kind == "bars":  # its top edge
        x, y, se = x + np.array([-0.5, 0.5]) * piece.width, y.repeat(2), se.repeat(2)
    low, placed, high = (fractions(panel, np.c_[x, y + side * se]) for side in (-1, 0, 1))
    rows = np.c_[placed, np.abs(high - low)[:, 1] / 2]
    is_cloud = piece.kind == "markers" and not (np.diff(x) > 0).all()
    return list(rows[:, None]) if is_cloud else [rows]


def _normalised(name: str) -> str:
    """Return a name in the form in which names are compared."""
    text = unicodedata.normalize("NFKC", plain(name)).casefold()
    for word, letter in _GREEK.items():
        text = text.replace(letter, word)
    return re.sub(r"[\s_,=:^-]", "", text)
