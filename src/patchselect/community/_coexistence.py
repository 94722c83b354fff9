"""Whether residents with fixed strategies really coexist (Appendix A, Assumption B.2)."""

from collections.abc import Iterator
from itertools import combinations
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from patchselect.community._coefficients import regional_interaction
from patchselect.community._interactions import is_monotone
from patchselect.community._model import Arguments, Community, coefficients_of
from patchselect.community._rates import is_singular, regional_growth
from patchselect.core._imports import import_late
from patchselect.core.arguments import Array

Coexistence = Literal[
    "guaranteed", "neutral", "not guaranteed", "unstable", "impossible", "no survivor"
]

_MAX_SPECIES = 12  # the invasion test visits every sub-community
ZERO_RATE = 1e-10  # an invasion rate counts as zero if it is below this fraction of its terms


def coexistence(
    community: Community, strategy: ArrayLike, present: ArrayLike | None = None
) -> Coexistence:
    """Determine whether species coexist when their strategies are fixed.

    The verdict is based on Eq. 5, which gives the mean densities (see `mean_density`), and on the
    invasion test, which asks whether every sub-community can be invaded by a missing species.

    Parameters
    ----------
    community
        The species, their patches and the noise.
    strategy
        ``strategy[i, l]`` is the share of species i that lives in patch l. Each row sums to 1.
    present
        True for each species to include. The default is all of them.

    Returns
    -------
    "guaranteed"
        The solution of Eq. 5 is globally stable, or else every sub-community, and every mixture of
        sub-communities, can be invaded by a missing species. The densities may cycle or be chaotic,
        in which case Eq. 5 gives their time averages.
    "neutral"
        Eq. 5 has a continuum of positive solutions, as when two species are interchangeable.
    "not guaranteed"
        The solution of Eq. 5 is not locally unstable, but the invasion test fails or there are too
        many species to run it. This is also the verdict if the solution is locally unstable and the
        test fails only because of invasion rates that are zero but rise as the invader increases.
    "unstable"
        The solution of Eq. 5 is locally unstable, and the invasion test does not show that the
        species persist despite that. A priority effect is the usual cause.
    "impossible"
        Eq. 5 has no positive solution.
    "no survivor"
        No species is present.

    Examples
    --------
    Two competitors share one patch. They coexist if each limits itself more than the other.

    >>> coexistence(Community([[1], [1]], [[-1, -0.5], [-0.5, -1]]), [[1], [1]])
    'guaranteed'
    >>> coexistence(Community([[1], [1]], [[-1, -2], [-2, -1]]), [[1], [1]])
    'unstable'

    References
    ----------
    Schreiber, Hening and Nguyen, Coevolution of patch selection in stochastic environments,
    Appendix A and Assumption B.2.
    """
    given = Arguments(community)
    shares = given.strategy(strategy)
    chosen = given.by_species("present", 1 if present is None else present) != 0
    growth = regional_growth(community, shares)[chosen]
    matrix = regional_interaction(coefficients_of(community).per_individual, shares)[
        np.ix_(chosen, chosen)
    ]
    density = _positive_solution(matrix, growth) if chosen.any() else np.empty(0)
    return "impossible" if density is None else judge(matrix, density)


def _positive_solution(matrix: Array, growth: Array) -> Array | None:
    """Return densities that satisfy Eq. 5 and are all positive, if there are any."""
    if not is_singular(matrix):
        density = np.linalg.solve(matrix, -growth)
        return density if (density > 0).all() else None
    linprog = import_late("scipy.optimize").linprog
    # Scale the equations and the densities, and seek x >= 1 and t >= 1 with matrix x = -t growth.
    system = np.column_stack([matrix, growth])
    system /= np.abs(matrix).max(axis=1, keepdims=True) + 1e-300
    unit = np.abs(system).max(axis=0) + 1e-300
    zeros = np.zeros(len(growth))
    found = linprog(np.ones(len(unit)), A_eq=system / unit, b_eq=zeros, bounds=(1, None))
    if not found.success:
        return None
    return (found.x / unit)[:-1] * unit[-1] / found.x[-1]  # x / t, with the scaling undone


def judge(matrix: Array, density: Array) -> Coexistence:
    """Judge a positive solution of Eq. 5, given the residents' regional interaction matrix."""
    return judge_quickly(matrix, density) or _judge_by_invasion(matrix, density)


