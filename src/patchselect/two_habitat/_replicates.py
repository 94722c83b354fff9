"""Replicate runs at given strategies, or at the ESS."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from patchselect.core.arguments import Array
from patchselect.core.compiled import in_threads
from patchselect.core.results import Chart, Table, Tabular, table
from patchselect.two_habitat._invasion import invade
from patchselect.two_habitat._lanes import Case, Lanes
from patchselect.two_habitat._model import (
    Competitors,
    Environment,
    Protocol,
    by_species,
    species_names,
)
from patchselect.two_habitat._search import Search, joint_ess


@dataclass(frozen=True, eq=False, repr=False)
class Replicates(Tabular):
    """The outcome of each replicate. Arrays are (replicates, species) unless noted.

    Attributes
    ----------
    strategy
        The share in habitat A. For a species that is dying out at an ESS, this is its best invading
        strategy.
    density
        The mean density over the last `Protocol.window` generations.
    gradient
        The selection gradient on the share in A (Eq. 2). At an ESS it is zero, unless the share is
        0 or 1.
    extinct
        Whether `density` is below `Protocol.extinct_below`, which is the paper's criterion.
    invasion_rate
        The mean log fitness when rare, with the competitor alone and on its attractor. Unlike
        `extinct`, it distinguishes slow exclusion from coexistence. It is NaN if the competitor
        never reaches an attractor.
    jagged
        For each replicate, whether the search for an ESS cycled, so that the strategy is known only
        to within 0.04.
    unresolved
        For each replicate, whether the search cycled and found no ESS. `strategy` is then the point
        at which it stopped.
    invasion_doubt
        The uncertainty in `invasion_rate` that comes from where on its attractor the competitor
        starts.
    species
        The names of the two species.
    """

    strategy: Array
    density: Array
    gradient: Array
    extinct: Array
    invasion_rate: Array
    jagged: Array
    unresolved: Array
    invasion_doubt: Array
    species: Sequence[object] = (1, 2)

    @property
    def outcome(self) -> str:
        """The outcome of competition, judged by mutual invasion in the resolved replicates.

        A mean invasion rate counts as positive or negative only if its distance from zero is more
        than two standard errors plus the mean `invasion_doubt`.
        """
        absent = (self.density == 0).all(axis=0)
        if absent.any():
            return " and ".join(f"species {i + 1} absent" for i in np.flatnonzero(absent))
        if self.unresolved.mean() > 0.5:
            return "undecided"
        rates, doubts = self.invasion_rate[~self.unresolved], self.invasion_doubt[~self.unresolved]
        margin = 2 * standard_error(rates) + doubts.mean(axis=0) + 1e-12
        invades, repelled = rates.mean(axis=0) > margin, rates.mean(axis=0) < -margin
        if invades.all():
            return "coexistence"
        if repelled.all():
            return "neither species can invade"
        for i in np.flatnonzero(repelled):
            if invades[1 - i] or (self.extinct[:, i].all() and not self.extinct[:, 1 - i].any()):
                return f"species {i + 1} excluded"
        return "undecided"

    def _chart(self) -> Chart:
        return Chart(
            self._table(),
            "species",
            "",
            {"strategy": "Share in habitat A", "density": "Mean density"},
        )

    def _table(self) -> Table:
        return table(
            species=self.species,
            strategy=self.strategy.mean(axis=0),
            strategy_se=standard_error(self.strategy),
            density=self.density.mean(axis=0),
            density_se=standard_error(self.density),
            invasion_rate=self.invasion_rate.mean(axis=0),
            invasion_rate_se=standard_error(self.invasion_rate),
            extinct_runs=self.extinct.sum(axis=0),
        )

    def _heading(self) -> str:
        troubles = f"{self.jagged.sum()} jagged"
        if self.unresolved.any():
            troubles += f", {self.unresolved.sum()} of them with no ESS found"
        return f"{len(self.jagged)} replicates ({troubles}): {self.outcome}"


def standard_error(values: Array) -> Array:
    """Return the standard error of the mean over the first axis; NaN for one replicate."""
    if len(values) < 2:
        return np.full(values.shape[1:], np.nan)
    return values.std(axis=0, ddof=1) / np.sqrt(len(values))


def simulate(
    competitors: Competitors,
    environment: Environment,
    strategy: ArrayLike,
    protocol: Protocol | None = None,
) -> Replicates:
    """Simulate two competitors whose use of the habitats is fixed.

    Parameters
    ----------
    competitors
        The two species and their habitats.
    environment
        How the carrying capacities fluctuate.
    strategy
        Each species' share in habitat A.
    protocol
        The length and number of the runs. The default is ``Protocol()``.

    Returns
    -------
    Replicates
        Each run's densities, selection gradients and invasion rates.

    Examples
    --------
    Species that keep to their own habitats reach their carrying capacities.

    >>> ghost = Competitors([[1.2, 0.1], [0.1, 1.2]], [[900, 300], [300, 900]], [1.5, 1.2])
    >>> simulate(ghost, Environment(sigma=0), strategy=[1, 0]).density.mean(axis=0).round()
    array([900., 900.])

    References
    ----------
    Schmidt, Earnhardt, Brown and Holt (2000), Ecology 81:2622-2630, Eqs. 1 to 4.
    """
    lanes = Lanes.of([(competitors, environment)], protocol or Protocol())
    shares = np.outer(by_species(competitors, "strategy", strategy, at_most=1), np.ones(len(lanes)))
    given = Search(shares, jagged=np.zeros(len(lanes), bool), unresolved=np.zeros(len(lanes), bool))
    return _replicates(competitors, _observe(lanes, given))


def find_ess(
    competitors: Competitors,
    environment: Environment,
    protocol: Protocol | None = None,
    *,
    start: ArrayLike | None = None,
    threads: int = 1,
) -> Replicates:
    """Find, in each replicate, the evolutionarily stable (ESS) share of each species in habitat A.

    At an ESS neither species can raise its geometric mean fitness by a change of its own share.
    There can be more than one ESS. The search follows selection from `start` until it reaches one.

    Parameters
    ----------
    competitors
        The two species and their habitats.
    environment
        How the carrying capacities fluctuate.
    protocol
        The length and number of the runs. The default is ``Protocol()``.
    start
        Each species' share in habitat A when the search begins. By default each species starts
        entirely in the habitat where its carrying capacity is larger. A hard sink counts as a
        capacity of 0.
    threads
        How many threads share the runs.

    Returns
    -------
    Replicates
        Each run's ESS, with the densities and invasion rates there.

    Examples
    --------
    Mild fluctuations leave each species in its own habitat: the ghost of competition past.

    >>> ghost = Competitors([[1.2, 0.1], [0.1, 1.2]], [[900, 300], [300, 900]], [1.5, 1.2])
    >>> find_ess(ghost, Environment(sigma=0.1)).strategy.mean(axis=0)
    array([1., 0.])

    References
    ----------
    Schmidt, Earnhardt, Brown and Holt (2000), Ecology 81:2622-2630, Eq. 2.
    """
    cases = [(competitors, environment)]
    return find_each_ess(cases, protocol or Protocol(), start=start, threads=threads)[0]


def find_each_ess(
    cases: Sequence[Case], protocol: Protocol, *, start: ArrayLike | None = None, threads: int = 1
) -> list[Replicates]:
    """Do `find_ess` for many cases at once, which fills the kernel's lanes."""
    lanes = Lanes.of(cases, protocol)
    pairs = [competitors for competitors, _ in cases]
    if start is None:
        starts = [_default_start(pair) for pair in pairs]
    else:
        starts = [by_species(pair, "start", start, at_most=1) for pair in pairs]
    origin = np.repeat(starts, protocol.replicates, axis=0).T

    def work(part: slice) -> tuple[Array, ...]:
        return _observe(lanes[part], joint_ess(lanes[part], origin[:, part]))

    fields = map(np.concatenate, zip(*in_threads(work, len(lanes), threads), strict=True))
    by_case = zip(*(np.split(field, len(cases)) for field in fields), strict=True)
    return [_replicates(pair, own) for pair, own in zip(pairs, by_case, strict=True)]


def _replicates(competitors: Competitors, fields: tuple[Any, ...]) -> Replicates:
    return replace(Replicates(*fields), species=species_names(competitors))


def _default_start(competitors: Competitors) -> Array:
    """Return the shares in A that put each species wholly where its capacity is larger."""
    capacity = np.where(np.isinf(competitors.capacity), 0.0, competitors.capacity)
    return (capacity[:, 0] >= capacity[:, 1]).astype(float)


def _observe(lanes: Lanes, search: Search) -> tuple[Array, ...]:
    """Return the arrays of `Replicates`, lanes first."""
    strategy, jagged, unresolved = search
    means = lanes.run(strategy)
    density, gradient = means.density.T, means.gradient.T
    invasions = np.array([invade(lanes, strategy, species) for species in range(2)])
    rate, doubt = invasions.transpose(1, 2, 0)  # from [species, field, lane]
    extinct = density < lanes.protocol.extinct_below
    return strategy.T, density, gradient, extinct, rate, jagged, unresolved, doubt
