"""The strategy that Eq. 10 predicts when growth is not linear in abundance."""

from functools import partial

import numpy as np

from patchselect.core.arguments import Array
from patchselect.papers.schreiber.evolution import evolve
from patchselect.papers.schreiber.random_landscapes import Landscape

_LOG_TOTAL = np.linspace(-40, 12, 521)  # the points of the quadrature
_EVOLUTION_TIME = 1e5  # long enough for Eq. 7 to reach equilibrium, where Eq. 10 holds


def mean_growth(land: Landscape, shares: Array) -> Array:
    """Average each patch's per-capita growth over the stationary distribution of Eq. 4."""
    variance = shares @ land.covariance @ shares
    when_rare = shares @ (land.birth - land.death) - variance / 2
    strength = land.birth * (shares / land.capacity) ** land.exponent
    crowding = strength * np.exp(np.outer(_LOG_TOTAL, land.exponent))
    # The log density of log N is 2 / variance times the integral of its drift.
    integral = when_rare * _LOG_TOTAL - crowding @ (shares / land.exponent)
    weights = np.exp(2 * (integral - integral.max()) / variance)
    return land.birth - land.death - weights @ crowding / weights.sum()


def predicted_ess(land: Landscape) -> Array:
    """Return the strategy that satisfies Eq. 10, starting from an even spread that persists."""
    even = np.full(len(land.birth), 1 / len(land.birth))
    return evolve(partial(mean_growth, land), land.covariance, even, _EVOLUTION_TIME)
