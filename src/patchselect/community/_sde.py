"""Simulation of the stochastic dynamics themselves (Eqs. 3 and 6), as a check on the theory."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from patchselect.community._coefficients import regional_interaction
from patchselect.community._model import Arguments, Community, coefficients_of, species_index
from patchselect.core import limits
from patchselect.core.arguments import Array, count, number
from patchselect.core.compiled import kernel
from patchselect.core.errors import ConvergenceError, InputError
from patchselect.core.results import Chart, Table, Tabular, table

BATCHES = 20  # standard errors come from the means of this many segments of the run
_CHUNK = 8192  # steps of noise drawn at a time, which bounds the memory


@dataclass(frozen=True, eq=False, repr=False)
class Simulation(Tabular):
    """Time averages after the burn-in, for each population: residents first, then mutants.

    Attributes
    ----------
    population
        The name of each resident species and each mutant.
    mean_density, growth_rate
        The time averages of regional density and of the rate of change of log density.
    mean_density_se, growth_rate_se
        Their standard errors, by the method of batch means, with 19 degrees of freedom.
    times, trajectory
        The recorded times, and the densities as ``trajectory[t, population]``. Both are empty
        unless `record_every` was given.
    """

    population: tuple[str, ...]
    mean_density: Array
    mean_density_se: Array
    growth_rate: Array
    growth_rate_se: Array
    times: Array
    trajectory: Array

    def _chart(self) -> Chart:
        return Chart(
            self._table(),
            "population",
            "",
            {"mean_density": "Mean density", "growth_rate": "Growth rate"},
        )

    def _table(self) -> Table:
        shown = ("population", "mean_density", "mean_density_se", "growth_rate", "growth_rate_se")
        return table(**{name: getattr(self, name) for name in shown})


def simulate(
    community: Community,
    strategy: ArrayLike,
    density: ArrayLike,
    *,
    duration: float,
    seed: int,
    step: float = 0.01,
    burn_in: float = 0.0,
    mutants: Sequence[tuple[int | str, ArrayLike]] = (),
    mutant_density: float = 0.0,
    record_every: int | None = None,
) -> Simulation:
    """Simulate the fluctuating regional densities of species whose strategies are fixed.

    A mutant experiences the same environment as its resident, and the environments of different
    species are independent. Log densities are integrated by the stochastic Heun method.

    Parameters
    ----------
    community
        The species, their patches and the noise.
    strategy
        ``strategy[i, l]`` is the share of species i that lives in patch l. Each row sums to 1.
    density
        Each species' initial regional density. A species that starts at zero stays absent, and the
        growth rate reported for it is its invasion rate.
    duration
        The time over which averages are taken.
    seed
        The seed for the random fluctuations.
    step
        The time step. It is shortened slightly if necessary, so that the run divides into 20 equal
        batches.
    burn_in
        The time that is simulated first, and left out of the averages.
    mutants
        A list of (species, strategy) pairs, one for each mutant.
    mutant_density
        The initial density of each mutant. At 0 a mutant is too rare to affect any population, as
        Eq. 7 assumes.
    record_every
        Record the densities in `trajectory` once in this many steps. By default nothing is
        recorded, so memory use does not grow with `duration`.

    Returns
    -------
    Simulation
        Mean densities and growth rates, with their standard errors.

    Examples
    --------
    For one patch, Eq. 5 predicts a mean density of (1 - 0.2 / 2) / 0.1 = 9.

    >>> community = Community([[1]], [[-0.1]], [[0.2]])
    >>> simulate(community, [[1]], density=[5], duration=2000, seed=1).mean_density.round()
    array([9.])

    References
    ----------
    Schreiber, Hening and Nguyen, Coevolution of patch selection in stochastic environments, Eqs. 3
    and 6.
    """
    n, given = len(community.species), Arguments(community)
    if not all(isinstance(pair, tuple | list) and len(pair) == 2 for pair in mutants):
        raise InputError("mutants must be a list of (species, strategy) pairs")
    # The species of each population: the residents, and then the mutants.
    kinds = [*range(n), *(species_index(community, species) for species, _ in mutants)]
    shares = np.array([*given.strategy(strategy), *(given.mutant(each) for _, each in mutants)])
    start = np.append(
        given.by_species("density", density, at_least=0),
        np.full(len(mutants), number("mutant_density", mutant_density, at_least=0)),
    )
    duration, step = number("duration", duration, above=0), number("step", step, above=0)
    burn_in = number("burn_in", burn_in, at_least=0)
    limits.require_at_most("time steps", (duration + burn_in) / step, limits.TIME_STEPS)
    # Subtracting 1e-9 stops rounding error from adding a step to a run that divides exactly.
    per_batch = int(np.ceil(duration / step / BATCHES - 1e-9))
    if duration < BATCHES * step:
        raise InputError(f"duration must be at least {BATCHES} steps, {BATCHES * step:g}")
    step = duration / (per_batch * BATCHES)
    every = 0 if record_every is None else count("record_every", record_every)
    if every:
        rows = per_batch * BATCHES // every * len(kinds)
        limits.require_at_most("recorded densities", rows, limits.RESULT_ROWS)

    drift, matrix, loading = _regional_system(community, kinds, shares)
    present = (start > 0).astype(float)
    state = np.log(np.where(start > 0, start, 1.0))
    rng = np.random.default_rng(count("seed", seed, 0))
    recorded, elapsed = [np.empty((0, len(kinds)))], 0

    def run(steps: int, record: bool) -> tuple[Array, Array]:
        """Advance `state`; return the sum of the densities, and the change in their logarithms."""
        nonlocal elapsed
        before, total = state.copy(), np.zeros(len(kinds))
        for done in range(0, steps, _CHUNK):
            draws = rng.standard_normal((min(_CHUNK, steps - done), len(kinds)))
            path = np.empty(draws.shape)
            advance(state, present, drift, matrix, loading, step, draws, path)
            if not np.isfinite(state).all():
                raise ConvergenceError(f"the simulation overflowed; use a step below {step:g}")
            total += path.sum(axis=0)
            if record:
                first_due = (every - 1 - elapsed) % every
                recorded.append(path[first_due::every].copy())
                elapsed += len(path)
        return total, state - before

    run(round(burn_in / step), record=False)
    batches = np.array([run(per_batch, record=every > 0) for _ in range(BATCHES)])
    batches /= np.array([per_batch, per_batch * step])[:, None]
    mean_density, growth_rate = batches.mean(axis=0)
    density_se, growth_se = batches.std(axis=0, ddof=1) / np.sqrt(BATCHES)
    trajectory = np.concatenate(recorded)
    times = burn_in + step * every * np.arange(1, len(trajectory) + 1)
    labels = [str(community.species[i]) for i in kinds]
    labels[n:] = [f"mutant {m} of {name}" for m, name in enumerate(labels[n:], 1)]
    return Simulation(
        tuple(labels), mean_density, density_se, growth_rate, growth_se, times, trajectory
    )


def _regional_system(
    community: Community, kinds: list[int], shares: Array
) -> tuple[Array, Array, Array]:
    """Sum Eq. 6 over patches: d log x = (drift + matrix x) dt + loading dB."""
    covaried = np.array([community.noise[i].times(p) for i, p in zip(kinds, shares, strict=True)])
    same_species = np.equal.outer(kinds, kinds)
    covariance = shares @ covaried.T * same_species
    values, vectors = np.linalg.eigh(covariance)
    values[values < 1e-14 * values.max()] = 0.0
    loading = vectors * np.sqrt(values) @ vectors.T  # the square root of the covariance
    drift = (shares * community.growth[kinds]).sum(axis=1) - covariance.diagonal() / 2
    matrix = regional_interaction(
        coefficients_of(community).per_individual[np.ix_(kinds, kinds)], shares
    )
    return drift, np.ascontiguousarray(matrix), loading


@kernel
def advance(
    state: Array,
    present: Array,
    drift: Array,
    matrix: Array,
    loading: Array,
    step: float,
    draws: Array,
    path: Array,
) -> None:
    """Advance the log densities in `state` one step per row of `draws`; put densities in `path`."""
    steps, n = draws.shape
    work = np.empty((3, n))
    now, guess, halfway = work[0], work[1], work[2]
    for i in range(n):
        now[i] = np.exp(state[i]) if present[i] else 0.0
    for t in range(steps):
        for i in range(n):
            rate, shock = drift[i], 0.0
            for j in range(n):
                rate += matrix[i, j] * now[j]
                shock += loading[i, j] * draws[t, j]
            halfway[i] = state[i] + shock * np.sqrt(step) + rate * step / 2
            guess[i] = np.exp(halfway[i] + rate * step / 2) if present[i] else 0.0
        for i in range(n):
            rate = drift[i]
            for j in range(n):
                rate += matrix[i, j] * guess[j]
            state[i] = halfway[i] + rate * step / 2
            now[i] = path[t, i] = np.exp(state[i]) if present[i] else 0.0
