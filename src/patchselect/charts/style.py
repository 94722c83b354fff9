"""The style shared by all figures: colour-blind-safe, with series differing in shape as well."""

import io
import warnings
from string import ascii_uppercase
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.contour import ContourSet
from matplotlib.figure import Figure

COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000")
"""The colours of series: Okabe and Ito's palette."""
MARKERS = ("o", "s", "^", "D", "v", "P")
LINES = ("-", "--", ":", "-.", (0, (5, 1, 1, 1, 1, 1)))
GREY = "#555555"
"""The colour of whatever is secondary."""
SEQUENTIAL = "YlGnBu"
"""The colour map for amounts."""
DIVERGING = "PuOr_r"
"""The colour map for values on both sides of zero."""
GUIDE: dict[str, Any] = {"color": GREY, "linestyle": "--", "linewidth": 0.8}
"""The options for drawing a reference line."""

_ZERO_WIDTH_SPACE = "\u200b"
_SETTINGS = {
    "font.size": 9,
    "axes.titlesize": 9.5,
    "axes.titlelocation": "left",
    "axes.formatter.useoffset": False,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "legend.frameon": False,
    "lines.markersize": 4,
    "svg.hashsalt": "patchselect",
}


def series(index: int, *, marker: bool = True, line: bool = True) -> dict[str, Any]:
    """Return the colour, marker and line style of the index-th series."""
    return {
        "color": COLOURS[index % len(COLOURS)],
        "marker": MARKERS[index % len(MARKERS)] if marker else "",
        "linestyle": LINES[index % len(LINES)] if line else "",
    }


class _Figure(Figure):
    """A figure that displays in a notebook without being registered with pyplot."""

    def draw(self, renderer: Any) -> None:
        """Reapply our settings, since ticks are created now, when the caller's may be active."""
        with matplotlib.rc_context(_SETTINGS):
            super().draw(renderer)

    def _repr_png_(self) -> bytes:
        return render(self, "png")


def use_settings() -> None:
    """Replace matplotlib's settings, so that a user's own cannot change tracked figures."""
    matplotlib.rcdefaults()
    matplotlib.rcParams.update(_SETTINGS)


def panels(
    rows: int = 1, columns: int = 1, size: tuple[float, float] | None = None, **shared: Any
) -> tuple[Figure, list[Axes]]:
    """Return a figure and its panels in reading order."""
    use_settings()
    figure = _Figure(figsize=size or (1.6 + 3.2 * columns, 0.9 + 2.6 * rows), layout="constrained")
    return figure, list(figure.subplots(rows, columns, squeeze=False, **shared).flat)


def filled_contours(
    axes: Axes, x: Any, y: Any, values: Any, levels: Any, **options: Any
) -> ContourSet:
    """Draw filled contours that keep their grid of values, for the figure's source data.

    Values below the lowest level are left white, and are kept as that level.
    """
    filled = axes.contourf(x, y, values, levels=levels, **options)
    filled.cells = x, y, np.maximum(values, levels[0])
    return filled


def title(axes: Axes, index: int, text: str = "") -> None:
    """Set a panel's title, starting with its letter."""
    axes.set_title(f"{ascii_uppercase[index % 26]}   {text}")


def legend(figure: Figure, *sources: Axes, columns: int = 5) -> None:
    """Put one legend for the panels below them, where it cannot cover data."""
    entries: dict[str, Any] = {}
    for axes in sources or figure.axes:
        handles, labels = axes.get_legend_handles_labels()
        entries |= dict(zip(labels, handles, strict=True))
    figure.legend(entries.values(), entries, loc="outside lower center", ncols=columns)


def name_region(axes: Axes, x: float, y: float, text: str, **options: Any) -> None:
    """Write a region's name on it, legibly over any colour."""
    box = {"boxstyle": "round,pad=0.2", "facecolor": "white", "alpha": 0.8, "linewidth": 0}
    axes.text(x, y, text, ha="center", va="center", fontsize=8, bbox=box, **options)


def literal(text: object) -> str:
    """Keep a user's text from being read as mathematics, or hidden from a legend."""
    escaped = str(text).replace("$", r"\$")
    # A legend skips a label that starts with an underscore.
    return _ZERO_WIDTH_SPACE + escaped if escaped.startswith("_") else escaped


def render(figure: Figure, kind: str) -> bytes:
    """Return the figure as "png", "pdf" or "svg", with no date, so that rebuilds are identical."""
    buffer = io.BytesIO()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        undated = {"pdf": {"CreationDate": None}, "svg": {"Date": None}}.get(kind, {})
        figure.savefig(buffer, format=kind, dpi=150, metadata=undated)
    # Keep this layout for the next format. The engine "none" would keep it too, but draw twice.
    figure.set_layout_engine(None)
    return buffer.getvalue()
