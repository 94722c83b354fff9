"""What a second implementation can say of a figure. Names are as in the figure's source data.

A tolerance is for numerical or sampling error. The source data's own rounding is added to it.
"""

from typing import NamedTuple


class Labels(NamedTuple):
    """A panel's words, without its letter or the markup of mathematics, and its scales."""

    title: str
    x: str
    y: str
    x_scale: str = "linear"
    y_scale: str = "linear"


class Key(NamedTuple):
    """A legend entry that stands for series of other names, or shows only part of a look."""

    series: str | tuple[str, ...]
    shares: str = "all"  # what the entry has in common with them: "all", "shape" or "colour"

    @property
    def all_series(self):
        return (self.series,) if isinstance(self.series, str) else self.series


class Point(NamedTuple):
    """A point of a series. Give all that the series has at this x, or a y of NaN for none."""

    panel: str
    series: str
    x: float
    y: float
    tolerance: float = 0.0  # of y
    se: tuple[float, float] | None = None  # the least and most half-length of its error bar


class Cell(NamedTuple):
    """A cell of a map that the source data keep. Its value is NaN if it is left blank."""

    panel: str
    series: str
    x: float
    y: float
    value: float
    tolerance: float = 0.0


class OnCurve(NamedTuple):
    """A place that a line must pass, for a line whose own vertices are arbitrary."""

    panel: str
    series: str
    x: float
    y: float
    tolerance: float = 0.002  # in fractions of the axes


class Verticals(NamedTuple):
    """Where all the vertical lines of a series stand."""

    panel: str
    series: str
    x: list[float]
    tolerance: float = 0.0
