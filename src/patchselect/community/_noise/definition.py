"""A covariance as the user gave it, and direct sums with it, for the final check.

This module is independent of the form in which the solver stores the same covariance.
"""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple, Self

import numpy as np

from patchselect.core.arguments import Array

EARTH_RADIUS = 6371.0088  # km, the mean
_ENTRIES = 2**16  # how many entries of the covariance are computed at a time

Patches = Array | slice


class Definition(NamedTuple):
    """How to sum covariance[l, m] weights[m] over m, for some patches l and each row of weights."""

    sums: Callable[[Array, Patches], Array]
    variance: Array
    is_costly: bool = False  # whether each patch's sum takes a pass over all the others
    # The most that any entry may have been changed to correct for rounded input.
    rounding: float = 0.0
    source: Array | None = None  # each patch's original position, if they have been reordered

    def times(self, weights: Array, patches: Patches) -> Array:
        """Return the sums, as (rows of weights, patches)."""
        if self.source is None:
            return self.sums(weights, patches)
        return self.sums(weights[:, np.argsort(self.source)], self.source[patches])

    def reordered(self, source: Array) -> Self:
        """Return the covariance whose patch l is this one's patch source[l]."""
        as_given = source if self.source is None else self.source[source]
        return self._replace(variance=self.variance[source], source=as_given)


def independent(variance: Array) -> Definition:
    return Definition(partial(_independent_sums, variance), variance)


def regions(variance: Array, region: Array, correlation: Array) -> Definition:
    """Patches of region r have ``correlation[r]`` with one another, and none with others."""
    return Definition(partial(_regional_sums, variance, region, correlation), variance)


def factors(loadings: Array, own: Array) -> Definition:
    variance = own + np.einsum("lf,lf->l", loadings, loadings)
    return Definition(partial(_factor_sums, loadings, own), variance)


def matrix(values: Array, rounding: float = 0.0) -> Definition:
    return Definition(partial(_matrix_sums, values), values.diagonal(), rounding=rounding)


def ar1(variance: Array, correlation: float) -> Definition:
    return _pairwise(variance, partial(_by_lag, correlation))


def on_a_map(variance: Array, points: Array, length: float, rounding: float = 0.0) -> Definition:
    return _pairwise(variance, partial(_by_coordinates, points, length), rounding)


def on_the_globe(variance: Array, north: Array, east: Array, length: float) -> Definition:
    """Latitude and longitude are in radians."""
    return _pairwise(variance, partial(_by_great_circle, north, east, length))


def at_distances(variance: Array, distances: Array, length: float, rounding: float) -> Definition:
    return _pairwise(variance, partial(_by_distances, distances, length), rounding)


def _independent_sums(variance: Array, weights: Array, patches: Patches) -> Array:
    return (variance * weights)[:, patches]


def _regional_sums(
    variance: Array, region: Array, correlation: Array, weights: Array, patches: Patches
) -> Array:
    deviation = np.sqrt(variance)
    scaled = deviation * weights
    totals = np.array([np.bincount(region, row) for row in scaled])
    return (deviation * (scaled + correlation[region] * (totals[:, region] - scaled)))[:, patches]


def _factor_sums(loadings: Array, own: Array, weights: Array, patches: Patches) -> Array:
    return (own * weights)[:, patches] + (loadings[patches] @ (loadings.T @ weights.T)).T


def _matrix_sums(values: Array, weights: Array, patches: Patches) -> Array:
    return weights @ values[patches].T


def _pairwise(
    variance: Array, correlations: Callable[..., Array], rounding: float = 0.0
) -> Definition:
    return Definition(partial(_pairwise_sums, variance, correlations), variance, True, rounding)


def _pairwise_sums(
    variance: Array, correlations: Callable[..., Array], weights: Array, patches: Patches
) -> Array:
    """`correlations(rows, columns)` gives a block of the correlation matrix."""
    rows, deviation = np.arange(len(variance))[patches], np.sqrt(variance)
    sums, width = np.zeros((len(weights), len(rows))), max(1, _ENTRIES // len(rows))
    for start in range(0, len(variance), width):
        columns = slice(start, min(start + width, len(variance)))
        sums += (weights[:, columns] * deviation[columns]) @ correlations(rows, columns).T
    return sums * deviation[rows]


def _by_lag(correlation: float, rows: Array, columns: slice) -> Array:
    lags = np.abs(rows[:, None] - np.arange(columns.start, columns.stop))
    # Powers are slow, and nearly all of a long gradient is too far away to matter.
    return correlation**lags if abs(correlation) ** lags.min() > 1e-30 else np.zeros(lags.shape)


def _by_coordinates(points: Array, length: float, rows: Array, columns: slice) -> Array:
    squared = sum((axis[rows, None] - axis[columns].copy()) ** 2 for axis in points.T)
    return np.exp(np.sqrt(squared) / -length)


def _by_great_circle(
    north: Array, east: Array, length: float, rows: Array, columns: slice
) -> Array:
    """Use Vincenty's formula, which keeps its digits for both close and opposite places."""
    here, there, across = north[rows, None], north[columns], east[rows, None] - east[columns]
    shift = 2 * np.cos(there) * np.sin(across / 2) ** 2
    sine = np.hypot(np.cos(there) * np.sin(across), np.sin(there - here) + np.sin(here) * shift)
    cosine = np.cos(there - here) - np.cos(here) * shift
    return np.exp(EARTH_RADIUS * np.arctan2(sine, cosine) / -length)


def _by_distances(distances: Array, length: float, rows: Array, columns: slice) -> Array:
    return np.exp(distances[rows, columns] / -length)
