"""The evolutionary dynamic of Appendix A, for any density dependence. It uses no model code."""

from collections.abc import Callable

import numpy as np
from scipy.integrate import solve_ivp

from patchselect.core.arguments import Array
from patchselect.core.errors import ConvergenceError


def evolve(
    mean_growth: Callable[[Array], Array], covariance: Array, start: Array, duration: float
) -> Array:
    """Return the strategy that Eq. 7, with a mutation rate of 1, reaches from positive shares.

    `mean_growth` gives each patch's mean per-capita growth under a resident strategy.
    """

    def selection(_: float, log_shares: Array) -> Array:
        shares = _shares(log_shares)
        with_population = covariance @ shares
        return mean_growth(shares) - with_population + shares @ with_population / 2

    path = solve_ivp(selection, (0, duration), np.log(start), "LSODA", rtol=1e-6, atol=1e-6)
    if not path.success:
        raise ConvergenceError(f"Eq. 7 could not be integrated: {path.message}")
    return _shares(path.y[:, -1])


def _shares(log_shares: Array) -> Array:
    weights = np.exp(log_shares - log_shares.max())
    return weights / weights.sum()
