"""Digitised points, as each reader returns them."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from patchselect.core.errors import InputError
from patchselect.files._cells import as_number, looks_numeric

ALL_BARS = "Bars"  # the series name that selects all the bars in a panel

_AUTOMATIC_LABEL = re.compile(r"bar([0-9]{1,6})", re.IGNORECASE)
_DEFAULT_NAME = re.compile(r"default dataset|dataset ?[0-9]+", re.IGNORECASE)
_PATCH_LABEL = re.compile(r"patch[ _]*([0-9]{1,6})", re.IGNORECASE)


class Point(NamedTuple):
    """A digitised point. The panel and the series are as the user wrote them, or empty.

    The top of a bar may have no x. In that case `bar` is its index in the series, counted from 0.
    If no series is named and the figure has several, `heading` is tried as the name. It is the text
    above a table's only column of y, or "Bars" for a bar.
    """

    source: str  # the file, and where in it the series is named
    panel: str
    series: str
    x: float | None
    y: float
    se: float | None = None
    bar: int | None = None
    heading: str = ""


class LabelledBar(NamedTuple):
    """A bar as WebPlotDigitizer stores it, with a label in place of x."""

    source: str
    label: str
    height: float


def name_only_dataset(points: list[Point], series: str) -> list[Point]:
    """If a file has a single dataset, name it after the series in the file name.

    If the file name has no series, the dataset keeps its own name, unless that is
    WebPlotDigitizer's default.
    """
    names = {point.series for point in points}
    if len(names) == 1 and (series or _DEFAULT_NAME.fullmatch(points[0].series)):
        return [point._replace(series=series) for point in points]
    return points


def is_bar_label(text: str) -> bool:
    """Return whether some text names a bar, as Bar0 and Patch 1 do."""
    return bool(_AUTOMATIC_LABEL.fullmatch(text) or _PATCH_LABEL.fullmatch(text))


def bar_points(source: str, series: str, bars: Sequence[LabelledBar]) -> list[Point]:
    """Return the top of each bar, placed by its label, or by its order if it has none."""
    points: dict[tuple[float | None, int | None], Point] = {}
    for order, bar in enumerate(bars):
        x, number = place = _place(bar, order)
        if place in points:
            problem = f"{bar.label!r} refers to the same bar as an earlier label"
            raise InputError(f"{bar.source}: {problem}; label each bar with its value of x")
        points[place] = Point(source, "", series, x, bar.height, bar=number, heading=ALL_BARS)
    return list(points.values())


def _place(bar: LabelledBar, order: int) -> tuple[float | None, int | None]:
    """Return a bar's x, or else its number in its series."""
    if not bar.label:
        return None, order
    if match := _AUTOMATIC_LABEL.fullmatch(bar.label):
        return None, int(match[1])
    if match := _PATCH_LABEL.fullmatch(bar.label):
        return float(match[1]), None
    if looks_numeric(bar.label):
        return as_number(bar.label), None
    raise InputError(
        f"{bar.source}: the label {bar.label[:80]!r} does not say which bar this is; use its "
        "value of x, or Bar0, Bar1 and so on from the left"
    )
