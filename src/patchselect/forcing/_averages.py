"""Long-run time averages and trajectories under sinusoidal forcing."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from patchselect.core import limits
from patchselect.core.arguments import Array, count, number
from patchselect.core.errors import ConvergenceError
from patchselect.core.results import Chart, Table, Tabular, column, table
from patchselect.forcing import _orbit
from patchselect.forcing._models import Forcing, Model
from patchselect.forcing._steps import follow
from patchselect.forcing._units import in_natural_units


@dataclass(frozen=True, eq=False, repr=False)
class Averages(Tabular):
    """Time averages, with one entry per species in the order of `model.species`.

    Attributes
    ----------
    model
        The model that was forced.
    mean_density
        Each species' mean density. It is exactly 0 for a species that is absent or has died out.
    growth_rate
        Each species' mean per-capita growth rate. It is zero for a resident, and is the invasion
        rate for an absent species.
    cycle
        The period of the long-run orbit, in forcing periods. It is 0 if the averages were not
        simulated.
    error
        The relative error of `mean_density`, from the time step, from rounding and from any
        remaining transient. Each of these is estimated conservatively.
    """

    model: Model
    mean_density: Array
    growth_rate: Array
    cycle: int = 0
    error: float = 0.0

    @property
    def invasion_rate(self) -> float:
        """The mean growth rate of the model's invader."""
        return float(self.growth_rate[self.model.invader])

    def _chart(self) -> Chart:
        return Chart(self._table(), "species", "", {"mean_density": "Mean density"})

    def _table(self) -> Table:
        return table(
            species=self.model.species, mean_density=self.mean_density, growth_rate=self.growth_rate
        )

    def _heading(self) -> str:
        simulated = f"an orbit of {self.cycle} forcing period(s), error {self.error:.0e}"
        return f"Time averages over {simulated if self.cycle else 'the moving equilibrium'}"


@dataclass(frozen=True, eq=False, repr=False)
class Trajectory(Tabular):
    """Densities through time.

    Attributes
    ----------
    model
        The model that was forced.
    times
        Evenly spaced times, starting at 0.
    density
        The densities as ``[time, species]``, with species in the order of `model.species`.
    """

    model: Model
    times: Array
    density: Array

    def _chart(self) -> Chart:
        return Chart(self._table(), "time", "species", {"density": "Density"})

    def _table(self) -> Table:
        return table(time=column(self.times), species=self.model.species, density=self.density)


def time_average(
    model: Model,
    forcing: Forcing,
    frequency: float,
    *,
    start: ArrayLike | None = None,
    tolerance: float = 1e-7,
) -> Averages:
    """Find long-run mean densities when each forced parameter q follows q (1 + x sin(2 pi f t)).

    The averages are over the periodic orbit that the model reaches from `start`. Its period is
    detected, and the time step is halved until the averages meet the tolerance. The results do not
    depend on the units of time or density.

    Parameters
    ----------
    model
        The community, with each parameter at its mean.
    forcing
        Maps the name of each parameter that varies to its relative amplitude x, between -1 and 1.
        Opposite signs put two parameters in antiphase.
    frequency
        The frequency f, in forcing cycles per unit of time.
    start
        Each species' density at time 0; by default the residents' equilibrium. A species at 0
        stays absent.
    tolerance
        The largest relative error to accept; see `Averages.error`.

    Returns
    -------
    Averages
        The mean densities, and the invader's mean growth rate.

    Raises
    ------
    ConvergenceError
        If no periodic orbit is reached, as in chaos, or if the orbit attracts too weakly to be
        found within the tolerance.

    Examples
    --------
    A varying attack rate raises the mean number of predators from 3.

    >>> from patchselect.forcing import ApparentCompetition
    >>> model = ApparentCompetition(a2=0.2, b2=1, r2=0.4, m=1, I=1)
    >>> print(time_average(model, {"a2": 0.8}, frequency=0.06).mean_density[0].round(3))
    4.723

    References
    ----------
    Holt and Barfield (2003), Oikos 101:49-58, under "Fast variation".
    """
    tolerance = number("tolerance", tolerance, at_least=1e-11)
    system, log, rate, unit = in_natural_units(model, forcing, frequency, start)
    limits.require_at_most("steps in a forcing period", system.period, limits.FORCING_PERIOD)
    limits.require_at_most(
        "frequency over the natural rate", 1 / system.period, limits.FORCING_FREQUENCY
    )
    try:
        found, error = _orbit.settle(system, log, tolerance)
    except ConvergenceError as cause:
        forced = {name: x for name, x in forcing.items() if x}
        raise ConvergenceError(
            f"for the amplitudes {forced} at frequency {frequency:g}, {cause}"
        ) from None
    n = len(model.species)
    mean, growth = unit[:n] * found.circuit.mean[:n], rate * np.array(found.growth[:n])
    return Averages(model, mean, growth, found.least_period(), float(error))


def trajectory(
    model: Model,
    forcing: Forcing,
    frequency: float,
    duration: float,
    *,
    start: ArrayLike | None = None,
    points: int = 1001,
) -> Trajectory:
    """Follow densities through time when each forced parameter q follows q (1 + x sin(2 pi f t)).

    Parameters
    ----------
    model
        The community, with each parameter at its mean.
    forcing
        Maps the name of each parameter that varies to its relative amplitude x, between -1 and 1.
        Opposite signs put two parameters in antiphase.
    frequency
        The frequency f, in forcing cycles per unit of time.
    duration
        The length of time to simulate.
    start
        Each species' density at time 0; by default the residents' equilibrium. A species at 0
        stays absent.
    points
        The number of evenly spaced times at which to report the densities.

    Returns
    -------
    Trajectory
        The times and the densities.

    Examples
    --------
    Without forcing, the predator returns to its equilibrium of 3.

    >>> from patchselect.forcing import ApparentCompetition
    >>> model = ApparentCompetition(a2=0.2, b2=1, r2=0.4, m=1, I=1)
    >>> path = trajectory(model, {}, frequency=1, duration=200, start=[1, 0, 5], points=2)
    >>> path.density[:, 0].round(3)
    array([1., 3.])
    """
    times = np.linspace(0, number("duration", duration, above=0), count("points", points, 2))
    system, log, rate, unit = in_natural_units(model, forcing, frequency, start)
    interval = times[1] * rate
    # The steps between two points: at least 40 per natural time unit, and 80 per forcing period.
    every = np.ceil(interval * 40 * max(1, 2 / system.period) - 1e-9)
    limits.require_at_most("time steps", every * points, limits.FORCING_STEPS)
    every, cycles = max(1, int(every)), times[-1] * rate / system.period
    phases = np.linspace(0, 2 * np.pi * cycles, 2 * every * (points - 1) + 1)
    path = follow(system, log, np.sin(phases), interval / every, every)
    if not np.isfinite(path).all():
        raise ConvergenceError("the densities overflowed")
    density = unit * np.exp(np.where(system.present, path, -np.inf))
    return Trajectory(model, times, density[:, : len(model.species)])
