"""Every solution of the ESS conditions, by trying each set of patches. It uses no model code."""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from patchselect.core.arguments import Array
from patchselect.papers.schreiber.random_landscapes import Landscape

_TOLERANCE = 1e-8
_POINTS = 120  # total abundances at which each set of patches is scanned for a steady state


class Candidate(NamedTuple):
    """A steady population that gains nothing by shifting time among the patches that it uses."""

    shares: Array
    total: float
    uninvadable: bool  # whether it would gain nothing from an empty patch either


def candidates(land: Landscape) -> Iterator[Candidate]:
    """Yield the candidates on every set of patches, for linear growth rates."""
    patches = len(land.birth)
    growth, crowding = land.birth - land.death, land.birth / land.capacity
    for size in range(1, patches + 1):
        for used in map(list, combinations(range(patches), size)):
            among = land.covariance[np.ix_(used, used)]
            for total, inside in _steady_states(growth[used], crowding[used], among):
                shares = np.zeros(patches)
                shares[used] = inside
                slope = growth - crowding * shares * total - land.covariance @ shares
                yield Candidate(shares, total, bool(slope.max() <= shares @ slope + _TOLERANCE))


def _steady_states(
    growth: Array, crowding: Array, covariance: Array
) -> Iterator[tuple[float, Array]]:
    """Yield each total, with its positive shares, at which the population's growth is zero."""

    def shares_at(totals: Array) -> Array:
        """Return, for each total, the shares that make the slope of fitness equal everywhere."""
        matrices = covariance + totals[:, None, None] * np.diag(crowding)
        inverses = np.linalg.inv(matrices)
        from_growth, from_level = inverses @ growth, inverses.sum(axis=2)
        level = (from_growth.sum(axis=1) - 1) / from_level.sum(axis=1)
        return from_growth - level[:, None] * from_level

    def growth_at(totals: Array) -> Array:
        shares = shares_at(totals)
        local = growth - crowding * shares * totals[:, None] - shares @ covariance / 2
        return (shares * local).sum(axis=1)

    # Above this total, crowding outweighs the best growth rate whatever the shares are.
    ceiling = growth.max() * (1 / crowding).sum()
    if ceiling <= 0:
        return
    totals = np.geomspace(1e-9 * ceiling, 1.01 * ceiling, _POINTS)
    for i in np.flatnonzero(np.diff(growth_at(totals) > 0)):
        root = np.array([brentq(lambda n: growth_at(np.array([n]))[0], *totals[i : i + 2])])
        shares = shares_at(root)[0]
        if shares.min() > 0 and abs(growth_at(root)[0]) < _TOLERANCE:
            yield float(root[0]), shares
