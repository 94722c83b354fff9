"""Long-run time averages and trajectories under sinusoidal forcing."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from patchselect import limits
from patchselect.arguments import Array, count, number, numbers
from patchselect.errors import ConvergenceError, InputError
from patchselect.forcing import kernel
from patchselect.forcing.models import GROWTH, IMMIGRATION, Forcing, Model
from patchselect.results import Table, Tabular, column, table

_MOST_STEPS = 20_000_000  # in one pass towards the orbit
_HALVINGS = 10


@dataclass(frozen=True, eq=False, repr=False)
class Averages(Tabular):
    """Time averages, one entry a species in the order of `model.species`.

    Attributes
    ----------
    mean_density
        Exactly 0 for a species that is absent or has died out.
    growth_rate
        Mean per-capita growth: zero for a resident, the invasion rate for an absent species.
    cycle
        How many forcing periods the settled orbit lasts; 0 if the averages are not simulated.
    error
        Estimated numerical error of `mean_density`, relative to it.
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

    def _table(self) -> Table:
        return table(
            species=self.model.species, mean_density=self.mean_density, growth_rate=self.growth_rate
        )

    def _heading(self) -> str:
        simulated = f"an orbit of {self.cycle} forcing period(s), error {self.error:.0e}"
        return f"Time averages over {simulated if self.cycle else 'the moving equilibrium'}"


@dataclass(frozen=True, eq=False, repr=False)
class Trajectory(Tabular):
    """``density[t, species]`` at the `times`."""

    model: Model
    times: Array
    density: Array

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
    """Average over the orbit reached when each forced q follows q (1 + x sin(2 pi f t)).

    The orbit's period is detected, and the step halved until the estimated relative error of the
    averages is below `tolerance`.

    Parameters
    ----------
    forcing
        Amplitude x of each forced parameter. Opposite signs put two in antiphase.
    start
        Densities; by default the residents' equilibrium. A species at 0 stays absent.

    Raises
    ------
    ConvergenceError
        If the orbit does not repeat within 32 forcing periods, as in chaos.

    Examples
    --------
    >>> from patchselect.forcing import ApparentCompetition
    >>> model = ApparentCompetition(a2=0.2, b2=1, r2=0.4, m=1, I=1)
    >>> time_average(model, {"a2": 0.8}, frequency=0.06).mean_density.round(3)[0]
    np.float64(4.723)
    """
    period = 1 / number("frequency", frequency, above=0)
    tolerance = number("tolerance", tolerance, at_least=1e-11)
    terms, present, log, rate = _prepare(model, forcing, start)
    limits.require_at_most("steps in a forcing period", period * rate, _MOST_STEPS // 100)
    limits.require_at_most("frequency over the natural rate", 1 / (period * rate), 20_000)
    steps, previous, n = max(4, int(np.ceil(period * rate))), None, len(model.species)
    for _ in range(_HALVINGS):
        sines = np.sin(np.arange(2 * steps + 1) * (np.pi / steps))
        moved, alive, out = log.copy(), present.copy(), np.empty((2, 3))
        within = tolerance * (1 if previous is None else 0.1)  # the first pass is never the answer
        cycle = kernel.settle(terms, alive, moved, sines, period, within, _MOST_STEPS // steps, out)
        if cycle > 0:
            error = np.inf
            if previous is not None:
                # In the limit the error is a fifteenth of the difference; coarse steps gain less.
                error = (abs(out[0] - previous) / (out[0] + previous + 1e-300)).max() / 2
            if error < tolerance:
                return Averages(model, out[0, :n], out[1, :n], cycle, float(error))
            log, present, previous = moved, alive, out[0]
        elif cycle == 0 and steps > 12 * period * rate:
            break
        steps *= 2
    forced = {name: x for name, x in forcing.items() if x}
    raise ConvergenceError(
        f"no periodic orbit was reached for the amplitudes {forced} at frequency {frequency:g}: "
        "the dynamics are chaotic, quasi-periodic, unbounded or very slow to settle. In Python, "
        "`trajectory` shows them"
    )


def trajectory(
    model: Model,
    forcing: Forcing,
    frequency: float,
    duration: float,
    *,
    start: ArrayLike | None = None,
    points: int = 1001,
) -> Trajectory:
    """Return densities at evenly spaced times; arguments are those of `time_average`."""
    frequency = number("frequency", frequency, above=0)
    times = np.linspace(0, number("duration", duration, above=0), count("points", points, 2))
    terms, present, log, rate = _prepare(model, forcing, start)
    every = np.ceil(times[1] * 40 * max(rate, 2 * frequency))
    limits.require_at_most("time steps", every * points, _MOST_STEPS)
    phases = np.linspace(0, 2 * np.pi * frequency * duration, 2 * int(every) * (points - 1) + 1)
    path = kernel.follow(terms, present, log, np.sin(phases), times[1] / every, int(every))
    if not np.isfinite(path).all():
        raise ConvergenceError("the densities overflowed")
    density = np.exp(np.where(present, path, -np.inf))
    return Trajectory(model, times, density[:, : len(model.species)])


def _prepare(
    model: Model, forcing: Forcing, start: ArrayLike | None
) -> tuple[Array, Array, Array, float]:
    """Return the kernel's terms, who is present, log densities, and the fastest natural rate."""
    n = len(model.species)
    low, high = (model.displaced(forcing, phase).coefficients() for phase in (-1, 1))
    mean, terms, density = model.coefficients(), np.zeros((3, 3, 5)), np.zeros(3)
    terms[:, :n] = mean, (high - low) / 2, (high + low) / 2 - mean
    if start is None:
        # A resident that cannot persist in the mean environment still gets its chance.
        resting = model.equilibrium()
        density[:n] = np.where(resting > 0, resting, 1e-3 * resting.max())
        density[model.invader] = 0.0
    else:
        density[:n] = numbers("start", start, (n,), at_least=0)
    if ((density == 0) & (terms[0, :, IMMIGRATION] > 0)).any():
        raise InputError("start must be positive for a species that immigrates")
    present = density > 0
    rate = (np.abs(terms[0, :, :3]) @ density + np.abs(terms[0, :, GROWTH]))[present]
    return terms, present, np.log(np.where(present, density, 1.0)), rate.max(initial=1e-12)
