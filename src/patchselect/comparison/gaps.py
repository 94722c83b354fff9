"""The distance from digitised points to one of our series, and whether error can explain it."""

from typing import NamedTuple

import numpy as np
from scipy.special import stdtrit

from patchselect.comparison.traces import Trace, bar_centres
from patchselect.core.arguments import Array

_DEGREES_OF_FREEDOM = 9  # of a standard error over the papers' ten replicates
# As a fraction of an axis. Agreement within a wider tolerance shows little.
_MAX_SAMPLING_TOLERANCE = 0.1


class Gaps(NamedTuple):
    """One entry per point, as fractions of the axes."""

    nearest: Array  # the (x, y) on our series
    gap: Array
    allowed: Array
    sampling: Array  # the part of `allowed` that is for sampling error

    @property
    def verdict(self) -> str:
        if (self.gap > self.allowed).any():
            return "differs"
        if not self.gap.size or np.median(self.sampling) > _MAX_SAMPLING_TOLERANCE:
            return "inconclusive"
        return "agrees"


def measure(series: Trace, points: Array, errors: Array, digitising_error: float) -> Gaps:
    """Measure the shortest distance from each point to the series, or to the top of its own bar.

    `errors` are the paper's standard errors of y. Where one is NaN it is taken to equal ours,
    since the paper ran the same protocol.
    """
    nearest = np.array(_nearest_to_each(series, points)).reshape(-1, 3)
    offset, ours = points - nearest[:, :2], nearest[:, 2]
    gap = np.hypot(*offset.T)
    # Sampling error is vertical, so it adds little to the distance from a steep curve.
    across = np.abs(offset[:, 1]) / np.where(gap > 0, gap, 1.0)
    spread = np.hypot(ours, np.where(np.isnan(errors), ours, errors)) * across
    # Bonferroni correction: the 95% level applies to the whole series, not to each point.
    sampling = stdtrit(_DEGREES_OF_FREEDOM, 1 - 0.025 / max(len(points), 1)) * spread
    return Gaps(nearest[:, :2], gap, digitising_error + sampling, sampling)


def _nearest_to_each(series: Trace, points: Array) -> list[Array]:
    if series.is_bars:  # a bar of the wrong height may be level with the top of its neighbour
        centres = bar_centres(series)
        tops = [series.pieces[np.abs(centres - x).argmin()] for x in points[:, 0]]
        return [_nearest(top[:1], top[1:], point) for top, point in zip(tops, points, strict=True)]
    start, end = _segments(series)
    return [_nearest(start, end, point) for point in points]


def _segments(series: Trace) -> tuple[Array, Array]:
    """Return the two ends of each line segment. An isolated point is a segment of zero length."""
    vertices = np.vstack(series.pieces)
    start = np.vstack([vertices, *(piece[:-1] for piece in series.pieces)])
    end = np.vstack([vertices, *(piece[1:] for piece in series.pieces)])
    drawn = np.isfinite(start + end).all(axis=1)
    return start[drawn], end[drawn]


def _nearest(start: Array, end: Array, point: Array) -> Array:
    """Return the (x, y, standard error) on the segments that is nearest to a point."""
    along = (end - start)[:, :2]
    squared_length = (along**2).sum(axis=1)
    projection = ((point - start[:, :2]) * along).sum(axis=1)
    part = projection / np.where(squared_length > 0, squared_length, 1.0)
    feet = start + np.clip(part, 0, 1)[:, None] * (end - start)
    return feet[((feet[:, :2] - point) ** 2).sum(axis=1).argmin()]
