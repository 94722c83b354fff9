"""Detects special structure in a covariance that was given as a full matrix."""

from collections.abc import Callable

import numpy as np

from patchselect.community._noise.forms import FEW_PATCHES, Chain, Factors, Form
from patchselect.core.arguments import Array

_ROUNDING = 1e-13  # on the correlation scale; a structure must match every entry this closely
_MAX_FACTORS = 200
_ROWS = 64  # how many rows are compared at a time


def recognised(matrix: Array) -> Form | None:
    """Return a structured form of the matrix, if it is diagonal, or large and of a common kind."""
    variance = matrix.diagonal().copy()
    if np.count_nonzero(matrix) == np.count_nonzero(variance):
        return Chain.of(variance, 0.0, 0.0)
    if len(matrix) <= FEW_PATCHES:
        return None
    return _as_chain(matrix, variance) or _as_factors(matrix, variance)


def _as_chain(matrix: Array, variance: Array) -> Chain | None:
    """Recognise one correlation among all patches, or AR(1)."""
    if not variance.all():
        return None
    deviation, patches = np.sqrt(variance), np.arange(len(matrix))
    correlation = matrix[0, 1] / (deviation[0] * deviation[1])
    if abs(correlation) > 1:
        return None

    def has_correlations(by_lag: Array) -> bool:
        def expected(rows: slice) -> Array:
            lags = np.abs(patches[rows, None] - patches)
            return by_lag[lags] * np.outer(deviation[rows], deviation)

        return _matches(matrix, expected)

    if has_correlations(correlation**patches):
        return Chain.of(variance, correlation, correlation)
    is_possible = correlation * (len(matrix) - 1) >= -1
    if is_possible and has_correlations(np.where(patches > 0, correlation, 1.0)):
        return Chain.of(variance, correlation, 1.0)
    return None


def _as_factors(matrix: Array, variance: Array) -> Factors | None:
    """Recognise a low rank, as from a short time series, by Cholesky's method with pivoting."""
    loadings = np.zeros((min(_MAX_FACTORS, len(matrix) // 4), len(matrix)))
    unexplained = variance.copy()
    for rank in range(len(loadings)):
        share = unexplained / np.where(variance > 0, variance, np.inf)
        pivot = share.argmax()
        if share[pivot] <= _ROUNDING:
            break
        column = matrix[pivot] - loadings[:rank, pivot] @ loadings[:rank]
        loadings[rank] = column / np.sqrt(unexplained[pivot])
        unexplained -= loadings[rank] ** 2
    else:
        return None
    found = loadings[:rank].T.copy()
    is_exact = _matches(matrix, lambda rows: found[rows] @ found.T)
    return Factors(found, np.zeros(len(matrix))) if is_exact else None


def _matches(matrix: Array, expected: Callable[[slice], Array]) -> bool:
    deviation = np.sqrt(matrix.diagonal())
    blocks = (slice(start, start + _ROWS) for start in range(0, len(matrix), _ROWS))
    return all(
        (
            np.abs(matrix[rows] - expected(rows))
            <= _ROUNDING * np.outer(deviation[rows], deviation)
        ).all()
        for rows in blocks
    )
