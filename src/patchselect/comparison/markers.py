"""Drawing digitised points on one of our panels."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patheffects import withStroke

from patchselect.comparison.gaps import Gaps
from patchselect.core.arguments import Array

_WITHIN_ERROR, _TOO_FAR, _BEYOND_RANGE = "black", "#C00000", "#808080"
_MARGIN = 0.02  # fraction of an axis; points at most this far outside are drawn in place
_OUTLINE = [withStroke(linewidth=2, foreground="white")]  # keeps markers visible on dark bars
_KEY = (
    "Crosses are digitised points. Triangles point to those off the axes.\n"
    "Red ones lie further off than error allows. Grey ones are beyond our range."
)


def is_off_axes(placed: Array) -> Array:
    """Return whether each point, in fractions of the axes, lies too far out to be drawn there."""
    return np.abs(placed - 0.5).max(axis=1) > 0.5 + _MARGIN


def draw_points(axes: Axes, compared: Array, gaps: Gaps, beyond_range: Array) -> None:
    """Mark every point, and join those that were compared to our series."""
    too_far = gaps.gap > gaps.allowed
    for chosen, colour in ((~too_far, _WITHIN_ERROR), (too_far, _TOO_FAR)):
        points = compared[chosen]
        _mark(axes, points, colour)
        breaks = np.full_like(points, np.nan)
        joins = np.stack([_shown(points), gaps.nearest[chosen], breaks], axis=1)
        _plot(axes, joins.reshape(-1, 2), color=colour, linewidth=0.6, zorder=9)
    _mark(axes, beyond_range, _BEYOND_RANGE)


def draw_key(figure: Figure) -> None:
    """Add a key to the markers above the figure."""
    figure.suptitle(_KEY, size=8)


def _mark(axes: Axes, points: Array, colour: str) -> None:
    x, y = points.T
    outside = [x < -_MARGIN, x > 1 + _MARGIN, y < -_MARGIN, y > 1 + _MARGIN]
    markers = np.select(outside, ["<", ">", "v", "^"], "+")
    for marker in np.unique(markers):
        look = {"marker": str(marker), "color": colour, "markersize": 5, "linestyle": ""}
        shown = _shown(points[markers == marker])
        _plot(axes, shown, zorder=10, clip_on=False, path_effects=_OUTLINE, **look)


def _shown(points: Array) -> Array:
    """Move the points that are off the axes to their edge."""
    return np.where(is_off_axes(points)[:, None], np.clip(points, 0, 1), points)


def _plot(axes: Axes, xy: Array, **look: Any) -> None:
    """Draw in fractions of the axes, without changing their limits or the layout."""
    axes.plot(*xy.T, transform=axes.transAxes, scalex=False, scaley=False, in_layout=False, **look)
