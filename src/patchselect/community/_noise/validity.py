"""Checks on a covariance matrix."""

from collections.abc import Sequence

import numpy as np

from patchselect.core._imports import import_late
from patchselect.core.arguments import Array, first, last_place, rounding

_SLACK = 1e-10  # rounding allowed in a correlation matrix
# The most negative eigenvalue that rounded digits can explain, relative to the mean variance.
_MAX_ROUNDING = 0.05
_ROWS = 256  # a large matrix is read this many rows at a time, to avoid copying it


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
    """Apply the same tests to one matrix, using a faster factorisation and only one copy."""
    dpotrf = import_late("scipy.linalg.lapack").dpotrf
    deviation = np.sqrt(np.abs(matrix.diagonal()))
    correlation = np.empty(matrix.shape)
    for start in range(0, len(matrix), _ROWS):
        rows = slice(start, start + _ROWS)
        scale = np.outer(deviation[rows], deviation)
        asymmetric = np.abs(matrix[rows] - matrix[:, rows].T) > slack * scale
        if (asymmetric | (np.abs(matrix[rows]) > (1 + slack) * scale)).any():
            return False
        correlation[rows] = matrix[rows] / np.where(scale > 0, scale, 1.0)
    # Cholesky's method fails unless every eigenvalue is positive, so the tolerance is added to the
    # diagonal.
    correlation.flat[:: len(matrix) + 1] += slack * len(matrix)
    _, failed_at = dpotrf(correlation.T, lower=True, overwrite_a=True, clean=False)
    return not failed_at


def _slack(matrices: Array) -> float:
    """Return the rounding tolerance. One row usually suffices to rule out float32 values."""
    return _SLACK if rounding(matrices[0], _SLACK) == _SLACK else rounding(matrices, _SLACK)


def tidied(matrices: Array) -> Array:
    """Make covariances exactly symmetric, and raise eigenvalues that float32 made negative."""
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
    """Return a valid covariance and a note, if this one is invalid only because it was rounded."""
    if (matrix != matrix.T).any() or (matrix.diagonal() <= 0).any():
        return None
    lowest = np.linalg.eigvalsh(matrix)[0]
    # An error of half a unit in the last digit of each entry moves an eigenvalue by at most the sum
    # of those errors along a row.
    if -lowest > min(
        len(matrix) * last_place(matrix) / 2, _MAX_ROUNDING * matrix.diagonal().mean()
    ):
        return None
    repaired = semi_definite(matrix)
    return repaired, (
        f"rounding has left the eigenvalue {lowest:.2g}. It is raised to 0, which changes no entry "
        f"by more than {np.abs(repaired - matrix).max():.2g}."
    )


def semi_definite(matrix: Array) -> Array:
    """Raise the negative eigenvalues of the correlations to zero, and keep the variances."""
    deviation = np.sqrt(matrix.diagonal())
    scale = np.outer(deviation, deviation)
    values, vectors = np.linalg.eigh(matrix / np.where(scale > 0, scale, 1.0))
    raised = (vectors * np.maximum(values, 0)) @ vectors.T
    size = np.sqrt(np.maximum(raised.diagonal(), 1e-300))
    return scale * (raised + raised.T) / 2 / np.outer(size, size)


def describe_fault(matrix: Array, patches: Sequence[object]) -> str:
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
