"""Completing triangular matrices, and estimating covariances from time series with gaps."""

from collections.abc import Sequence

import numpy as np

from patchselect.community._noise.validity import semi_definite
from patchselect.core.arguments import Array, first
from patchselect.core.errors import InputError

_LARGEST_LOG_CHANGE = 25.0  # in one interval; a factor of 70 billion


def mirrored(matrix: Array, names: Sequence[str], what: str) -> tuple[Array, list[str]]:
    """Fill in a triangle that is empty, or is all zeros, from the other."""
    notes, upper = [], np.triu(np.ones(matrix.shape, bool), 1)
    for zeros, other in ((upper, upper.T), (upper.T, upper)):
        if len(matrix) > 2 and not matrix[zeros].any() and np.nan_to_num(matrix[other]).any():
            matrix = np.where(zeros, np.nan, matrix)
            notes.append(f"{what}: one triangle is all zeros, so it is filled in from the other.")
    whole = np.where(np.isnan(matrix), matrix.T, matrix)
    if np.isnan(whole).any():
        row, column = (names[i] for i in first(np.isnan(whole)))
        raise InputError(f"{what}: has no value for the patches {row!r} and {column!r}")
    return whole, notes


def from_series(
    rates: Array, interval: float, patches: Sequence[str], what: str
) -> tuple[Array, list[str]]:
    """Estimate a covariance from log growth rates, as [patch, time], with NaN in any gaps.

    A rate averaged over an interval has the covariance S / interval.
    """
    known, deviations, notes = _deviations(rates, interval, patches, what)
    if known.all():
        return interval * np.atleast_2d(np.cov(rates)), notes
    together = known.astype(float) @ known.T  # how many times each pair of patches shares
    pairwise = np.where(together > 1, deviations @ deviations.T / np.maximum(together - 1, 1), 0.0)
    notes.append(
        f"{what}: {(~known).sum()} of {known.size} values are missing. Each pair of patches is "
        "estimated from the times at which both have data, and the matrix is kept positive "
        "semi-definite."
    )
    return interval * semi_definite(pairwise), notes


def loadings_from_series(
    rates: Array, interval: float, patches: Sequence[str], what: str
) -> tuple[Array, list[str]]:
    """Estimate the same covariance as one factor per time, without forming the matrix."""
    known, deviations, notes = _deviations(rates, interval, patches, what)
    if not known.all():
        notes.append(
            f"{what}: {(~known).sum()} of {known.size} values are missing. Each patch's variance "
            "is estimated from the times at which it has data, and gaps weaken its correlations."
        )
    return deviations * np.sqrt(interval / (known.sum(axis=1, keepdims=True) - 1)), notes


def _deviations(
    rates: Array, interval: float, patches: Sequence[str], what: str
) -> tuple[Array, Array, list[str]]:
    """Return which rates are known, their deviations from each patch's mean, and any notes."""
    known = ~np.isnan(rates)
    if (counts := known.sum(axis=1)).min() < 3:
        patch = patches[counts.argmin()]
        raise InputError(
            f"{what}: a covariance needs at least 3 times, but {patch!r} has {counts.min()}"
        )
    notes = _warning_notes(
        rates[known] * interval, len(patches), int(known.any(axis=0).sum()), what
    )
    return known, np.where(known, rates - np.nanmean(rates, axis=1, keepdims=True), 0.0), notes


def _warning_notes(changes: Array, patches: int, times: int, what: str) -> list[str]:
    advice = "A series must contain log growth rates, ln(N[t + interval] / N[t]) / interval."
    notes = []
    if changes.min() >= 0 and changes.max() > _LARGEST_LOG_CHANGE:
        raise InputError(f"{what}: these look like counts. {advice} `patchselect fit` takes counts")
    if changes.min() >= 0 and changes.mean() > 0.5:
        notes.append(f"{what}: no value is negative, as if these were counts or ratios. {advice}")
    if patches > 1 and times <= 2 * patches:
        notes.append(
            f"{what}: {times} times are too few for {patches} patches. The strategy will exploit "
            "correlations that are only sampling error, and persistence may be an artefact. "
            "Prefer `structure: correlated` or `distance`."
        )
    return notes
