"""Rasters like real ones: smooth quality, holes, and weather that is correlated far and wide."""

import warnings

import numpy as np
from scipy.spatial.distance import cdist

from benchmarks.realistic import field
from patchselect import Community, Noise, solve
from patchselect.community import UnstableWarning, persistence
from tests.stress.communities import assert_solves

SIDE = 36


def _near_zero(rng):
    return rng.choice([-1, 1, 1]) * 10 ** rng.uniform(-6, -1)


def _with_best_rate(rate, quality, noise, others=0):
    """Shift growth rates so that a rare species' best strategy grows at this rate."""
    return quality + rate - persistence(Community([quality + others], [[-1]], noise)).growth_rate[0]


def rare_species(rng, quality, noise):
    return [_with_best_rate(_near_zero(rng), quality[0], noise)], [[-1]]


def two_rare_competitors(rng, quality, noise):
    rate, (one, other) = abs(_near_zero(rng)), rng.uniform(0.3, 0.98, 2)
    growth = [_with_best_rate(rate * rng.uniform(0.5, 2), own, noise) for own in quality[:2]]
    return growth, [[-1, -one], [-other, -1]]


def scarce_invader(rng, quality, noise):
    """A competitor or a predator that can barely invade, or barely not."""
    resident = _with_best_rate(rng.uniform(0.05, 0.5), quality[0], noise)
    abundance = solve(Community([resident], [[-1]], noise)).local_abundance[0]
    effects = [[[-1, -0.7], [-0.6, -1]], [[-1, -1], [0.5, -0.01]]][rng.integers(2)]
    invader = _with_best_rate(_near_zero(rng), quality[1], noise, effects[1][0] * abundance)
    return [resident, invader], effects


def three_competitors(rng, quality, noise):
    effects = np.where(np.eye(3), -1, -rng.uniform(0.4, 1.2, (3, 3)))
    return rng.uniform(0.3, 0.45, (3, 1)) + quality, effects


FAMILIES = [rare_species, two_rare_competitors, scarce_invader, three_competitors]


def check(family, seed):
    """Solve one problem, and assert Eq. 9 with a matrix that is built here."""
    rng = np.random.default_rng(seed)
    smoothness = 10 ** rng.uniform(0, 1)
    land, spread, *maps = (field(SIDE, smoothness, 5 * seed + layer) for layer in range(5))
    land = land > rng.choice([-9, -0.5, 0])
    points, length = np.indices((SIDE, SIDE)).reshape(2, -1).T[land], SIDE / rng.choice([1, 3, 10])
    variance = rng.choice([0.1, 0.5, 1]) * np.exp(rng.choice([0, 0.5]) * spread[land])
    variance[spread[land] > rng.choice([1.5, 9, 9])] = 0  # sheltered cells
    noise = Noise.distance(variance, points, length)
    quality = 10 ** rng.uniform(-2.3, -0.7) * np.array(maps)[:, land]
    community = Community(*family(rng, quality, noise), noise)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UnstableWarning)
        ess = solve(community)
    matrix = np.sqrt(np.outer(variance, variance)) * np.exp(-cdist(points, points) / length)
    matrices = np.broadcast_to(matrix, (len(ess.density), *matrix.shape))
    assert_solves(community.growth, community.interaction, matrices, ess.strategy, ess.density)
    return ess
