"""Copying one figure's curves, to draw them faintly behind those of another."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from matplotlib.container import ErrorbarContainer
from matplotlib.figure import Figure

from patchselect.audit._series import Panel, Piece, panels_of
from patchselect.core.arguments import Array

_LOOKS: dict[str, dict[str, Any]] = {
    "line": {"linewidth": 2.5},
    "markers": {"linestyle": "", "marker": "o", "markersize": 4.5, "markeredgewidth": 0},
    "bars": {"linestyle": "", "marker": "_", "markersize": 7, "markeredgewidth": 2},
}


class Curve(NamedTuple):
    kind: str
    colour: Any
    x: Array
    y: Array


class PanelCurves(NamedTuple):
    identity: tuple[str, ...]  # the panel's letter and the labels of its axes
    y_limits: tuple[float, float]
    curves: list[Curve]


def curves_of(figure: Figure) -> list[PanelCurves]:
    """Return each panel's curves, or nothing if the figure is a map or a diagram without axes."""
    panels = panels_of(figure)
    pieces = [[each for series in panel.series.values() for each in series] for panel in panels]
    is_map = any(piece.kind == "map" for own in pieces for piece in own)
    if is_map or not all(len(panel.axes.get_xticks()) for panel in panels):
        return []
    return [
        PanelCurves(
            _identity(panel),
            panel.axes.get_ylim(),
            [Curve(each.kind, _colour(each), each.x, each.y) for each in own if _is_curve(each)],
        )
        for panel, own in zip(panels, pieces, strict=True)
    ]


def draw_behind(figure: Figure, others: Sequence[PanelCurves]) -> None:
    """Draw curves in the panels that show the same quantities, and make room for them."""
    axes_of = {_identity(panel): panel.axes for panel in panels_of(figure)} if others else {}
    for other in others:
        if axes := axes_of.get(other.identity):
            x_limits, y_limits = axes.get_xlim(), (*axes.get_ylim(), *other.y_limits)
            for kind, colour, x, y in other.curves:
                axes.plot(x, y, color=colour, alpha=0.25, zorder=1.5, **_LOOKS[kind])
            axes.set(xlim=x_limits, ylim=(min(y_limits), max(y_limits)))


def _identity(panel: Panel) -> tuple[str, ...]:
    return panel.letter, panel.axes.get_xlabel(), panel.axes.get_ylabel()


def _is_curve(piece: Piece) -> bool:
    """Return whether a piece shows data, unlike an area or a line that spans its panel."""
    if piece.kind == "line" and not isinstance(piece.artist, ErrorbarContainer):
        return bool(piece.artist.get_transform() == piece.artist.axes.transData)
    return piece.kind in _LOOKS


def _colour(piece: Piece) -> Any:
    artist = piece.artist.lines[0] if isinstance(piece.artist, ErrorbarContainer) else piece.artist
    return artist.get_color() if hasattr(artist, "get_color") else "black"
