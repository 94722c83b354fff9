"""Checks on a covariance matrix."""

from collections.abc import Sequence

import numpy as np

from patchselect.core.arguments import Array, first, rounding
from patchselect.core.late_imports import IMPORT_LOCK
from patchselect.core.printed import last_place

_SLACK = 1e-10  # rounding allowed in a correlation matrix
_MOST_ROUNDING = 0.05  # how far below 0 printed digits may put an eigenvalue, in mean variances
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


def unrounded(matrix: Array) -> tuple[Array, str] | None:
    """Return a true covariance and a note, if this one falls short by no more than its rounding."""
    if (matrix != matrix.T).any() or (matrix.diagonal() <= 0).any():
        return None
    lowest = np.linalg.eigvalsh(matrix)[0]
    # Errors of half a last place in each entry move an eigenvalue by at most a row's sum of them.
    if -lowest > min(
        len(matrix) * last_place(matrix) / 2, _MOST_ROUNDING * matrix.diagonal().mean()
    ):
        return None
    mended = semi_definite(matrix)
    return mended, (
        f"rounding has left the eigenvalue {lowest:.2g}. It is raised to 0, which moves no entry "
        f"by more than {np.abs(mended - matrix).max():.2g}."
    )


def semi_definite(matrix: Array) -> Array:
    """Raise the negative eigenvalues of the correlations to zero, and keep the variances."""
    deviation = np.sqrt(matrix.diagonal())
    scale = np.outer(deviation, deviation)
    values, vectors = np.linalg.eigh(matrix / np.where(scale > 0, scale, 1.0))
    raised = (vectors * np.maximum(values, 0)) @ vectors.T
    size = np.sqrt(np.maximum(raised.diagonal(), 1e-300))
    return scale * (raised + raised.T) / 2 / np.outer(size, size)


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
