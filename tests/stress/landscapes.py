"""Landscapes large enough for the Krylov step, checked with matrices that are built here."""

import numpy as np

from patchselect import Community, Noise, solve
from patchselect.community import persistence
from patchselect.community._model import coefficients_of
from patchselect.community._solver import interior_point, packing
from tests.stress.communities import assert_solves


def _by_distance(rng, points):
    variance = rng.uniform(0.05, 1, len(points)) * (rng.random(len(points)) > rng.choice([0, 0.1]))
    length = np.ptp(points) * 10 ** rng.uniform(-2, 0.5)
    apart = np.sqrt(((points[:, None] - points) ** 2).sum(axis=2))
    matrix = np.sqrt(np.outer(variance, variance)) * np.exp(-apart / length)
    return Noise.distance(variance, points, length), matrix


def raster(rng, k):
    shape = rng.permutation([rng.integers(8, 15), k // 6])
    cells = rng.permutation(np.indices(shape).reshape(2, -1).T)[:k]
    return _by_distance(rng, cells * rng.uniform(0.1, 30, 2) + rng.uniform(-100, 100))


def scattered(rng, k):
    return _by_distance(rng, rng.random((k, 2)) ** rng.choice([1, 3]))


def factors(rng, k):
    loadings = rng.normal(rng.choice([0, 0.5]), 0.3, (k, rng.integers(1, 12)))
    own = rng.uniform(0, 0.5, k) * rng.integers(2)
    return Noise.factors(loadings, own), loadings @ loadings.T + np.diag(own)


def any_matrix(rng, k):
    loadings = rng.normal(size=(k, rng.choice([3, 30, 2 * k]))) * rng.uniform(0, 1, (k, 1))
    matrix = loadings @ loadings.T / loadings.shape[1]
    return Noise.dense(matrix), matrix


def mixed(rng, k):
    if rng.random() < 0.7:
        return rng.choice([raster, scattered, factors])(rng, k)
    variance, region = rng.uniform(0, 1, k), rng.integers(0, 4, k)
    correlation = 0.6 * np.equal.outer(region, region) + 0.4 * np.eye(k)
    return Noise.regions(variance, region, 0.6), correlation * np.sqrt(np.outer(variance, variance))


FAMILIES = [raster, scattered, factors, any_matrix, mixed]
_WEBS = [
    [[-1]],
    [[-1, -0.8], [-0.8, -1]],
    [[-0.05, -1], [0.5, -0.001]],
    [[-0.1, -1, 0], [0.5, -0.01, -1], [0, 0.5, -0.01]],
]


def check(family, seed):
    """Solve one problem; assert Eq. 9, and that the Krylov step and LU give the same answer."""
    rng = np.random.default_rng(seed)
    effects = np.array(_WEBS[rng.integers(len(_WEBS))], float)
    n = len(effects)
    k = 400 // n + rng.integers(1, 30)
    noises, matrices = zip(*(family(rng, k) for _ in range(n)), strict=True)
    is_consumer = (effects > 0).any(axis=1, keepdims=True)
    growth = np.where(is_consumer, -0.1, 0.5) + rng.normal(size=(n, k)) * 10 ** rng.uniform(
        -3, -0.5
    )
    if rng.random() < 0.5:  # put the first species close to extinction, on either side
        growth[0] += rng.choice([-1, 1]) * 10 ** rng.uniform(-7, -2) - _best_rate(growth, noises)
    community = Community(growth, effects, noises)
    ess = solve(community)
    assert_solves(growth, community.interaction, np.array(matrices), ess.strategy, ess.density)

    # The cheap first attempt usually answers, so the Krylov step is also asked by itself.
    own = coefficients_of(community)
    alone = interior_point.solve_all(*own.as_batch(), own.packed, interior_point.USUAL)
    if alone.solved[0]:
        abundance = alone.strategy[0] * alone.density[0, :, None]
        assert np.allclose(ess.local_abundance, abundance, rtol=1e-6, atol=1e-9)

    plainly = packing.Packed(packing.DENSE, np.array([matrices]))
    plain = interior_point.solve_all(*own.as_batch(), plainly, interior_point.USUAL)
    if plain.solved[0]:
        abundance = plain.strategy[0] * plain.density[0, :, None]
        assert np.allclose(ess.local_abundance, abundance, rtol=1e-6, atol=1e-9)


def _best_rate(growth, noises):
    return persistence(Community(growth[:1], [[-1]], noises[0])).growth_rate[0]
