"""Whether a solution's local densities are the only ones that solve the conditions."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from patchselect.community._coefficients import Coefficients
from patchselect.community._rates import is_singular
from patchselect.community._solver.answer import verified
from patchselect.community._solver.attempts import restarts
from patchselect.community._solver.status import Status
from patchselect.core.arguments import Array
from patchselect.core.results import Uniqueness

_DISTINCT = 1e-6  # two solutions are distinct if their relative difference is larger than this
_MAX_TRADES = 20


def uniqueness(community: Coefficients, strategy: Array, density: Array) -> Uniqueness:
    """Look for a second solution, unless the interactions alone rule one out."""
    monotone, strictly = community.monotone
    if strictly:
        return "guaranteed"
    abundance = strategy * density[:, None]
    solved = (found for found in restarts(community) if found.solved)
    others = list(islice(solved, 2 if monotone else None))
    if any(_differ(community, abundance, each.strategy * each.density[:, None]) for each in others):
        return "not unique"
    trades = list(islice(_trades_in_tiny_patches(community, abundance), _MAX_TRADES))
    for traded in trades:
        totals = traded.sum(axis=1)
        shares = np.divide(traded, totals[:, None], out=strategy.copy(), where=totals[:, None] > 0)
        is_solution = verified(community, shares, totals, Status("solved", 0, 0)).solved
        if is_solution and _differ(community, abundance, traded):
            return "not unique"
    return "guaranteed" if monotone and others and len(trades) < _MAX_TRADES else "not guaranteed"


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
