"""Eq. 2 simulated patch by patch, with none of the regional formulas and no library code.

In each step every local population grows by itself. The individuals of each population are then
counted, and redistributed over the patches in its fixed shares.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from patchselect.core.arguments import Array
from patchselect.core.compiled import kernel
from patchselect.papers.coess.landscape import Landscape


class Population(NamedTuple):
    """Individuals of one species that share a strategy."""

    species: int
    shares: Array
    density: float  # at the start
    affects_others: bool = True  # False for a mutant that stays too rare to affect anyone


class History(NamedTuple):
    """A run divided into equal periods, with a row for each and a column for each population."""

    mean_density: Array
    log_change: Array  # the change in log density over the period


def follow(
    land: Landscape,
    populations: Sequence[Population],
    rng: np.random.Generator,
    *,
    periods: int,
    steps: int,
    step: float,
    merged: int = 1,
) -> History:
    """Simulate a number of `periods`, each made of `steps` time steps of length `step`.

    With `merged` above 1, that many steps are taken as one, with the same realisation of the noise.
    """
    species, shares, density, affects_others = (
        np.array(each) for each in zip(*populations, strict=True)
    )
    effects, log_density = np.array(land.interaction * step * merged, order="C"), np.log(density)
    loadings = np.linalg.cholesky(land.covariance * step)
    # By Itô's formula, the log of a local density drifts more slowly by half the local variance.
    drift = land.growth - np.diagonal(land.covariance, axis1=1, axis2=2) / 2
    means, changes = [], []
    for _ in range(periods):
        draws = rng.standard_normal((len(drift), drift.shape[1], steps))
        environment = drift[..., None] * step + loadings @ draws
        environment = environment.reshape(*drift.shape, -1, merged).sum(axis=-1)
        before = log_density.copy()
        means.append(_advance(environment, effects, species, shares, affects_others, log_density))
        changes.append(log_density - before)
    return History(np.array(means), np.array(changes))


@kernel
def _advance(
    environment: Array,
    effects: Array,
    species: Array,
    shares: Array,
    affects_others: Array,
    logs: Array,
) -> Array:
    """Take the steps of one period, updating the log densities, and return the mean densities."""
    n, k, steps = environment.shape
    local, multiplier, means = np.empty((n, k)), np.empty((n, k)), np.zeros(len(logs))
    for t in range(steps):
        local[:] = 0.0
        for u in range(len(logs)):
            if affects_others[u]:
                density = np.exp(logs[u])
                means[u] += density / steps
                for l in range(k):
                    local[species[u], l] += shares[u, l] * density
        for i in range(n):
            for l in range(k):
                log_growth = environment[i, l, t]
                for j in range(n):
                    log_growth += effects[i, j, l] * local[j, l]
                multiplier[i, l] = np.exp(log_growth)
        for u in range(len(logs)):
            descendants = 0.0
            for l in range(k):
                descendants += shares[u, l] * multiplier[species[u], l]
            logs[u] += np.log(descendants)
    return means
