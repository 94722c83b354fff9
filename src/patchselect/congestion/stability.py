"""Local stability of predators and their prey, one prey to a habitat (section F, Appendix D)."""

import numpy as np
from numpy.typing import ArrayLike

from patchselect.arguments import Array
from patchselect.errors import InputError
from patchselect.labels import Labels

_WEB = ("predators", "prey")
_DIET = ("consumers", "resources")


def community_matrix(
    gain: ArrayLike, loss: ArrayLike, predator_regulation: ArrayLike, prey_regulation: ArrayLike
) -> Array:
    """Assemble the matrix of Eq. D1, predators first, from non-negative magnitudes.

    ``gain[i, j]`` is the effect of prey j on predator i, and ``loss[i, j]`` that of i on j.
    """
    labels = Labels()
    gains = labels.numbers("gain", gain, _WEB, at_least=0)
    if gains.ndim != 2:
        raise InputError(f"gain has shape {gains.shape}; expected (predators, prey)")
    losses = labels.numbers("loss", loss, _WEB, gains.shape, at_least=0)
    if ((gains > 0) != (losses > 0)).any():
        raise InputError("gain and loss must be positive for the same predator-prey pairs")
    above = labels.numbers(
        "predator_regulation", predator_regulation, ["predators"], gains.shape[:1], at_least=0
    )
    below = labels.numbers(
        "prey_regulation", prey_regulation, ["prey"], gains.shape[1:], at_least=0
    )
    return np.block([[-np.diag(above), gains], [-losses.T, -np.diag(below)]])


def lawlor_maynard_smith(
    strategy: ArrayLike,
    capture: ArrayLike,
    value: ArrayLike,
    consumers: ArrayLike = 1.0,
    resources: ArrayLike = 1.0,
    renewal_slope: ArrayLike = 1.0,
) -> Array:
    """Return the Jacobian of Eqs. 6 at an equilibrium with the given densities.

    `strategy` (p), `capture` (beta) and `value` (w) are ``[consumer, resource]``.
    `renewal_slope` is how fast each resource's renewal rate falls with its density.
    """
    labels = Labels()
    shares = labels.numbers("strategy", strategy, _DIET, at_least=0)
    if shares.ndim != 2 or not np.allclose(shares.sum(axis=1), 1):
        raise InputError("strategy must have a row a consumer, each summing to 1")
    attack = shares * labels.numbers("capture", capture, _DIET, shares.shape, above=0)
    n = labels.numbers("consumers", consumers, ["consumers"], shares.shape[:1], above=0)
    r = labels.numbers("resources", resources, ["resources"], shares.shape[1:], above=0)
    gain = n[:, None] * attack * labels.numbers("value", value, _DIET, shares.shape, above=0)
    slope = labels.numbers("renewal_slope", renewal_slope, ["resources"], r.shape, above=0)
    return community_matrix(gain, attack * r, 0.0, r * slope)


def leading_eigenvalue(matrix: ArrayLike) -> float:
    """Return the largest real part among the eigenvalues of a community matrix."""
    square = Labels().numbers("matrix", matrix, ["species", "species"])
    if square.ndim != 2 or square.shape[0] != square.shape[1] or not square.size:
        raise InputError(f"matrix has shape {square.shape}; expected a square matrix")
    return float(np.linalg.eigvals(square).real.max())


def is_stable(matrix: ArrayLike) -> bool:
    """Return whether every small disturbance dies away, by more than rounding error."""
    return leading_eigenvalue(matrix) < -1e-14 * np.abs(np.asarray(matrix, float)).max()
