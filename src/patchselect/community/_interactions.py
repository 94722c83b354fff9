"""Properties that depend only on the interactions: bounded densities, and a unique coESS.

`blocks` is (species, species, patches). Its last axis has length 1 if all patches are alike.
"""

from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from patchselect.core.arguments import Array, first
from patchselect.core.errors import InputError

# Every group of up to this many is tried; with more, only pairs and the whole set.
_MAX_MUTUALISTS = 10


class Monotone(NamedTuple):
    """Whether crowding outweighs all positive effects, making the coESS conditions monotone."""

    weakly: bool  # their solutions then form a convex set
    strictly: bool  # they then have exactly one solution


def require_bounded(
    growth: Array, blocks: Array, species: Sequence[object], patches: Sequence[object]
) -> None:
    """Refuse a community in which some density can grow without bound (Assumption B.1)."""
    own = np.einsum("iil->il", blocks)
    if (own >= 0).any():
        # A consumer needs no self-limitation if it declines when alone and harms every species that
        # it benefits from.
        free_gain = ((blocks > 0) & (blocks.swapaxes(0, 1) >= 0)).any(axis=1)
        unlimited = (own > 0) | ((own == 0) & ((growth >= 0) | free_gain))
        if unlimited.any():
            i, l = first(unlimited)
            effect = np.broadcast_to(own, growth.shape)[i, l]
            raise InputError(
                f"species {species[i]} has no self-limitation in patch {patches[l]}, so it can "
                f"grow without bound: its effect on itself is {effect:g} and must be negative"
            )
    # Mutualists grow without bound if, in some fixed proportions, their net effect on each of them
    # is not negative.
    for group in _mutualist_groups(blocks.max(axis=2) > 0):
        values, vectors = np.linalg.eig(blocks[np.ix_(group, group)].transpose(2, 0, 1))
        one_signed = (vectors.real > 0).all(axis=1) | (vectors.real < 0).all(axis=1)
        rounding = 1e-13 * np.abs(own[group]).min(axis=0)[:, None]
        runaway = one_signed & (values.imag == 0) & (values.real >= -rounding)
        if runaway.any():
            raise InputError(
                f"mutualism among species {', '.join(str(species[i]) for i in group)} outweighs "
                f"their self-limitation in patch {patches[first(runaway)[0]]}, so they can grow "
                "without bound"
            )


def _mutualist_groups(benefits: Array) -> list[list[int]]:
    """Return the groups of species that may contain a loop of positive effects."""
    if benefits.sum() < 2:
        return []
    reach = benefits.astype(float)
    for _ in range(len(reach).bit_length()):  # each pass doubles the length of the paths
        reach = np.sign(reach + reach @ reach)
    looped = np.flatnonzero(reach.diagonal()).tolist()
    sizes = range(2, len(looped) + 1) if len(looped) <= _MAX_MUTUALISTS else (2, len(looped))
    groups = (list(group) for size in sizes for group in combinations(looped, size))
    return [group for group in groups if benefits[np.ix_(group, group)].any(axis=1).all()]


def is_monotone(blocks: Array) -> Monotone:
    """Seek weights on species with which no block's symmetric part has a positive eigenvalue.

    Three natural weightings are tried, so False means only that none was found.
    """
    if len(blocks) == 1:
        return Monotone(weakly=bool(blocks.max() <= 0), strictly=bool(blocks.max() < 0))
    # Each patch is scaled separately, so that weak interactions are not mistaken for rounding
    # error.
    blocks = blocks / (np.abs(blocks).max(axis=(0, 1)) + 1e-300)
    strength = np.abs(blocks).mean(axis=2)
    own = strength.diagonal()
    lowest = np.inf
    weights = [np.ones(len(own))]
    if (blocks != blocks.swapaxes(0, 1)).any():  # weights cannot help if the blocks are symmetric
        weights = [_balancing(strength), *weights, 1 / np.where(own > 0, own, 1.0)]
    distinct = {(weight / weight[0]).tobytes(): weight for weight in weights}
    for weight in distinct.values():
        weighted = (weight[:, None, None] * blocks).transpose(2, 0, 1)
        scale = np.sqrt(weight * np.where(own > 0, own, strength.max(axis=1) + 1e-300))
        symmetric = (weighted + weighted.swapaxes(1, 2)) / np.outer(scale, scale)
        lowest = min(lowest, np.linalg.eigvalsh(symmetric)[:, -1].max())
        if lowest < -1e-9:
            break
    return Monotone(weakly=bool(lowest <= 1e-12), strictly=bool(lowest < -1e-9))


def _balancing(strength: Array) -> Array:
    """Return weights that equalise each pair's effects on one another, along a spanning tree."""
    weight = np.zeros(len(strength))
    linked = (strength > 0) & (strength.T > 0)
    for root in range(len(weight)):
        if not weight[root]:
            weight[root], reached = 1.0, [root]
            for i in reached:
                new = np.flatnonzero(linked[i] & (weight == 0))
                weight[new] = weight[i] * strength[i, new] / strength[new, i]
                reached.extend(new.tolist())
    return weight
