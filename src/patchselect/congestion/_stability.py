"""Local stability of predators and their prey, one prey per habitat (section F, Appendix D)."""

import numpy as np
from numpy.typing import ArrayLike

from patchselect.core._labels import Labels
from patchselect.core.arguments import Array
from patchselect.core.errors import InputError

_WEB = ("predators", "prey")
_DIET = ("consumers", "resources")


def community_matrix(
    gain: ArrayLike, loss: ArrayLike, predator_regulation: ArrayLike, prey_regulation: ArrayLike
) -> Array:
    """Assemble the linearised dynamics of predators and prey near an equilibrium.

    Every argument is a magnitude, and so is never negative. This function adds the signs.

    Parameters
    ----------
    gain
        ``gain[i, j]`` is how much prey j adds to the growth of predator i.
    loss
        ``loss[i, j]`` is how much predator i reduces the growth of prey j.
    predator_regulation, prey_regulation
        How strongly each predator, and each prey, limits itself.

    Returns
    -------
    ndarray
        The community matrix, with the predators first. Entry ``[i, j]`` is the effect of population
        j on population i.

    Examples
    --------
    >>> community_matrix([[1]], [[2]], predator_regulation=0.5, prey_regulation=3)
    array([[-0.5,  1. ],
           [-2. , -3. ]])

    References
    ----------
    Milchtaich (1995), Congestion models of competition, Eq. D1.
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
    """Linearise a model of consumers that divide their time among resources, at an equilibrium.

    Parameters
    ----------
    strategy
        The share of its time that each consumer spends on each resource, as
        ``[consumer, resource]``.
    capture
        The rate at which a searching consumer finds and catches items, as ``[consumer, resource]``.
    value
        The value of one item to the consumer, as ``[consumer, resource]``.
    consumers, resources
        The equilibrium density of each consumer and of each resource.
    renewal_slope
        How fast each resource's renewal rate falls with its density.

    Returns
    -------
    ndarray
        The community matrix, with the consumers first.

    Examples
    --------
    Two specialists, each on a resource of its own, are stable.

    >>> matrix = lawlor_maynard_smith([[1, 0], [0, 1]], capture=1, value=1)
    >>> round(leading_eigenvalue(matrix), 3)
    -0.5

    References
    ----------
    Milchtaich (1995), Congestion models of competition, Eqs. 6a and 6b.
    """
    labels = Labels()
    shares = labels.numbers("strategy", strategy, _DIET, at_least=0)
    if shares.ndim != 2 or not np.allclose(shares.sum(axis=1), 1):
        raise InputError("strategy must have one row per consumer, each summing to 1")
    attack = shares * labels.numbers("capture", capture, _DIET, shares.shape, above=0)
    n = labels.numbers("consumers", consumers, ["consumers"], shares.shape[:1], above=0)
    r = labels.numbers("resources", resources, ["resources"], shares.shape[1:], above=0)
    gain = n[:, None] * attack * labels.numbers("value", value, _DIET, shares.shape, above=0)
    slope = labels.numbers("renewal_slope", renewal_slope, ["resources"], r.shape, above=0)
    return community_matrix(gain, attack * r, 0.0, r * slope)


def leading_eigenvalue(matrix: ArrayLike) -> float:
    """Find the long-run rate at which the most persistent small disturbance grows.

    Parameters
    ----------
    matrix
        The effect of each population on the growth of each, as from `community_matrix`.

    Returns
    -------
    float
        The largest real part among the eigenvalues. It is negative if disturbances die away.

    Examples
    --------
    >>> leading_eigenvalue([[-1, 0], [5, -3]])
    -1.0

    References
    ----------
    Milchtaich (1995), Congestion models of competition, section F.
    """
    square = Labels().numbers("matrix", matrix, ["species", "species"])
    if square.ndim != 2 or square.shape[0] != square.shape[1] or not square.size:
        raise InputError(f"matrix has shape {square.shape}; expected a square matrix")
    return float(np.linalg.eigvals(square).real.max())


def is_stable(matrix: ArrayLike) -> bool:
    """Determine whether every small disturbance of an equilibrium dies away.

    Parameters
    ----------
    matrix
        The effect of each population on the growth of each, as from `community_matrix`.

    Returns
    -------
    bool
        Whether `leading_eigenvalue` is negative by more than rounding error.

    Examples
    --------
    A predator and its prey cycle for ever unless one of them limits itself.

    >>> is_stable(community_matrix([[1]], [[1]], predator_regulation=0, prey_regulation=0))
    False
    >>> is_stable(community_matrix([[1]], [[1]], predator_regulation=0, prey_regulation=1))
    True

    References
    ----------
    Milchtaich (1995), Congestion models of competition, section F and Appendix D.
    """
    return bool(leading_eigenvalue(matrix) < -1e-14 * np.abs(np.asarray(matrix, float)).max())
