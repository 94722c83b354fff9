"""Mean densities and growth rates of a community whose strategies are given."""

import numpy as np
from numpy.typing import ArrayLike

from patchselect.community._coefficients import regional_interaction
from patchselect.community._model import Arguments, Community, coefficients_of, species_index
from patchselect.core.arguments import Array, first
from patchselect.core.errors import InputError


def regional_growth(community: Community, strategy: Array) -> Array:
    """Return each species' regional stochastic growth rate when all are rare."""
    variance = [p @ noise.times(p) for p, noise in zip(strategy, community.noise, strict=True)]
    return (strategy * community.growth).sum(axis=1) - np.array(variance) / 2


def is_singular(matrix: Array) -> bool:
    """Return whether a matrix is numerically singular, whatever the units of its species."""
    for axis in (1, 0) * 4:  # scaling rows and columns in turn removes the units
        largest = np.abs(matrix).max(axis=axis, keepdims=True)
        matrix = matrix / np.sqrt(np.where(largest > 0, largest, 1.0))
    return bool(np.linalg.cond(matrix) > 1e11)


def mean_density(community: Community, strategy: ArrayLike) -> Array:
    """Find the mean regional densities at which no species grows or declines in the long run.

    These are the long-run averages only if the species coexist, which `coexistence` checks.

    Parameters
    ----------
    community
        The species, their patches and the noise.
    strategy
        ``strategy[i, l]`` is the share of species i that lives in patch l. Each row sums to 1.

    Returns
    -------
    ndarray
        The density of each species, summed over patches.

    Raises
    ------
    InputError
        If Eq. 5 has no positive solution, or no unique solution.

    Examples
    --------
    >>> community = Community([[0.5, -0.1]], [[-0.01]], [[1, 0], [0, 0]])
    >>> mean_density(community, [[0.5, 0.5]]).round(3)
    array([15.])

    References
    ----------
    Schreiber, Hening and Nguyen, Coevolution of patch selection in stochastic environments, Eq. 5.
    """
    shares = Arguments(community).strategy(strategy)
    matrix = regional_interaction(coefficients_of(community).per_individual, shares)
    if is_singular(matrix):
        raise InputError("these strategies leave the densities undetermined: Eq. 5 is singular")
    density = np.linalg.solve(matrix, -regional_growth(community, shares))
    if (density <= 0).any():
        (i,) = first(density <= 0)
        raise InputError(
            f"the species cannot all persist with these strategies: Eq. 5 gives species "
            f"{community.species[i]} the density {density[i]:.3g}"
        )
    return density


def local_growth(
    community: Community, strategy: ArrayLike, density: ArrayLike | None = None
) -> Array:
    """Find the mean per-capita growth rate of each species in each patch, crowding included.

    Parameters
    ----------
    community
        The species, their patches and the noise.
    strategy
        ``strategy[i, l]`` is the share of species i that lives in patch l. Each row sums to 1.
    density
        Each species' mean regional density. The default is `mean_density`, which requires every
        species to persist. If some are absent, you must give the densities.

    Returns
    -------
    ndarray
        The growth rates, which the paper calls mu, as ``[species, patch]``.

    Examples
    --------
    >>> community = Community([[0.5, -0.1]], [[-0.01]], [[1, 0], [0, 0]])
    >>> local_growth(community, [[0.5, 0.5]]).round(3)
    array([[ 0.425, -0.175]])

    References
    ----------
    Schreiber, Hening and Nguyen, Coevolution of patch selection in stochastic environments, Eq. 4.
    """
    given = Arguments(community)
    shares = given.strategy(strategy)
    if density is None:
        density = mean_density(community, shares)
    local = shares * given.by_species("density", density, at_least=0)[:, None]
    return community.growth + np.einsum(
        "ijl,jl->il", coefficients_of(community).per_individual, local
    )


def stochastic_growth(
    community: Community, strategy: ArrayLike, density: ArrayLike | None = None
) -> Array:
    """Find the long-run growth rate of a lineage that is confined to each patch.

    It is `local_growth` minus half the variance. Where it is negative, the population is a sink.

    Parameters
    ----------
    community
        The species, their patches and the noise.
    strategy
        ``strategy[i, l]`` is the share of species i that lives in patch l. Each row sums to 1.
    density
        Each species' mean regional density. The default is `mean_density`, which requires every
        species to persist. If some are absent, you must give the densities.

    Returns
    -------
    ndarray
        The rates, as ``[species, patch]``.

    Examples
    --------
    This species persists, although a lineage would decline in either patch alone.

    >>> community = Community([[0.5, -0.1]], [[-0.01]], [[1, 0], [0, 0]])
    >>> stochastic_growth(community, [[0.5, 0.5]]).round(3)
    array([[-0.075, -0.175]])

    References
    ----------
    Schreiber, Hening and Nguyen, Coevolution of patch selection in stochastic environments, Eq. 4.
    """
    return local_growth(community, strategy, density) - community.variance / 2


def invasion_rate(
    community: Community,
    strategy: ArrayLike,
    species: int | str,
    mutant: ArrayLike,
    density: ArrayLike | None = None,
) -> float:
    """Find the long-run growth rate of a rare mutant that selects patches differently.

    Parameters
    ----------
    community
        The species, their patches and the noise.
    strategy
        The residents' shares, as ``[species, patch]``.
    species
        The mutant's species, given by name or by index (counting from 0).
    mutant
        The mutant's share in each patch.
    density
        Each species' mean regional density. The default is `mean_density`, which requires every
        species to persist. If some are absent, you must give the densities.

    Returns
    -------
    float
        The rate. The mutant can invade if it is positive.

    Examples
    --------
    >>> community = Community([[0.5, -0.1]], [[-0.01]], [[1, 0], [0, 0]])
    >>> round(invasion_rate(community, [[0.5, 0.5]], species=0, mutant=[0, 1]), 3)
    -0.175

    References
    ----------
    Schreiber, Hening and Nguyen, Coevolution of patch selection in stochastic environments, Eq. 7.
    """
    i = species_index(community, species)
    given = Arguments(community)
    given.strategy(strategy)  # if the community has no names, the mutant must match these labels
    shares = given.mutant(mutant)
    growth = local_growth(community, strategy, density)[i]
    return float(shares @ (growth - community.noise[i].times(shares) / 2))
