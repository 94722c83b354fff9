"""Whether residents with fixed strategies really coexist (Appendix A, Assumption B.2)."""

from itertools import combinations
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from patchselect.arguments import Array, numbers
from patchselect.community.interactions import is_monotone
from patchselect.community.model import Community, as_strategy
from patchselect.community.rates import is_singular, regional_growth, regional_interaction

Coexistence = Literal["guaranteed", "neutral", "not guaranteed", "unstable", "impossible"]

_MOST_SPECIES = 12  # the invasion test visits every sub-community


def coexistence(
    community: Community, strategy: ArrayLike, present: ArrayLike | None = None
) -> Coexistence:
    """Judge whether the species, or those marked `present`, coexist with these strategies.

    Returns
    -------
    "guaranteed"
        Every sub-community, and every mixture of them, can be invaded by a missing species.
    "neutral"
        Some species are interchangeable, so their relative abundance drifts.
    "not guaranteed"
        Eq. 5 has a locally stable solution, but the invasion test fails or is out of reach.
    "unstable"
        Eq. 5 has a solution that the densities move away from, as in a priority effect.
    "impossible"
        Eq. 5 has no positive solution.
    """
    shares = as_strategy(strategy, community.shape)
    chosen = numbers("present", 1 if present is None else present, (len(shares),)) != 0
    growth = regional_growth(community, shares)[chosen]
    matrix = regional_interaction(community.interaction, shares)[np.ix_(chosen, chosen)]
    if not chosen.any():
        return "guaranteed"
    if is_singular(matrix):
        density = np.linalg.lstsq(matrix, -growth, rcond=1e-10)[0]
        balanced = np.allclose(matrix @ density, -growth, rtol=0, atol=1e-9 * np.abs(growth).max())
        return "neutral" if balanced else "impossible"
    density = np.linalg.solve(matrix, -growth)
    if (density <= 0).any():
        return "impossible"
    return judge(matrix, density)


def judge(matrix: Array, density: Array) -> Coexistence:
    """Judge a positive solution of Eq. 5, given the residents' regional interaction matrix."""
    if not density.size:
        return "guaranteed"
    if is_singular(matrix):
        return "unstable" if repels(matrix, density) else "neutral"
    if is_monotone(matrix[..., None])[1] or _boundary_repels(matrix, -matrix @ density):
        return "guaranteed"
    return "unstable" if repels(matrix, density) else "not guaranteed"


def repels(matrix: Array, density: Array) -> Array:
    """Return whether small departures from the densities grow. Leading axes are a batch."""
    rates = np.linalg.eigvals(density[..., None] * matrix)
    return rates.real.max(axis=-1) > 1e-13 * np.abs(rates).max(axis=-1)


def _boundary_repels(matrix: Array, growth: Array) -> bool:
    """Seek weights on species whose weighted invasion rate is positive in each sub-community."""
    from scipy.optimize import linprog

    n = len(growth)
    if n > _MOST_SPECIES:
        return False
    rates = [growth]
    for group in (list(g) for size in range(1, n) for g in combinations(range(n), size)):
        part = matrix[np.ix_(group, group)]
        if not is_singular(part) and (density := np.linalg.solve(part, -growth[group])).min() > 0:
            rates.append(growth + matrix[:, group] @ density)
            rates[-1][group] = 0.0
    scaled = np.array(rates)
    for axis in (0, 1):
        scaled /= np.abs(scaled).max(axis=axis, keepdims=True) + 1e-300
    return bool(linprog(np.ones(n), A_ub=-scaled, b_ub=-np.ones(len(scaled))).success)