def judge_quickly(matrix: Array, density: Array) -> Coexistence | None:
    """Return the verdict of `judge`, or None if that needs the invasion test, which can be slow."""
    if not density.size:
        return "no survivor"
    if is_singular(matrix):
        return "unstable" if repels(matrix, density) else "neutral"
    if is_monotone(matrix[..., None]).strictly:
        return "guaranteed"
    if len(density) > _MAX_SPECIES:
        return "unstable" if repels(matrix, density) else "not guaranteed"
    return None


def _judge_by_invasion(matrix: Array, density: Array) -> Coexistence:
    boundary = list(_sub_communities(matrix, -matrix @ density))
    if _can_be_invaded([rates for _, rates in boundary]):
        return "guaranteed"
    if not repels(matrix, density):
        return "not guaranteed"
    # A sub-community is only temporary if species whose invasion rate is zero can still invade it.
    lasting = [
        rates
        for present, rates in boundary
        if not invaded_at_second_order(matrix, present, ~present & (rates == 0))
    ]
    return "not guaranteed" if _can_be_invaded(lasting) else "unstable"


def repels(matrix: Array, density: Array) -> Array:
    """Return whether small departures from the densities grow. Leading axes are a batch."""
    rates = np.linalg.eigvals(density[..., None] * matrix)
    return rates.real.max(axis=-1) > 1e-13 * np.abs(rates).max(axis=-1)


def only_oscillates(matrix: Array, density: Array) -> bool:
    """Return whether small departures grow, and all those that grow also oscillate."""
    rates = np.linalg.eigvals(density[:, None] * matrix)
    growing = rates[rates.real > 1e-13 * np.abs(rates).max()]
    return bool(growing.size and growing.imag.all())


def invaded_at_second_order(matrix: Array, present: Array, marginal: Array) -> bool:
    """Return whether species with an invasion rate of zero gain from their own presence.

    This can happen through the residents' response to them. Groups of up to three are tried.
    """
    residents = matrix[np.ix_(present, present)]
    if not marginal.any() or (present.any() and is_singular(residents)):
        return False
    direct, felt = matrix[np.ix_(marginal, marginal)], matrix[np.ix_(marginal, present)]
    response = -np.linalg.solve(residents, matrix[np.ix_(present, marginal)])
    net = _zeroed(direct + felt @ response, np.abs(direct) + np.abs(felt) @ np.abs(response))
    for group in _groups(len(net), 3):
        part = net[np.ix_(group, group)]
        # The solution gives the proportions at which all members of the group grow at the same
        # rate.
        if not is_singular(part) and (np.linalg.solve(part, np.ones(len(group))) > 0).all():
            return True
    return False


def _sub_communities(matrix: Array, growth: Array) -> Iterator[tuple[Array, Array]]:
    """Yield the species present and all invasion rates, at each equilibrium missing a species."""
    n = len(growth)
    yield np.zeros(n, bool), growth
    for group in _groups(n, n - 1):
        part = matrix[np.ix_(group, group)]
        if is_singular(part):  # its equilibria, if it has any, are mixtures of smaller ones
            continue
        density = np.linalg.solve(part, -growth[group])
        effects = matrix[:, group] * density
        size = np.abs(growth) + np.abs(effects).sum(axis=1)
        # If a density is zero apart from rounding error, this is a smaller group's equilibrium.
        if (density > 0).all() and (np.abs(effects) > ZERO_RATE * size[:, None]).any(axis=0).all():
            present = np.isin(np.arange(n), group)
            yield present, np.where(present, 0.0, _zeroed(growth + effects.sum(axis=1), size))


def _can_be_invaded(rates: list[Array]) -> bool:
    """Seek weights on species whose weighted invasion rate is positive in each sub-community."""
    linprog = import_late("scipy.optimize").linprog
    if not rates:
        return True
    scaled = np.array(rates)
    for axis in (0, 1):
        scaled /= np.abs(scaled).max(axis=axis, keepdims=True) + 1e-300
    found = linprog(np.ones(scaled.shape[1]), A_ub=-scaled, b_ub=-np.ones(len(scaled)))
    return bool(found.success and (scaled @ found.x > ZERO_RATE * (np.abs(scaled) @ found.x)).all())


def _groups(n: int, largest: int) -> Iterator[list[int]]:
    """Yield every group of at most `largest` of n species, the smallest first."""
    return (list(g) for size in range(1, largest + 1) for g in combinations(range(n), size))


def _zeroed(values: Array, size: Array) -> Array:
    """Set to zero the values that are only rounding error, relative to terms of this size."""
    return np.where(np.abs(values) > ZERO_RATE * size, values, 0.0)
