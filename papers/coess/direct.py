"""An independent implementation of the growth rates, and a direct search for the best mutant.

Nothing here uses the library or the coESS conditions of Eq. 9, so it can check both.
"""

from itertools import product

import numpy as np

from patchselect.core.arguments import Array
from patchselect.core.results import Table, stack, table
from patchselect.papers.coess.landscape import Landscape

_MAX_PATCHES = 100  # the search time grows at least as the cube of the number of patches


def long_run_growth(shares: Array, rates: Array, covariance: Array) -> float:
    """Return the stochastic growth rate of a strategy, given mean local growth rates (Eq. 7)."""
    return float(shares @ rates - shares @ covariance @ shares / 2)


def local_rates(land: Landscape, strategy: Array, present: list[int]) -> Array:
    """Return every species' mean growth rate in each patch, when those `present` are stationary."""
    when_rare = np.array(
        [long_run_growth(strategy[i], land.growth[i], land.covariance[i]) for i in present]
    )
    effects = np.zeros((len(present), len(present)))
    for (row, i), (column, j) in product(enumerate(present), repeat=2):
        effects[row, column] = np.sum(strategy[i] * land.interaction[i, j] * strategy[j])
    # Least squares also copes with interchangeable species, whose densities are not determined.
    densities, *_ = np.linalg.lstsq(effects, -when_rare)
    rates = np.array(land.growth)
    for j, density in zip(present, densities, strict=True):
        rates += land.interaction[:, j] * strategy[j] * density
    return rates


def best_mutant(rates: Array, covariance: Array) -> tuple[Array, float]:
    """Return the fastest-growing strategy and its rate, optimising from an even spread."""
    from scipy.optimize import minimize

    patches = len(rates)
    if patches > _MAX_PATCHES:
        return np.full(patches, np.nan), np.nan
    found = minimize(
        lambda shares: -long_run_growth(shares, rates, covariance),
        np.full(patches, 1 / patches),
        method="SLSQP",
        bounds=[(0, 1)] * patches,
        constraints={"type": "eq", "fun": lambda shares: shares.sum() - 1, "jac": np.ones_like},
        options={"ftol": 1e-13, "maxiter": 500},
    )
    return found.x, -found.fun


def best_mutants(land: Landscape, strategy: Array, present: Array) -> Table:
    """Tabulate each species' best mutant: its growth rate, and how far it is from the resident."""
    rates, rows = local_rates(land, strategy, np.flatnonzero(present).tolist()), []
    for i, resident in enumerate(strategy):
        mutant, rate = best_mutant(rates[i], land.covariance[i])
        distance, used = np.abs(mutant - resident).max(), np.count_nonzero(resident)
        rows.append(table(present=present[i], used=used, rate=rate, distance=distance))
    return stack(rows)


def weakest_invasion(land: Landscape, strategy: Array) -> float:
    """Return the left side of Eq. 22 for two species, in the state where it is smallest.

    The states are the empty landscape, and each species alone if it can live alone.
    """
    when_rare = [long_run_growth(strategy[i], land.growth[i], land.covariance[i]) for i in (0, 1)]
    invasions = [max(when_rare)]
    for resident, invader in ((0, 1), (1, 0)):
        if when_rare[resident] > 0:
            rates = local_rates(land, strategy, [resident])[invader]
            invasions.append(long_run_growth(strategy[invader], rates, land.covariance[invader]))
    return min(invasions)
