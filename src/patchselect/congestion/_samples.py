"""Suitabilities sampled at knots, which are refined around the answer as the search proceeds."""

import numpy as np

from patchselect.congestion._game import Polylines
from patchselect.congestion._suitability import Function
from patchselect.core.arguments import Array

_FIRST_KNOTS = np.array([0, *2.0 ** np.arange(-12, -2), 0.25, 0.375, 0.5, 0.75, 1])
_SPREAD = np.linspace(-7 / 8, 7 / 8, 8)  # new knots around the answer, in widths of its piece
MIN_SHARE = 1e-250  # of the largest possible congestion; no knot lies below it


class Samples:
    """Each habitat's `knots` from 0 to `most`, and its `values` as [species, knot]."""

    def __init__(self, function: Function, most: Array) -> None:
        self._function, self.most = function, most
        knots = np.outer(_FIRST_KNOTS, most)
        values = np.array([function(row) for row in knots])
        self.knots, self.values = list(knots.T), list(values.transpose(2, 1, 0))

    def ranked(self, rng: np.random.Generator) -> Polylines:
        """Return polylines through each species' ranking of all the samples.

        A species needs only to know which of two places is better, so ranks lose no information.
        They are the same whether the functions are steep, flat, tiny, offset or overflowing. Equal
        values are ranked by congestion, and a jitter too small to change the order breaks other
        ties.
        """
        knots = np.concatenate(self.knots)
        # Rounding can make a falling function rise a little. A missing value ranks last.
        falling = np.hstack([_never_rising(values) for values in self.values])
        order = np.lexsort((np.broadcast_to(knots, falling.shape), -falling))
        ranks = np.argsort(order, axis=1) + 0.25 * rng.random(falling.shape)
        return Polylines(knots, -ranks, np.cumsum([0, *map(len, self.knots)]))

    def widths(self, congestion: Array) -> Array:
        """Return the width of the piece in which each habitat's congestion lies."""
        low, high = self._ends(congestion)
        return high - low

    def refine(self, congestion: Array) -> None:
        """Sample more finely around each occupied habitat's congestion."""
        low, high = self._ends(congestion)
        even = congestion + np.outer(_SPREAD, high - low)
        # The congestion of a habitat in its first piece can be extremely small. The lowest knot's
        # share of `most` is then squared each time, which reaches any magnitude in a few
        # refinements.
        deepest = high * np.minimum(high / self.most, 1e-3)
        low = np.where(low > 0, low, np.maximum(deepest, MIN_SHARE * self.most))
        by_ratio = np.geomspace(low, high, len(_SPREAD), endpoint=False)
        new = np.where(high > 3 * low, by_ratio, even)
        new = np.where((congestion > 0) & (new > MIN_SHARE * self.most / 2), new, 0.0)
        new = np.minimum(new, self.most)
        values = np.array([self._function(row) for row in new])
        for j in np.flatnonzero(congestion > 0):
            self.knots[j], kept = np.unique(np.append(self.knots[j], new[:, j]), return_index=True)
            self.values[j] = np.hstack([self.values[j], values[:, :, j].T])[:, kept]

    def last_known(self, i: int, j: int, congestion: float) -> float:
        """Return the last value sampled up to this congestion, which bounds those beyond it."""
        values = self.values[j][i, self.knots[j] <= congestion]
        known = values[~np.isnan(values)]
        return known[-1] if known.size else np.inf

    def _ends(self, congestion: Array) -> tuple[Array, Array]:
        ends = []
        for knots, here in zip(self.knots, congestion, strict=True):
            above = min(int(np.searchsorted(knots, here, "right")), len(knots) - 1)
            ends.append(knots[above - 1 : above + 1])
        low, high = np.transpose(ends)
        return low, high


def _never_rising(values: Array) -> Array:
    """Raise each value to the highest of those after it in its row."""
    return np.fmax.accumulate(values[:, ::-1], axis=1)[:, ::-1]
