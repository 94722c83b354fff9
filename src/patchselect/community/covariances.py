"""Checks on a covariance matrix."""

from collections.abc import Sequence

import numpy as np

from patchselect.core.arguments import Array, first, rounding
from patchselect.core.late_imports import IMPORT_LOCK
from patchselect.core.printed import last_place, significant_digits

_SLACK = 1e-10  # rounding allowed in a correlation matrix
_MOST_CHANGE = 0.02  # of the largest variance, that rounding may account for
_ROWS = 256  # of a large matrix that are looked at together, so that no copy of it is made


def invalid_covariances(matrices: Array) -> Array:
    """Return which of a stack of matrices are not covariances, judged on the correlation scale."""
    if matrices.ndim == 2:
        return np.array(not _is_covariance(matrices, _slack(matrices)))
    variance = np.einsum("...ll->...l", matrices)
    scale = np.sqrt(np.abs(variance[..., None] * variance[..., None, :]))
    slack = _slack(matrices)
    asymmetric = np.abs(matrices - matrices.swapaxes(-1, -2)) > slack * scale
    impossible = np.abs(matrices) > (1 + slack) * scale
    lowest = np.linalg.eigvalsh(matrices / np.where(scale > 0, scale, 1.0))[..., 0]
    return (asymmetric | impossible).any(axis=(-1, -2)) | (lowest < -slack * variance.shape[-1])


def _is_covariance(matrix: Array, slack: float) -> bool:
    """Make the same tests of one matrix, by a quicker factorisation and with a single copy."""
    with IMPORT_LOCK:
        from scipy.linalg.lapack import dpotrf

    deviation = np.sqrt(np.abs(matrix.diagonal()))
    correlation = np.empty(matrix.shape)
    for start in range(0, len(matrix), _ROWS):
        rows = slice(start, start + _ROWS)
        scale = np.outer(deviation[rows], deviation)
        asymmetric = np.abs(matrix[rows] - matrix[:, rows].T) > slack * scale
        if (asymmetric | (np.abs(matrix[rows]) > (1 + slack) * scale)).any():
            return False
        correlation[rows] = matrix[rows] / np.where(scale > 0, scale, 1.0)
    # Cholesky's method fails unless every eigenvalue is positive, so the diagonal gets the slack.
    correlation.flat[:: len(matrix) + 1] += slack * len(matrix)
    _, failed_at = dpotrf(correlation.T, lower=True, overwrite_a=True, clean=False)
    return not failed_at


def _slack(matrices: Array) -> float:
    """Return the rounding to allow. One row usually shows that the values are not float32."""
    return _SLACK if rounding(matrices[0], _SLACK) == _SLACK else rounding(matrices, _SLACK)


def tidied(matrices: Array) -> Array:
    """Make covariances exactly symmetric, and lift eigenvalues that float32 left below zero."""
    transposed = matrices.swapaxes(-1, -2)
    symmetric = matrices if np.array_equal(matrices, transposed) else (matrices + transposed) / 2
    if _slack(matrices) == _SLACK:
        return symmetric
    if matrices.ndim == 2 and _is_covariance(symmetric, _SLACK / len(matrices)):
        return symmetric
    deviation = np.sqrt(np.abs(np.einsum("...ll->...l", symmetric)))
    scale = deviation[..., None] * deviation[..., None, :]
    values, vectors = np.linalg.eigh(symmetric / np.where(scale > 0, scale, 1.0))
    deficit = np.where(values < -_SLACK, values, 0.0)
    excess = (vectors * deficit[..., None, :]) @ vectors.swapaxes(-1, -2)
    return symmetric - scale * (excess + excess.swapaxes(-1, -2)) / 2


def unrounded(matrix: Array) -> Array | None:
    """Return the nearest covariance to a matrix, if the rounding of its digits explains the gap.

    With a single significant digit nearly anything would be explained, so that does not count.
    """
    if (significant_digits(matrix[:_ROWS]) or 0) < 2 or not np.array_equal(matrix, matrix.T):
        return None
    place = last_place(matrix)
    if not place.all():
        return None
    if np.unique(matrix[place > 2 * place.min()]).size == 1:  # such as the ones of a correlation
        place[:] = place.min()
    scale = np.sqrt(np.outer(place.diagonal(), place.diagonal()))
    values, vectors = np.linalg.eigh(matrix / scale)
    change = (vectors * np.maximum(-values, 0)) @ vectors.T
    # Rounding moves an entry by half a unit at most, and the nearest covariance is no further off
    # in all than the one that was rounded.
    is_rounding = np.linalg.norm(change) <= np.linalg.norm(place / scale) / 2
    change = scale * (change + change.T) / 2
    is_small = (
        np.abs(change) <= np.minimum(np.maximum(place, scale), _MOST_CHANGE * matrix.max())
    ).all()
    return matrix + change if is_rounding and is_small else None


def fault(matrix: Array, patches: Sequence[object]) -> str:
    """Say why a matrix is not a covariance."""
    scale = np.sqrt(np.outer(matrix.diagonal(), matrix.diagonal()))
    asymmetric = np.abs(matrix - matrix.T) > rounding(matrix, _SLACK) * scale
    if asymmetric.any():
        l, m = first(asymmetric)
        return (
            f"covariance is not symmetric: entry ({patches[l]}, {patches[m]}) is "
            f"{matrix[l, m]:.12g} but ({patches[m]}, {patches[l]}) is {matrix[m, l]:.12g}"
        )
    lowest = np.linalg.eigvalsh(matrix)[0]
    return f"covariance is not positive semi-definite: it has the eigenvalue {lowest:.3g}"
