"""The ideal free distribution of given populations (sections A and D)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from patchselect.congestion._equilibrate import Equilibrium, equilibrate
from patchselect.congestion._game import Game
from patchselect.congestion._graph import HabitatGraph
from patchselect.congestion._suitability import (
    PAIRS,
    Function,
    Linear,
    Suitability,
    as_function,
    require_falling,
)
from patchselect.congestion._ties import spread_over_ties
from patchselect.congestion._verify import shortfall
from patchselect.core._labels import Labels
from patchselect.core.arguments import Array
from patchselect.core.errors import InputError
from patchselect.core.results import Chart, Table, Tabular, Uniqueness, column, most_used, table


@dataclass(frozen=True, eq=False, repr=False)
class Distribution(Tabular):
    """An ideal free distribution.

    Attributes
    ----------
    abundance, suitability
        The abundance and suitability of each species in each habitat, as ``[species, habitat]``.
        Abundance is exactly 0 where a species does not occur.
    congestion
        The total density in each habitat, weighted if the competitors have weights.
    residual
        The largest violation of Eq. 1, in units of suitability.
    uniqueness
        "not unique" if ties let species trade places. "not guaranteed" if the weights given to
        `ideal_free` do not factor into a species term and a habitat term, or if the computed
        suitabilities are too flat to determine the congestion to one part in a million. Otherwise
        "guaranteed".
    species, habitats
        The names of the species (rows) and of the habitats (columns).
    """

    abundance: Array
    suitability: Array
    congestion: Array
    residual: float
    uniqueness: Uniqueness
    species: Sequence[object]
    habitats: Sequence[object]

    @property
    def population(self) -> Array:
        """The size of each species' population."""
        return self.abundance.sum(axis=1)

    @property
    def strategy(self) -> Array:
        """The share of each species in each habitat; all 0 for an absent species."""
        return self.abundance / np.where(self.population > 0, self.population, 1.0)[:, None]

    @property
    def graph(self) -> HabitatGraph:
        """Which species occur in which habitats."""
        return HabitatGraph(self.abundance > 0)

    def _chart(self) -> Chart:
        return Chart(self._table(), "habitat", "species", {"abundance": "Abundance"})

    def _digest(self) -> dict[str, Table]:
        used = np.count_nonzero(self.abundance, axis=1)
        return {
            "Totals": table(species=self.species, population=self.population, habitats_used=used),
            "Most used habitats": most_used(self.species, self.habitats, self.strategy, "habitat"),
        }

    def _table(self) -> Table:
        return table(
            species=column(self.species),
            habitat=self.habitats,
            strategy=self.strategy,
            abundance=self.abundance,
            suitability=self.suitability,
        )

    def _heading(self) -> str:
        return (
            f"Ideal free distribution: residual {self.residual:.1e}, uniqueness: {self.uniqueness}"
        )


def ideal_free(
    suitability: Suitability,
    population: ArrayLike,
    weight: ArrayLike | None = None,
    *,
    species: Sequence[str] | None = None,
    habitats: Sequence[str] | None = None,
) -> Distribution:
    """Find the ideal free distribution, in which no individual would do better in another habitat.

    Parameters
    ----------
    suitability
        How well each species does in each habitat: `Linear`, or continuous, strictly decreasing
        functions of congestion as ``[species][habitat]``. A function may be infinite at zero, and
        may overflow or be undefined at a congestion that the answer does not reach.
    population
        The size of each species' population.
    weight
        What one individual adds to congestion, as ``[species, habitat]``. The default is 1.
    species, habitats
        Names for the result. The default is the labels of any pandas arguments, or numbers from 1.

    Returns
    -------
    Distribution
        The abundance of each species in each habitat.

    Examples
    --------
    The first species spills into the second habitat until both give it a suitability of 3.5.

    >>> ideal_free(Linear([[10, 6], [4, 8]], slope=1), population=[8, 1]).abundance
    array([[6.5, 1.5],
           [0. , 1. ]])

    References
    ----------
    Milchtaich (1995), Congestion models of competition, Eq. 1, and section D for weights.
    """
    labels = Labels(species=species, habitats=habitats)
    function, shape = as_function(suitability, labels)
    weights = labels.numbers("weight", 1 if weight is None else weight, PAIRS, shape, above=0)
    # Weights that factor into species x habitat are only a change of units (section A).
    if_factored = np.outer(weights[:, 0], weights[0])
    factored = np.allclose(weights * weights[0, 0], if_factored, rtol=1e-13, atol=0)
    return _distribute(function, function, population, weights, labels, one_congestion=factored)


