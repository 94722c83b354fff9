"""Strategies as portfolios: the trade-off between mean growth and its variance."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from patchselect.community._model import Community
from patchselect.community._noise.noise import Noise, aligned_noise, covariance_of
from patchselect.community._rates import regional_growth
from patchselect.community._solver.best_response import best_strategies
from patchselect.core._labels import Labels
from patchselect.core.arguments import Array, count
from patchselect.core.errors import InputError
from patchselect.core.results import Chart, Table, Tabular, column, table


@dataclass(frozen=True, eq=False, repr=False)
class Portfolio(Tabular):
    """Each species' fastest possible long-run growth when it is alone and rare.

    Attributes
    ----------
    community
        The community whose species were tested.
    strategy
        The shares that give the fastest long-run growth, as ``[species, patch]``.
    growth_rate
        Each species' long-run growth rate with those shares.
    """

    community: Community
    strategy: Array
    growth_rate: Array

    @property
    def persists(self) -> Array:
        """Whether each species could persist alone."""
        return self.growth_rate > 0

    def _chart(self) -> Chart:
        return Chart(self._table(), "patch", "species", {"strategy": "Share of the species"})

    def _table(self) -> Table:
        return table(
            species=column(self.community.species),
            patch=self.community.patches,
            strategy=self.strategy,
            growth_rate=column(self.growth_rate),
        )


@dataclass(frozen=True, eq=False, repr=False)
class Frontier(Tabular):
    """The strategies with the highest mean growth for their variance, the least variable first.

    Attributes
    ----------
    strategy
        The shares, as ``[point, patch]``.
    mean, variance
        The mean and variance of the regional growth rate at each point.
    """

    strategy: Array
    mean: Array
    variance: Array

    def _chart(self) -> Chart:
        return Chart(self._table(), "variance", "", {"mean": "Mean growth rate"})

    def _table(self) -> Table:
        return table(variance=self.variance, mean=self.mean)


def persistence(community: Community) -> Portfolio:
    """Find whether any strategy lets each species grow when it is alone and rare.

    The long-run growth rate, which is the mean minus half the variance, is maximised over
    strategies. The answer agrees with the paper's formulas where they apply. It is also valid when
    some patches are best left empty, and when the covariance is singular.

    Parameters
    ----------
    community
        The species, their patches and the noise. Interactions are ignored.

    Returns
    -------
    Portfolio
        Each species' best strategy, its growth rate, and whether it `persists`.

    Examples
    --------
    Either patch alone would give 0.3 - 1 / 2, but spreading over both halves the variance.

    >>> persistence(Community([[0.3, 0.3]], [[-1]], [[1, 0], [0, 1]])).growth_rate.round(3)
    array([0.05])

    References
    ----------
    Schreiber (2012), American Naturalist 180:17-34, Eqs. 8 and B1.
    """
    each = zip(community.growth, map(covariance_of, community.noise), strict=True)
    strategy = np.array([best_strategies(growth[None], noise)[0] for growth, noise in each])
    return Portfolio(community, strategy, regional_growth(community, strategy))


def efficient_frontier(
    mean_growth: ArrayLike, covariance: ArrayLike | Noise, points: int = 101
) -> Frontier:
    """Find the highest regional mean growth rate that is possible at each regional variance.

    Each point maximises ``t * mean - variance / 2`` for some t >= 0. The point t = 1, which
    maximises stochastic growth, is always among them.

    Parameters
    ----------
    mean_growth
        One species' mean per-capita growth rate in each patch.
    covariance
        The covariance of those growth rates, as a matrix or a `Noise`.
    points
        How many strategies to find along the frontier.

    Returns
    -------
    Frontier
        The strategies, with their means and variances.

    Examples
    --------
    The least variable strategy is nearly an even split. The most variable uses only the better
    patch.

    >>> frontier = efficient_frontier([0.5, 0.1], [[1, 0], [0, 1]])
    >>> frontier.strategy[[0, -1]].round(2)
    array([[0.5, 0.5],
           [1. , 0. ]])

    References
    ----------
    Schreiber, Hening and Nguyen, Coevolution of patch selection in stochastic environments, Fig. 6.
    """
    labels = Labels()
    growth = labels.numbers("mean_growth", mean_growth, ["patches"])
    noise = covariance if isinstance(covariance, Noise) else Noise.dense(covariance)
    noise = aligned_noise(noise, labels)
    if growth.shape != (len(noise),):
        raise InputError(f"mean_growth has shape {growth.shape}; expected {(len(noise),)}")
    weights = _weights_on_mean(growth, noise.variance.max(), count("points", points, 3))
    strategy = best_strategies(weights[:, None] * growth, covariance_of(noise))
    variance = (strategy * covariance_of(noise).form.times(strategy)).sum(axis=1)
    return Frontier(strategy, strategy @ growth, variance)


def _weights_on_mean(growth: Array, largest_variance: float, points: int) -> Array:
    """Return values of t that span the frontier, in rising order, with 1 among them."""
    gaps = growth.max() - growth
    highest = 2.0
    if gaps.any():
        # Above this weight, no reduction in variance can make up for leaving the best patch.
        highest = max(highest, 2 * largest_variance / gaps[gaps > 0].min())
    # Well below the weight at which mean and variance matter equally, only the variance matters. A
    # patch whose gap is extremely large is never used, so it is ignored.
    usable = gaps[gaps <= 1e8 * (abs(growth.max()) + largest_variance)]
    balance = largest_variance / usable.max() if usable.any() else largest_variance
    lowest = 1e-3 * balance if 0 < balance < 1 else 1e-3
    return np.sort(np.append(np.geomspace(lowest, highest, points - 1), 1.0))
