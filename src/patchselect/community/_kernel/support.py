"""Keeping track of which species and patches are in use during phase two."""

from patchselect.community._kernel.problem import row_dot, row_sum
from patchselect.community._kernel.state import Point, Scales, Solution, Support
from patchselect.core.arguments import Array
from patchselect.core.compiled import inner, kernel

# Anything smaller is set to zero, unless zero was seen to violate Eq. 9.
_NEGLIGIBLE_SHARE = 1e-11  # of an even share
_NEGLIGIBLE_DENSITY = 100 * _NEGLIGIBLE_SHARE  # of the scale of abundance


@kernel
def guess_candidate(point: Point, support: Support, candidate: Solution) -> None:
    """Build a candidate from the interior point and the patches that it seems to use."""
    n, k = point.abundance.shape
    for i in range(n):
        density = candidate.density[i] = row_dot(point.abundance, support.patches, i)
        support.species[i] = density > 0
        for l in range(k):
            share = point.abundance[i, l] / density if density > 0 else point.strategy[i, l]
            candidate.strategy[i, l], support.needed[i, l] = share, False


@kernel
def read_support(candidate: Solution, support: Support) -> None:
    """Take the support to be whatever the candidate uses."""
    n, k = candidate.strategy.shape
    for i in range(n):
        support.species[i] = candidate.density[i] > 0
        for l in range(k):
            support.patches[i, l], support.needed[i, l] = candidate.strategy[i, l] > 0, False


@kernel
def drop_empty(scales: Scales, candidate: Solution, support: Support) -> None:
    """Drop the patches and species that have reached zero."""
    strategy, density = candidate
    n, k = strategy.shape
    for i in range(n):
        if not support.species[i]:
            continue
        species_needed = False
        for l in range(k):
            species_needed |= support.needed[i, l]
            least = 0.0 if support.needed[i, l] else _NEGLIGIBLE_SHARE / k
            if strategy[i, l] <= least or not support.patches[i, l]:
                strategy[i, l] = 0.0
                support.patches[i, l] = support.needed[i, l] = False
        total = row_sum(strategy, i)
        density[i] *= total  # so that abundance is unchanged in the remaining patches
        for l in range(k):
            strategy[i, l] /= total
        negligible = _NEGLIGIBLE_DENSITY * row_dot(strategy, scales.abundance, i)
        if density[i] <= (0.0 if species_needed else negligible):
            density[i], support.species[i] = 0.0, False


@inner
def restore_species(i: int, strategy: Array, support: Support) -> None:
    """Add an absent species back to the support, in every patch that its strategy uses."""
    support.species[i] = True
    for l in range(strategy.shape[1]):
        if strategy[i, l] > 0:
            support.patches[i, l] = True


@kernel
def clear_needed(needed: Array) -> bool:
    """Allow every patch to be set to zero again, and return whether any was exempt before."""
    n, k = needed.shape
    found = False
    for i in range(n):
        for l in range(k):
            found |= needed[i, l]
            needed[i, l] = False
    return found
