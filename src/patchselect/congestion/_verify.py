"""The test of Eq. 1 that every answer must pass, on the true functions at that answer."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from patchselect.congestion._suitability import Function
from patchselect.core._imports import import_late
from patchselect.core.arguments import Array

_ROUNDING = 4 * np.finfo(float).eps
# A function counts as flat if this relative change in congestion does not change it.
_RESOLUTION = 1e-6


@dataclass(frozen=True)
class Bands:
    """The range of each suitability while congestion stays within a tolerance of an answer's.

    A band is also limited to a small fraction of the function's decline nearby, so that a jump is
    not mistaken for a steep slope. Values far from the answer have no effect.
    """

    low: Array
    high: Array

    @classmethod
    def around(cls, function: Function, congestion: Array, tolerance: float) -> Self:
        """Measure the bands for a relative `tolerance` in congestion."""
        here = function(congestion)

        def departure(change: float) -> Array:
            with np.errstate(invalid="ignore"):
                gap = np.abs(function(congestion * (1 + change)) - here)
            return np.where(np.isfinite(gap), gap, 0.0)

        widest = 1e-5 * np.maximum(departure(-0.01), departure(0.01))
        rounding = _ROUNDING * np.abs(np.where(np.isfinite(here), here, 0.0))
        below = np.minimum(departure(tolerance), widest)
        above = np.minimum(departure(-tolerance), widest)
        return cls(here - below - rounding, here + above + rounding)

    def satisfied(self, used: Array, allowed: Array) -> bool:
        """Return whether no species has a habitat that is surely better than one that it uses."""
        worst_used = np.where(used, self.high, np.inf).min(axis=1)
        best = np.where(allowed, self.low, -np.inf).max(axis=1)
        return bool(np.isfinite(self.high[used]).all() and (worst_used >= best).all())

    def best(self, used: Array, allowed: Array) -> Array:
        """Return which habitats are, for each species, as good as its best."""
        best = np.where(used, self.low, -np.inf).max(axis=1, keepdims=True)
        return used | (allowed & (self.high >= best))


def too_flat(function: Function, congestion: Array, best: Array) -> bool:
    """Return whether individuals could move between habitats with no change beyond rounding.

    One flat habitat in a connected group is harmless, as the others determine its congestion.
    """
    here = function(congestion)
    reach = _RESOLUTION * np.maximum(congestion, np.median(congestion[congestion > 0]))
    with np.errstate(invalid="ignore"):
        rounding = _ROUNDING * np.abs(here)
        takes = here - function(congestion + reach) <= rounding
        gives = function(np.maximum(congestion - reach, 0)) - here <= rounding
    flat = (best & np.isfinite(here) & (takes | (gives & (congestion > reach)))).any(axis=0)
    if flat.sum() < 2:
        return False
    connected_components = import_late("scipy.sparse.csgraph").connected_components
    _, group = connected_components(best.T @ best)
    return bool(np.bincount(group[flat]).max() > 1)


def shortfall(values: Array, abundance: Array) -> float:
    """Return the most by which a species' worst used habitat falls below its best (Eq. 1)."""
    best = np.fmax.reduce(values, axis=1, keepdims=True)
    return float(np.subtract(best, values, out=np.zeros(values.shape), where=abundance > 0).max())
