"""The slow-variation protocol: let the residents track their moving equilibrium."""

import numpy as np
from numpy.typing import ArrayLike

from patchselect.arguments import Array, numbers
from patchselect.errors import ConvergenceError, InputError
from patchselect.forcing.averages import Averages
from patchselect.forcing.models import GROWTH, Forcing, Model


def moving_equilibrium(model: Model, forcing: Forcing, phase: ArrayLike) -> Array:
    """Return the residents' equilibrium at each `phase`, in cycles, as (phases, species).

    Raises
    ------
    InputError
        If a resident's equilibrium is not positive throughout the cycle.
    """
    _require_feasible(model, forcing)
    sines = np.sin(2 * np.pi * numbers("phase", phase).ravel())
    return np.array([model.displaced(forcing, s).equilibrium() for s in sines])


def slow_average(model: Model, forcing: Forcing) -> Averages:
    """Average the moving equilibrium, and the invader's growth rate along it, over a cycle.

    Parameters that are forced together covary, so attack rates in step are ``{"a1": x, "a2": x}``.
    Refuses, as `moving_equilibrium` does, where that equilibrium is not feasible.

    Examples
    --------
    >>> from patchselect.forcing import ApparentCompetition
    >>> model = ApparentCompetition(a2=0.2, b2=1, r2=0.4, m=1, I=1)
    >>> slow_average(model, {"m": 0.8}).mean_density.round(3)[0]
    np.float64(3.667)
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
    """Approximate `slow_average` by its value at the mean plus variance x curvature / 2 (Eq. 4)."""
    _require_feasible(model, forcing)
    h = 0.01
    values = np.array([_state(model, forcing, h * s) for s in (-2, -1, 0, 1, 2)])
    curvature = np.array([-1, 16, -30, 16, -1]) @ values / (12 * h**2)
    return _as_averages(model, values[2] + curvature / 4)  # a sine has variance 1/2


def _state(model: Model, forcing: Forcing, sine: float) -> Array:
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
