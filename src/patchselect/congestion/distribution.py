"""The ideal free distribution of given populations (sections A and D)."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from patchselect.arguments import Array, names, numbers
from patchselect.congestion.equilibrate import equilibrate, shortfall
from patchselect.congestion.graph import HabitatGraph
from patchselect.congestion.suitability import Function, Linear, Suitability, as_function
from patchselect.congestion.ties import spread_over_ties
from patchselect.errors import InputError
from patchselect.results import Table, Tabular, column, table

Uniqueness = Literal["guaranteed", "not unique", "not guaranteed"]


@dataclass(frozen=True, eq=False, repr=False)
class Distribution(Tabular):
    """An ideal free distribution.

    Attributes
    ----------
    abundance, suitability
        Of each species in each habitat. Abundance is exactly 0 where a species is not found.
    congestion
        Of each habitat: its total density, weighted if competitors have weights.
    residual
        Largest violation of Eq. 1, in units of suitability.
    uniqueness
        "not unique" if ties let species trade places; "not guaranteed" for general weights.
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
    """Distribute populations so that each species occurs only where it does best (Eq. 1).

    Parameters
    ----------
    suitability
        `Linear`, or continuous, strictly decreasing functions of congestion as
        ``[species][habitat]``. A function may be infinite at zero.
    weight
        What one individual adds to congestion, as ``[species, habitat]``: the general weighted
        model of section D. The default is 1.

    Examples
    --------
    >>> ideal_free(Linear([[10, 6], [4, 8]], slope=1), population=[8, 1]).abundance
    array([[6.5, 1.5],
           [0. , 1. ]])
    """
    function, shape = as_function(suitability)
    weights = numbers("weight", 1 if weight is None else weight, shape, above=0)
    # Weights that factor into species x habitat are only a change of units (section A).
    factored = np.allclose(weights * weights[0, 0], np.outer(weights[:, 0], weights[0]), 1e-13, 0)
    return _distribute(function, function, population, weights, factored, species, habitats)


def parker_sutherland(
    weight: ArrayLike,
    supply: ArrayLike,
    population: ArrayLike,
    *,
    species: Sequence[str] | None = None,
    habitats: Sequence[str] | None = None,
) -> Distribution:
    """Solve the continuous-input model: each gets its `weight`'s share of a habitat's `supply`."""
    weights = numbers("weight", weight, above=0)
    if weights.ndim != 2 or not weights.size:
        raise InputError(f"weight has shape {weights.shape}; expected (species, habitats)")
    gain = weights * numbers("supply", supply, weights.shape[1:], above=0)

    def payoff(congestion: Array) -> Array:
        return np.divide(gain, congestion, out=np.full(gain.shape, np.inf), where=congestion > 0)

    # Minus the reciprocal of the payoff ranks habitats the same way, and is linear.
    ranking = Linear(np.zeros(gain.shape), 1 / gain)
    return _distribute(ranking, payoff, population, weights, True, species, habitats)


def _distribute(
    ranking: Function,
    payoff: Function,
    population: ArrayLike,
    weight: Array,
    one_congestion: bool,
    species: Sequence[str] | None,
    habitats: Sequence[str] | None,
) -> Distribution:
    s, h = weight.shape
    labels = names("species", species, s), names("habitats", habitats, h)
    allowed = np.ones((s, h), bool)
    sizes = numbers("population", population, (s,), at_least=0)
    abundance = equilibrate(ranking, sizes, weight, allowed)
    congestion = (weight * abundance).sum(axis=0)
    abundance, tied = spread_over_ties(abundance, ranking(congestion), weight, allowed)
    residual = float(shortfall(payoff, abundance, weight, allowed).max())
    untied: Uniqueness = "guaranteed" if one_congestion else "not guaranteed"
    uniqueness = "not unique" if tied else untied
    return Distribution(abundance, payoff(congestion), congestion, residual, uniqueness, *labels)
