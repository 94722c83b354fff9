"""The style shared by all figures.

A figure is drawn at the size at which it is printed: at most 180 mm wide, with no text under 7 pt.
Its colours are safe for colour-blind readers, and its series differ in shape as well.
"""

import io
import warnings
from collections.abc import Mapping
from string import ascii_uppercase
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.contour import ContourSet
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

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

WIDTH = 180 / 25.4
"""The greatest width of a figure, in inches."""
ADDITION = "Our addition: "  # starts the title of a panel that the paper does not have

_DPI = 180
_SMALL = 7  # points
_ZERO_WIDTH_SPACE = "\u200b"
_SETTINGS = {
    "font.size": 8,
    "axes.titlesize": 8,
    "figure.titlesize": 8,
    "legend.fontsize": _SMALL,
    "xtick.labelsize": _SMALL,
    "ytick.labelsize": _SMALL,
    "axes.titlelocation": "left",
    "axes.formatter.useoffset": False,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.linewidth": 0.6,
    **{f"{axis}tick.{kind}.width": 0.6 for axis in "xy" for kind in ("major", "minor")},
    **{f"{axis}tick.major.size": 3 for axis in "xy"},
    "legend.frameon": False,
    "legend.handlelength": 2.6,
    "lines.linewidth": 1.2,
    "lines.markersize": 3.2,
    "lines.markeredgewidth": 0.7,
    "hatch.linewidth": 0.5,
    "pdf.fonttype": 42,  # TrueType, since many journals refuse Type 3
    "ps.fonttype": 42,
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

    def savefig(self, *arguments: Any, **options: Any) -> None:
        """Reapply our settings, since fonts are embedded after the figure has been drawn."""
        with matplotlib.rc_context(_SETTINGS):
            super().savefig(*arguments, **options)

    def _repr_png_(self) -> bytes:
        return render(self, "png")


def use_settings() -> None:
    """Replace matplotlib's settings, so that a user's own cannot change tracked figures."""
    matplotlib.rcdefaults()
    matplotlib.rcParams.update(_SETTINGS)


def panels(
    rows: int = 1, columns: int = 1, size: tuple[float, float] | None = None, **shared: Any
) -> tuple[Figure, list[Axes]]:
    """Return a figure and its panels in reading order.

    `size` is the width and height in inches. A width greater than `WIDTH` is reduced to that.
    """
    use_settings()
    width, height = size or (1.6 + 2.8 * columns, 0.6 + 2.2 * rows)
    figure = _Figure(figsize=(min(width, WIDTH), height), layout="constrained")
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
    axes.set_title(rf"$\mathbf{{{ascii_uppercase[index % 26]}}}$   {text}")


def title_addition(axes: Axes, index: int, text: str) -> None:
    """Set the title of a panel that the paper does not have, and make the panel quieter."""
    title(axes, index, ADDITION + text)
    axes.set_title(axes.get_title("left"), color=GREY)
    axes.set_facecolor("#F5F5F5")


def shade(axes: Axes, start: float, stop: float, name: str) -> None:
    """Shade a range of x behind the data, as a series with this name. It is not in the legend."""
    axes.axvspan(start, stop, color="#E3E3E3", linewidth=0, zorder=0, gid=name)


def name_series(axes: Axes, names: Mapping[Line2D, str]) -> None:
    """Write a name to the right of each line's last point, in place of a legend.

    Call it once the panel has its limits and scales. Names are moved apart if they would collide.
    """
    ends = {
        line: np.ma.compress_rows(np.ma.masked_invalid(line.get_xydata()))[-1] for line in names
    }
    axes.get_ylim()  # forces any pending autoscaling
    to_fractions = axes.transScale + axes.transLimits
    panel_height = 0.8 * 72 * axes.get_position().height * axes.figure.get_figheight()  # about
    heights = {line: to_fractions.transform(end)[1] * panel_height for line, end in ends.items()}
    above = -np.inf
    for line in sorted(names, key=heights.__getitem__):
        above = max(heights[line], above + 1.1 * _SMALL)
        place = {"xytext": (5, above - heights[line]), "textcoords": "offset points"}
        look = {"color": line.get_color(), "size": _SMALL, "va": "center"}
        axes.annotate(names[line], tuple(ends[line]), **place, **look)


def legend(figure: Figure, *sources: Axes, columns: int = 5) -> None:
    """Put one legend for the panels below them, where it cannot cover data."""
    entries: dict[str, Any] = {}
    for axes in sources or figure.axes:
        handles, labels = axes.get_legend_handles_labels()
        entries |= dict(zip(labels, handles, strict=True))
    figure.legend(entries.values(), entries, loc="outside lower center", ncols=columns)


def name_region(axes: Axes, x: float, y: float, text: str, **options: Any) -> None:
    """Write a region's name on it, legibly over any colour."""
    box = {"boxstyle": "round,pad=0.2", "facecolor": "white", "alpha": 0.85, "linewidth": 0}
    axes.text(x, y, text, ha="center", va="center", size=_SMALL, bbox=box, **options)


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
        figure.savefig(buffer, format=kind, dpi=_DPI, metadata=undated)
    # Keep this layout for the next format. The engine "none" would keep it too, but draw twice.
    figure.set_layout_engine(None)
    return buffer.getvalue()
