"""Matching each digitised point to one of our series."""

from collections.abc import Sequence
from typing import NamedTuple

from patchselect.audit._series import Panel
from patchselect.comparison.points import Point
from patchselect.comparison.traces import Trace, traces, traces_named
from patchselect.core.errors import InputError, suggest


class Match(NamedTuple):
    """One of our series, and the user's points for it."""

    panel: Panel
    series: Trace
    points: list[Point]


def match_points(panels: list[Panel], points: Sequence[Point]) -> list[Match]:
    """Return the points by series, in the order of the panels' letters and the series' names."""
    matches: dict[tuple[str, str], Match] = {}
    meant: dict[tuple[str, str, str, bool], tuple[Panel, Trace]] = {}
    for point in points:
        named = point.panel, point.series, point.heading, point.bar is None
        if named not in meant:
            meant[named] = _find_series(panels, point)
        panel, series = meant[named]
        if point.bar is not None and not series.is_bars:
            raise InputError(
                f"{point.source}: contains bars, which have no x, but {series.name!r} is not drawn "
                "as upright bars; digitise it on XY axes"
            )
        match = matches.setdefault((panel.letter, series.name), Match(panel, series, []))
        match.points.append(point)
    return [matches[key] for key in sorted(matches)]


def _find_series(panels: list[Panel], point: Point) -> tuple[Panel, Trace]:
    """Return the one series that a point belongs to."""
    chosen = [panel for panel in panels if point.panel in ("", panel.letter)]
    if not chosen:
        known = ", ".join(panel.letter for panel in panels)
        has = f"its panels are {known}" if known else "it has one panel, with no letter"
        raise InputError(f"{point.source}: the figure has no panel {point.panel}; {has}")
    name = point.series or point.heading
    every = [(panel, series) for panel in chosen for series in traces(panel)]
    fits = [(panel, series) for panel in chosen for series in traces_named(panel, name) if name]
    # Across panels too a full name comes before part of one, and users digitise the paper's panels.
    fits = [(panel, series) for panel, series in fits if series.has_name(name)] or fits
    fits = [(panel, series) for panel, series in fits if not panel.is_addition] or fits
    if not point.series and len(every) == 1:
        return every[0]
    if len(fits) == 1:
        return fits[0]
    letters = list(dict.fromkeys(panel.letter for panel, _ in fits))
    names = list(dict.fromkeys(f'"{series.name}"' for _, series in every))
    if len(letters) > 1:
        problem = f"{name!r} is in the panels {', '.join(letters)}; "
        problem += "add the letter to the file's name, or a column `panel`"
    elif not names:
        problem = "this figure has no series to compare; only an image of it can be shown"
    elif not point.series:
        problem = f"the heading {name!r} is not the name of one series; " if point.heading else ""
        problem += "name the series at the end of the file's name, after a _"
        problem += (
            f"; {suggest(name, names)}" if point.heading else f". Allowed: {', '.join(names)}"
        )
    else:
        found = "matches several series" if fits else "is not a series here"
        problem = f"{name!r} {found}; {suggest(name, names)}"
    raise InputError(f"{point.source}: {problem}")
