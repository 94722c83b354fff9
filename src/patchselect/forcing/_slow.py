"""The slow-variation protocol: let the residents track their moving equilibrium."""

import numpy as np
from numpy.typing import ArrayLike

from patchselect.core.arguments import Array, numbers
from patchselect.core.errors import ConvergenceError, InputError
from patchselect.forcing._averages import Averages
from patchselect.forcing._models import GROWTH, Forcing, Model


def moving_equilibrium(model: Model, forcing: Forcing, phase: ArrayLike) -> Array:
    """Find the equilibrium that the residents would track if the forcing were very slow.

    Parameters
    ----------
    model
        The community, with each parameter at its mean.
    forcing
        Maps the name of each parameter that varies to its relative amplitude x, between -1 and 1.
        Opposite signs put two parameters in antiphase.
    phase
        Times within the cycle, as fractions of the period. The sine peaks at 0.25.

    Returns
    -------
    ndarray
        Densities as ``[phase, species]``, with the invader absent.

    Raises
    ------
    InputError
        If a resident's equilibrium is not positive throughout the cycle.

    Examples
    --------
    Predators are fewest when their death rate peaks.

    >>> from patchselect.forcing import ApparentCompetition
    >>> model = ApparentCompetition(a2=0.2, b2=1, r2=0.4, m=1, I=1)
    >>> moving_equilibrium(model, {"m": 0.5}, phase=[0, 0.25, 0.75])[:, 0].round(3)
    array([3.   , 2.667, 4.   ])

    References
    ----------
    Holt and Barfield (2003), Oikos 101:49-58, Eq. 2 and "Slow variation".
    """
    _require_feasible(model, forcing)
    sines = np.sin(2 * np.pi * numbers("phase", phase).ravel())
    return np.array([model.displaced(forcing, s).equilibrium() for s in sines])


def slow_average(model: Model, forcing: Forcing) -> Averages:
    """Average the moving equilibrium, and the invader's growth rate along it, over a cycle.

    Parameters that are forced together covary. For example, ``{"a1": x, "a2": x}`` makes the two
    attack rates vary in phase.

    Parameters
    ----------
    model
        The community, with each parameter at its mean.
    forcing
        Maps the name of each parameter that varies to its relative amplitude x, between -1 and 1.
        Opposite signs put two parameters in antiphase.

    Returns
    -------
    Averages
        The mean densities, and the invader's mean growth rate.

    Raises
    ------
    InputError
        If a resident's equilibrium is not positive throughout the cycle.

    Examples
    --------
    A varying death rate raises the mean number of predators from 3.

    >>> from patchselect.forcing import ApparentCompetition
    >>> model = ApparentCompetition(a2=0.2, b2=1, r2=0.4, m=1, I=1)
    >>> print(slow_average(model, {"m": 0.8}).mean_density[0].round(3))
    3.667

    References
    ----------
    Holt and Barfield (2003), Oikos 101:49-58, under "Slow variation".
    """
    _require_feasible(model, forcing)
    previous = None
    for points in 2 ** np.arange(4, 17):
        # The midpoint rule converges geometrically on a periodic function.
        sines = np.cos(np.pi * (np.arange(points) + 0.5) / points)
        values = np.array([_state(model, forcing, s) for s in sines])
        mean, scale = values.mean(axis=0), np.abs(values).max(axis=0)
        scale[-1] += abs(model.coefficients()[model.invader, GROWTH])  # the rate can cancel to 0
        if previous is not None and (np.abs(mean - previous) <= 1e-11 * scale).all():
            return _as_averages(model, mean)
        previous = mean
    raise ConvergenceError("the average did not converge: an amplitude is too close to 1")


def taylor_average(model: Model, forcing: Forcing) -> Averages:
    """Approximate `slow_average` to second order: its value at the mean + variance * curvature / 2.

    Parameters
    ----------
    model
        The community, with each parameter at its mean.
    forcing
        Maps the name of each parameter that varies to its relative amplitude x, between -1 and 1.
        Opposite signs put two parameters in antiphase.

    Returns
    -------
    Averages
        The approximate means, which are close when the amplitudes are small.

    Raises
    ------
    InputError
        If a resident's equilibrium is not positive throughout the cycle.

    Examples
    --------
    At this large amplitude it is below the 3.667 that `slow_average` gives.

    >>> from patchselect.forcing import ApparentCompetition
    >>> model = ApparentCompetition(a2=0.2, b2=1, r2=0.4, m=1, I=1)
    >>> print(taylor_average(model, {"m": 0.8}).mean_density[0].round(3))
    3.32

    References
    ----------
    Holt and Barfield (2003), Oikos 101:49-58, Eq. 4.
    """
    _require_feasible(model, forcing)
    h = 0.01
    values = np.array([_state(model, forcing, h * s) for s in (-2, -1, 0, 1, 2)])
    # The five-point difference for a second derivative.
    curvature = np.array([-1, 16, -30, 16, -1]) @ values / (12 * h**2)
    return _as_averages(model, values[2] + curvature / 4)  # a sine has variance 1/2


def _state(model: Model, forcing: Forcing, sine: float) -> Array:
    """Return the equilibrium densities at one moment, followed by the invasion rate."""
    moved = model.displaced(forcing, sine)
    return np.append(moved.equilibrium(), moved.invasion_rate())


def _as_averages(model: Model, state: Array) -> Averages:
    growth = np.zeros(len(model.species))
    growth[model.invader] = state[-1]
    return Averages(model, state[:-1], growth)


def _require_feasible(model: Model, forcing: Forcing) -> None:
    for sine in np.linspace(-1, 1, 41):
        for i, density in enumerate(model.displaced(forcing, sine).equilibrium()):
            if i != model.invader and density <= 0:
                raise InputError(
                    f"the moving equilibrium is not feasible: it puts the {model.species[i]} at "
                    f"{density:.3g} when the sine is {sine:.2g}. Use `time_average` instead"
                )
