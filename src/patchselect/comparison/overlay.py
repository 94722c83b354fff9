"""Comparing a user's digitised points with one of our figures, and drawing them on it."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from patchselect.audit._series import panels_of
from patchselect.comparison.gaps import measure
from patchselect.comparison.markers import draw_key, draw_points, is_off_axes
from patchselect.comparison.matching import Match, match_points
from patchselect.comparison.points import ALL_BARS, Point
from patchselect.comparison.supplied import Supplied, points_in
from patchselect.comparison.traces import bar_centres, computed_range, fractions, traces_named
from patchselect.core.arguments import Array

_MAX_DISTANCE = 1e9  # in axis lengths; much larger distances overflow when squared


def overlay_files(
    figure: Figure, files: Iterable[Supplied], digitising_error: float
) -> list[dict[str, Any]]:
    """Draw the points in the user's files on a figure, and return the gaps of each series.

    Each row has the keys panel, series, points, largest_gap, rms_gap, verdict, beyond_range and
    off_axes. Nothing is written. The figure is left as it was if the files are all images. It is
    also unchanged if a file is invalid, which raises an InputError.
    """
    points = points_in(files)
    return compare(figure, points, digitising_error) if points else []


def compare(
    figure: Figure, points: Sequence[Point], digitising_error: float
) -> list[dict[str, Any]]:
    """Return a row for each series that has points, and draw the points on the figure."""
    matches = match_points(panels_of(figure), points)
    ranges = [computed_range(match.panel) for match in matches]  # before anything is drawn
    rows = [
        _compare_series(match, computed, digitising_error)
        for match, computed in zip(matches, ranges, strict=True)
    ]
    draw_key(figure)
    return rows


def _compare_series(match: Match, computed: Array, digitising_error: float) -> dict[str, Any]:
    placed, errors = _in_axes_fractions(match)
    low, high = computed
    inside = ((placed >= low - digitising_error) & (placed <= high + digitising_error)).all(axis=1)
    gaps = measure(match.series, placed[inside], errors[inside], digitising_error)
    draw_points(match.panel.axes, placed[inside], gaps, placed[~inside])
    compared, beyond_range = int(inside.sum()), int((~inside).sum())
    return {
        "panel": match.panel.letter,
        "series": match.series.name,
        "points": compared,
        "largest_gap": gaps.gap.max() if compared else np.nan,
        "rms_gap": np.sqrt(np.mean(gaps.gap**2)) if compared else np.nan,
        "verdict": "inconclusive" if beyond_range > compared else gaps.verdict,
        "beyond_range": beyond_range,
        "off_axes": int(is_off_axes(placed).sum()),
    }


def _in_axes_fractions(match: Match) -> tuple[Array, Array]:
    """Return the points and their standard errors, in fractions of the axes."""
    panel, _, points = match
    left = panel.axes.get_xlim()[0]  # placeholder x for numbered bars, replaced below
    data = np.array([[left if point.x is None else point.x, point.y] for point in points])
    error_bars = np.array([[0, point.se] for point in points], float)  # NaN where there is none
    placed, ends = (
        np.clip(fractions(panel, xy), -_MAX_DISTANCE, _MAX_DISTANCE)
        for xy in (data, data + error_bars)
    )
    errors = np.abs(ends - placed)[:, 1]
    if numbered := {at: point.bar for at, point in enumerate(points) if point.bar is not None}:
        centres = _numbered_bars(match)
        for at, number in numbered.items():
            placed[at, 0] = centres[number] if number < len(centres) else _MAX_DISTANCE
    return placed, errors


def _numbered_bars(match: Match) -> Array:
    """Return the x of a series' bars from left to right, then of the panel's remaining bars.

    The remaining bars are those to the right of the series. If the paper's series has more bars
    than ours, the extra ones are compared with these instead of being left out.
    """
    own = np.sort(bar_centres(match.series))
    every = np.sort(bar_centres(traces_named(match.panel, ALL_BARS)[0]))
    return np.concatenate([own, every[every > own[-1]]])
