"""Setting a user's points against one of our figures, and drawing them on it."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from patchselect.audit.comparison.gaps import Gaps, measure
from patchselect.audit.comparison.supplied import Point
from patchselect.audit.comparison.traces import (
    Trace,
    computed_range,
    fractions,
    traces,
    traces_named,
)
from patchselect.audit.series import Panel, panels_of
from patchselect.core.arguments import Array
from patchselect.core.errors import InputError, suggest

_MARKS = {"marker": "+", "linestyle": "", "markersize": 5, "zorder": 10, "clip_on": False}
_TOO_FAR = "#C00000"


def compare(
    figure: Figure, points: Sequence[Point], digitising_error: float
) -> list[dict[str, Any]]:
    """Return a row for each series that has points, and draw the points on the figure."""
    panels = panels_of(figure)
    groups: dict[tuple[str, str], tuple[Panel, Trace, list[Point]]] = {}
    meant: dict[tuple[str, str], tuple[Panel, Trace]] = {}
    for point in points:
        if (point.panel, point.series) not in meant:
            meant[point.panel, point.series] = _meant(panels, point)
        panel, series = meant[point.panel, point.series]
        _, _, members = groups.setdefault((panel.letter, series.name), (panel, series, []))
        members.append(point)
    rows = [_compare_series(*groups[key], digitising_error) for key in sorted(groups)]
    figure.suptitle(
        "Crosses are digitised points. Red ones lie further off than error allows.", size=9
    )
    return rows


def _compare_series(
    panel: Panel, series: Trace, points: list[Point], digitising_error: float
) -> dict[str, Any]:
    data = np.array([[point.x, point.y] for point in points])
    error_bars = np.array([[0, point.se] for point in points], float)  # NaN where there is none
    placed = fractions(panel, data)
    low, high = computed_range(panel)
    inside = ((placed >= low - digitising_error) & (placed <= high + digitising_error)).all(axis=1)
    errors = np.abs(fractions(panel, data + error_bars) - placed)[:, 1]
    gaps = measure(series, placed[inside], errors[inside], digitising_error)
    _draw(panel, placed[inside], gaps)
    return {
        "panel": panel.letter,
        "series": series.name,
        "points": int(inside.sum()),
        "largest_gap": gaps.gap.max() if inside.any() else np.nan,
        "rms_gap": np.sqrt(np.mean(gaps.gap**2)) if inside.any() else np.nan,
        "verdict": gaps.verdict,
        "beyond_range": int((~inside).sum()),
    }


def _draw(panel: Panel, placed: Array, gaps: Gaps) -> None:
    """Mark each point, and join it to our series. One off the axes is shown at their edge."""
    shown, too_far = np.clip(placed, -0.02, 1.02), gaps.gap > gaps.allowed
    on_axes = {
        "transform": panel.axes.transAxes,
        "scalex": False,
        "scaley": False,
        "in_layout": False,
    }
    for chosen, colour in ((~too_far, "black"), (too_far, _TOO_FAR)):
        panel.axes.plot(*shown[chosen].T, color=colour, **_MARKS, **on_axes)
        for point, nearest in zip(shown[chosen], gaps.nearest[chosen], strict=True):
            panel.axes.plot(*np.transpose([point, nearest]), color=colour, lw=0.6, **on_axes)


def _meant(panels: list[Panel], point: Point) -> tuple[Panel, Trace]:
    """Return the one series that a point belongs to."""
    chosen = [panel for panel in panels if point.panel in ("", panel.letter)]
    if not chosen:
        known = ", ".join(panel.letter for panel in panels)
        has = f"its panels are {known}" if known else "it has one panel, with no letter"
        raise InputError(f"{point.source}: the figure has no panel {point.panel}; {has}")
    fits = [
        (panel, series)
        for panel in chosen
        for series in (traces_named(panel, point.series) if point.series else traces(panel))
    ]
    if len(fits) == 1:
        return fits[0]
    letters = list(dict.fromkeys(panel.letter for panel, _ in fits))
    names = list(dict.fromkeys(f'"{series.name}"' for panel in chosen for series in traces(panel)))
    if point.series and len(letters) > 1:
        problem = f"{point.series!r} is in the panels {', '.join(letters)}; "
        problem += "add the letter to the file's name, or a column `panel`"
    elif not names:
        problem = "this figure has no series to compare; only an image of it can be shown"
    elif not point.series:
        problem = (
            f"name the series at the end of the file's name, after a _. Allowed: {', '.join(names)}"
        )
    else:
        found = "fits several series" if fits else "is no series here"
        problem = f"{point.series!r} {found}; {suggest(point.series, names)}"
    raise InputError(f"{point.source}: {problem}")
