"""Whether a solution's local densities are the only ones that solve the conditions."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from patchselect.community._coefficients import Coefficients
from patchselect.community._rates import is_singular
from patchselect.community._solver import patchwise
from patchselect.community._solver.answer import verified
from patchselect.community._solver.attempts import MANY_UNKNOWNS, is_large, restarts
from patchselect.community._solver.check import TOLERANCE, covariances
from patchselect.community._solver.status import Status
from patchselect.core.arguments import Array
from patchselect.core.results import Uniqueness

_DISTINCT = 1e-6  # two solutions are distinct if their relative difference is larger than this
_MAX_TRADES = 20
_ITERATIONS = 40  # in the search of a large community


def uniqueness(community: Coefficients, strategy: Array, density: Array) -> Uniqueness:
    """Look for a second solution, unless one can be ruled out."""
    monotone, strictly = community.monotone
    if strictly or (monotone and _is_isolated(community, strategy, density)):
        return "guaranteed"
    abundance = strategy * density[:, None]

    def is_another(other: Array) -> bool:
        totals = other.sum(axis=1)
        shares = np.divide(other, totals[:, None], out=strategy.copy(), where=totals[:, None] > 0)
        status = Status("solved", 0, 0)
        return (
            _differ(community, abundance, other)
            and verified(community, shares, totals, status).solved
        )

    if abundance.size >= MANY_UNKNOWNS and is_large(community):
        if any(map(is_another, _cheap_candidates(community, strategy, density))):
            return "not unique"
        if not monotone:
            return "not guaranteed"
    solved = (found for found in restarts(community) if found.solved)
    others = list(islice(solved, 2 if monotone else None))
    if any(_differ(community, abundance, each.strategy * each.density[:, None]) for each in others):
        return "not unique"
    trades = list(islice(_trades_in_tiny_patches(community, abundance), _MAX_TRADES))
    if any(map(is_another, trades)):
        return "not unique"
    return "guaranteed" if monotone and others and len(trades) < _MAX_TRADES else "not guaranteed"


def _is_isolated(community: Coefficients, strategy: Array, density: Array) -> bool:
    """Return whether a monotone problem has no other solution, by the proof in docs/solver.md."""
    products, gap = covariances(community.noise, strategy[None])
    abundance, covariance = strategy * density[:, None], products[0]
    half_variance = (strategy * covariance).sum(axis=1, keepdims=True) / 2
    interaction = community.per_individual
    shortfall = covariance - half_variance - community.growth
    shortfall -= np.einsum("ijl,jl->il", interaction, abundance)
    terms = np.abs(covariance) + half_variance + np.abs(community.growth)
    terms += np.einsum("ijl,jl->il", np.abs(interaction), abundance)
    is_shut_out, present = shortfall > TOLERANCE * terms + gap, density > 0
    if not is_shut_out[~present].all():
        return False
    if all(community.noise[i].form.is_definite for i in np.flatnonzero(present)):
        matrix, _ = community.resident_system(strategy, density)
        if _are_regular(matrix[None]):
            return True
    if not (is_shut_out | (abundance > 0)).all():
        return False
    # Each patch's matrix among the species that live there, with the identity for the others.
    lives = (abundance > 0).T
    both = lives[:, :, None] & lives[:, None]
    return _are_regular(np.where(both, interaction.transpose(2, 0, 1), np.eye(len(density))))


def _are_regular(matrices: Array) -> bool:
    """Return whether every matrix is far from singular, once rows and columns are scaled."""
    for axis in (1, 2):
        matrices = matrices / (np.linalg.norm(matrices, axis=axis, keepdims=True) + 1e-300)
    return bool((np.abs(np.linalg.det(matrices)) > _DISTINCT).all())


def _cheap_candidates(community: Coefficients, strategy: Array, density: Array) -> Iterator[Array]:
    """Yield abundances that may be other solutions of a large community."""
    matrix, residents = community.resident_system(strategy, density)
    if residents.size > 1 and is_singular(matrix):  # as for identical species
        change = np.zeros(len(density))
        change[density > 0] = np.linalg.svd(matrix * residents)[2][-1] / 2
        yield strategy * (density * (1 + change))[:, None]
    # A start that gives each patch to one species, chosen at random.
    n, k = strategy.shape
    owns = np.equal.outer(np.arange(n), np.random.default_rng(0).permutation(k) % n)
    steps = patchwise.iterates(community, (owns / owns.sum(axis=1, keepdims=True), np.zeros(n)))
    with np.errstate(all="ignore"):
        found = next(
            (
                each
                for each in islice(steps, _ITERATIONS)
                if not TOLERANCE / 100 < each.error < np.inf
            ),
            None,
        )
    if found:
        yield found.strategy * found.density[:, None]


def _differ(community: Coefficients, one: Array, other: Array) -> bool:
    """Return whether two abundances differ, for a whole species or on some patch's own scale."""
    change, larger = np.abs(other - one), np.maximum(other, one)
    strength = np.abs(community.per_individual)
    effect_of_change, effects = (np.einsum("ijl,jl->il", strength, x) for x in (change, larger))
    terms = np.abs(community.growth) + community.variance + effects
    by_species = change > _DISTINCT * larger.max(axis=1, keepdims=True)
    return bool(by_species.any() or (effect_of_change > _DISTINCT * terms).any())


def _trades_in_tiny_patches(community: Coefficients, abundance: Array) -> Iterator[Array]:
    """Yield abundances in which two species have traded places, in a patch where they may be tied.

    The restarts can all give the same result in a patch where every species is nearly absent.
    """
    largest = abundance.max(axis=1, keepdims=True)
    is_tiny = (abundance <= _DISTINCT * largest).all(axis=0) & abundance.any(axis=0)
    living = np.flatnonzero(largest)
    for l in np.flatnonzero(is_tiny):
        effects = community.per_individual[:, :, l]
        here = np.flatnonzero(abundance[:, l])
        for group in (here, *(np.append(here, i) for i in np.setdiff1d(living, here))):
            if len(group) > 1 and is_singular(block := effects[np.ix_(group, group)]):
                direction = np.linalg.svd(block)[2][-1]
                direction *= np.sign(direction[-1]) or 1.0  # the last may be a newcomer
                falling = direction < 0
                if falling.any():
                    traded = abundance.copy()
                    largest_trade = (abundance[group, l][falling] / -direction[falling]).min()
                    traded[group, l] += direction * largest_trade / 2
                    yield traded
