"""Every equilibrium of a small community, found by trying each set of habitats for each species.

This is an independent check on the solver, so it imports nothing from it. Once we fix which species
occur in which habitats, Eq. 1 is a set of linear equations. Their solution is an equilibrium if no
abundance is negative and no species would do better elsewhere.

Where those equations are singular, their solutions form a line or a plane and are skipped. Ties are
still detected: moving along such a line in either direction eventually removes some species from
some habitat, so the two ends of the line are found as two equilibria.
"""

from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]

_SINGULAR = 1e-11  # a smaller determinant is treated as zero
_TOLERANCE = 1e-9  # in abundance and in suitability
_DUPLICATE_TOLERANCE = 1e-7  # solutions that differ by less are treated as the same


class Equilibrium(NamedTuple):
    """One solution of Eq. 1."""

    abundance: Array  # [species, habitat]
    congestion: Array
    level: Array  # each species' suitability where it lives, or what an absent one would need
    best: NDArray[np.bool_]  # [species, habitat]: where each species is, or would do as well


class Sizes(NamedTuple):
    """How the size of each population is determined.

    A population is fixed at the size `held`. If that is NaN, it instead settles where its
    suitability equals `critical + regulation * population`.
    """

    held: ArrayLike = np.nan
    critical: ArrayLike = 0.0
    regulation: ArrayLike = 0.0


def equilibria(
    intercept: Array, slope: Array, sizes: Sizes, weight: ArrayLike = 1.0
) -> list[Equilibrium]:
    """Return the distinct equilibria for the suitability `intercept - slope * congestion`."""
    species, habitats = intercept.shape
    pairs = species * habitats
    weights = np.broadcast_to(np.asarray(weight, float), intercept.shape)

    # The unknowns are the abundances, row by row, and then each species' level.
    # crowding[i, j, k, l] is how much one individual of species k in habitat l lowers the
    # suitability of habitat j for species i.
    crowding = np.einsum("ij,kl,jl->ijkl", slope, weights, np.eye(habitats))
    members = np.repeat(np.eye(species), habitats, axis=1)
    at_level = np.hstack([crowding.reshape(pairs, pairs), members.T])
    stays_out = np.eye(pairs, pairs + species)

    occurs = np.array(list(product((False, True), repeat=pairs)))
    matrices = np.empty((len(occurs), pairs + species, pairs + species))
    targets = np.empty((len(occurs), pairs + species))
    matrices[:, :pairs] = np.where(occurs[:, :, None], at_level, stays_out)
    targets[:, :pairs] = np.where(occurs, intercept.ravel(), 0.0)
    matrices[:, pairs:], targets[:, pairs:] = _size_equations(sizes, members)

    regular = np.abs(np.linalg.det(matrices)) > _SINGULAR
    solutions = np.linalg.solve(matrices[regular], targets[regular, :, None])[:, :, 0]
    advantage = intercept.ravel() - solutions @ at_level.T
    valid = ((solutions[:, :pairs] > -_TOLERANCE) & (advantage < _TOLERANCE)).all(axis=1)

    found = []
    for solution, gain in zip(solutions[valid], advantage[valid], strict=True):
        abundance = solution[:pairs].reshape(species, habitats)
        abundance = np.where(abundance > _TOLERANCE, abundance, 0.0)
        best = gain.reshape(species, habitats) > -_TOLERANCE
        congestion = (weights * abundance).sum(axis=0)
        found.append(Equilibrium(abundance, congestion, solution[pairs:], best))
    return [found[index] for index in distinct([each.abundance for each in found])]


def distinct(arrays: list[Array]) -> list[int]:
    """Return the positions of the arrays that differ from all before them."""
    return [
        index
        for index, array in enumerate(arrays)
        if all(np.abs(array - earlier).max() > _DUPLICATE_TOLERANCE for earlier in arrays[:index])
    ]


def distance(abundance: Array, found: list[Equilibrium]) -> float:
    """Return how far a distribution is from the nearest of these equilibria."""
    return min((np.abs(abundance - each.abundance).max() for each in found), default=np.inf)


def any_habitat_shared(found: list[Equilibrium]) -> bool:
    """Return whether two species live in one habitat at any of these equilibria."""
    return any(((each.abundance > 0).sum(axis=0) > 1).any() for each in found)


def _size_equations(sizes: Sizes, members: Array) -> tuple[Array, Array]:
    """Return each species' equation for its population, as a matrix and its right-hand side."""
    species = len(members)
    held, critical, regulation = (np.broadcast_to(np.asarray(x, float), species) for x in sizes)
    adds_up = np.hstack([members, np.zeros((species, species))])
    breaks_even = np.hstack([-regulation[:, None] * members, np.eye(species)])
    settles = np.isnan(held)
    return np.where(settles[:, None], breaks_even, adds_up), np.where(settles, critical, held)