def parker_sutherland(
    weight: ArrayLike,
    supply: ArrayLike,
    population: ArrayLike,
    *,
    species: Sequence[str] | None = None,
    habitats: Sequence[str] | None = None,
) -> Distribution:
    """Find the ideal free distribution of unequal competitors for food that arrives continuously.

    Each individual gets a part of its habitat's supply, in proportion to its competitive weight.

    Parameters
    ----------
    weight
        The competitive weight of an individual, as ``[species, habitat]``.
    supply
        The rate at which food arrives in each habitat.
    population
        The size of each species' population.
    species, habitats
        Names for the result. The default is the labels of any pandas arguments, or numbers from 1.

    Returns
    -------
    Distribution
        The abundances. Its `suitability` is an individual's intake.

    Examples
    --------
    Equal competitors distribute themselves in proportion to the supply.

    >>> parker_sutherland(weight=[[1, 1]], supply=[1, 3], population=[8]).abundance.round(6)
    array([[2., 6.]])

    References
    ----------
    Milchtaich (1995), Congestion models of competition, section D and Appendix C.
    """
    labels = Labels(species=species, habitats=habitats)
    weights = labels.numbers("weight", weight, PAIRS, above=0)
    if weights.ndim != 2 or not weights.size:
        raise InputError(f"weight has shape {weights.shape}; expected (species, habitats)")
    gain = weights * labels.numbers("supply", supply, ["habitats"], weights.shape[1:], above=0)

    def payoff(congestion: Array) -> Array:
        return np.divide(gain, congestion, out=np.full(gain.shape, np.inf), where=congestion > 0)

    # Minus the reciprocal of the payoff ranks habitats the same way, and is linear.
    ranking = Linear(np.zeros(gain.shape), 1 / gain)
    return _distribute(ranking, payoff, population, weights, labels, one_congestion=True)


def _distribute(
    ranking: Function,
    payoff: Function,
    population: ArrayLike,
    weight: Array,
    labels: Labels,
    *,
    one_congestion: bool,
) -> Distribution:
    """Solve for `ranking`, which orders the habitats as `payoff` does, and report the payoffs.

    `one_congestion` is true if all solutions of this model are known to have the same congestion.
    """
    s, h = weight.shape
    sizes = labels.numbers("population", population, ["species"], (s,), at_least=0)
    names = labels.names("species", s), labels.names("habitats", h)
    game = Game(sizes, weight, np.ones((s, h), bool))
    require_falling(ranking, sizes @ weight)
    found = equilibrate(ranking, game)
    abundance, uniqueness = judge_uniqueness(found, weight)
    if uniqueness == "guaranteed" and not one_congestion:
        uniqueness = "not guaranteed"
    congestion = game.congestion(abundance)
    values = payoff(congestion)
    residual = shortfall(values, abundance)
    return Distribution(abundance, values, congestion, residual, uniqueness, *names)


def judge_uniqueness(found: Equilibrium, weight: Array) -> tuple[Array, Uniqueness]:
    """Return the abundance to report, and whether it is the only one for its congestion."""
    abundance, tied = spread_over_ties(found.abundance, found.best, weight)
    if tied:
        return abundance, "not unique"
    return abundance, "guaranteed" if found.resolved else "not guaranteed"
