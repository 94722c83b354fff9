"""Families of hard communities, and a check of an answer that shares no code with the solver."""

import warnings

import numpy as np

from patchselect import Community, Noise, solve
from patchselect.community import UnstableWarning


def _size(rng):
    return rng.integers(2, 6), rng.integers(1, 16)


def _covariance(rng, n, k, rank=None):
    factors = rng.normal(size=(n, k, rank or k + 2)) * rng.uniform(0, 1.5, (n, k, 1))
    return factors @ factors.swapaxes(1, 2) / factors.shape[2]


def _symmetric(rng, n, k):
    use = rng.uniform(0, 1, (k, n, n + 1))
    return -(use @ use.swapaxes(1, 2)).transpose(1, 2, 0)


def competition(rng):
    n, k = _size(rng)
    return rng.normal(0.5, 0.7, (n, k)), _symmetric(rng, n, k), _covariance(rng, n, k)


def food_chain(rng):
    n, k = _size(rng)
    growth = -rng.uniform(0.02, 0.3, (n, k))
    growth[0] = rng.normal(1, 1, k)
    effects = np.zeros((n, n, k))
    effects[range(n), range(n)] = -(10 ** rng.uniform(-6, -1, (n, 1)))
    for prey in range(n - 1):
        attack = rng.uniform(0.1, 1, k)
        effects[prey, prey + 1], effects[prey + 1, prey] = -attack, rng.uniform(0.2, 0.9) * attack
    return growth, effects, _covariance(rng, n, k) * rng.uniform(0, 1, (n, 1, 1)).round(1)


def low_rank(rng):
    n, k = _size(rng)
    effects = _symmetric(rng, n, k) if rng.random() < 0.5 else -np.ones((n, n, k))
    return rng.normal(0.5, 0.7, (n, k)), effects, _covariance(rng, n, k, rng.integers(1, 3))


def structured(rng):
    growth, effects, _ = (competition if rng.random() < 0.5 else food_chain)(rng)
    n, k = growth.shape
    rho, regions = rng.choice([rng.random(), 1.0]), rng.integers(0, 3, k)
    build = [
        Noise.independent,
        lambda v: Noise.correlated(v, rho),
        lambda v: Noise.correlated(v, -rho / max(k - 1, 1)),
        lambda v: Noise.ar1(v, rng.choice([-rho, rho])),
        lambda v: Noise.regions(v, regions, rho),
    ][rng.integers(5)]
    return growth, effects, [build(rng.uniform(0, 2, k).round(1)) for _ in range(n)]


def ties(rng):
    n, k = _size(rng)
    shape = rng.choice([np.zeros((k, k)), np.ones((k, k)), np.eye(k)])
    growth = rng.integers(-1, 4, (n, k)) / 2
    growth[1] = growth[rng.integers(2)]
    return growth, -np.ones((n, n, k)), np.array([shape] * n) * rng.integers(1, 3, (n, 1, 1))


def threshold(rng):
    """Built backwards from an answer in which some unused patches are exactly break-even."""
    _, effects, covariance = (competition if rng.random() < 0.5 else food_chain)(rng)
    n, _, k = effects.shape
    strategy = rng.random((n, k)) * (rng.random((n, k)) < 0.6)
    strategy[:, 0] += 0.1
    strategy /= strategy.sum(axis=1, keepdims=True)
    return _planted(rng, effects, covariance, strategy, rng.uniform(0.1, 5, n))


def near_extinction(rng):
    """The same, with some species at a density of zero or nearly so."""
    _, effects, covariance = (competition if rng.random() < 0.5 else food_chain)(rng)
    n, _, k = effects.shape
    strategy = rng.random((n, k)) * (rng.random((n, k)) < 0.7)
    strategy[:, 0] += 0.1
    strategy /= strategy.sum(axis=1, keepdims=True)
    density = np.where(rng.random(n) < 0.5, 10 ** rng.uniform(-14, -3, n), 1.0)
    return _planted(rng, effects, covariance, strategy, density * (rng.random(n) < 0.8))


def _planted(rng, effects, covariance, strategy, density):
    c = np.einsum("ilm,im->il", covariance, strategy)
    growth = c - (strategy * c).sum(axis=1, keepdims=True) / 2
    growth -= np.einsum("ijl,jl->il", effects, strategy * density[:, None])
    return growth - (strategy == 0) * rng.integers(0, 2, c.shape) * 0.3, effects, covariance


def wide_rates(rng):
    """Species, or patches, whose rates and densities differ by up to a million."""
    growth, effects, covariance = (competition if rng.random() < 0.5 else food_chain)(rng)
    n, k = growth.shape
    by_species, by_patch = 10 ** rng.uniform(-3, 3, (2, n, 1)), 10 ** rng.uniform(-3, 3, (2, 1, k))
    rate, unit = by_species if rng.random() < 0.5 else by_patch * np.ones((n, 1))
    spread = np.sqrt(rate[:, :, None] * rate[:, None, :])
    return growth * rate, effects * rate[:, None] * unit, covariance * spread


def rounded_zeros(rng):
    """No noise, and some growth rates that are zero but for rounding, as 0.1 + 0.2 - 0.3 is."""
    growth, effects, covariance = (competition if rng.random() < 0.5 else food_chain)(rng)
    zeros = rng.choice([-1, 0, 1], growth.shape) * 2.0**-54
    return np.where(rng.random(growth.shape) < 0.2, zeros, growth), effects, 0 * covariance


def asymmetric(rng):
    n, k = _size(rng)
    effects = -rng.uniform(0, 1.5, (n, n, k))
    effects[range(n), range(n)] = -1
    return rng.normal(0.8, 0.5, (n, k)), effects, _covariance(rng, n, k)


def bistable(rng):
    n, k = _size(rng)
    effects = -rng.uniform(1.1, 3, (n, n, 1)) * np.ones(k)
    effects[range(n), range(n)] = -1
    spread, noise = rng.choice([0, 0.05, 0.5]), rng.choice([0, 0.2, 1])
    return rng.normal(1, spread, (n, k)), effects, _covariance(rng, n, k) * noise


MONOTONE = [competition, food_chain, low_rank, structured, ties, threshold, near_extinction]
MONOTONE += [wide_rates, rounded_zeros]
GENERAL = [asymmetric, bistable]


def check(family, seed):
    """Solve one problem and assert Eq. 9, and that instability is declared."""
    community = Community(*family(np.random.default_rng(seed)))
    with warnings.catch_warnings(record=True) as raised:
        warnings.simplefilter("always")
        ess = solve(community)
    p, x, a = ess.strategy, ess.density, community.interaction
    assert_solves(community.growth, a, community.covariance, p, x)

    jacobian = x[:, None] * np.einsum("il,ijl,jl->ij", p, a, p)
    roots = np.linalg.eigvals(jacobian[np.ix_(x > 0, x > 0)])
    saddle = (roots.real[roots.imag == 0] > 1e-8 * np.abs(roots).max(initial=0)).sum() % 2
    assert not (saddle and ess.stable)
    assert [w.category for w in raised] == [UnstableWarning] * (not ess.stable)
    return ess


def assert_solves(b, a, s, p, x):
    """Assert Eq. 9 for growth b, interaction a, covariance s, strategy p and density x."""
    assert (p >= 0).all() and (x >= 0).all() and np.allclose(p.sum(axis=1), 1, rtol=0, atol=1e-12)
    effect = a * (p * x[:, None])
    c = np.einsum("ilm,im->il", s, p)
    scale = (np.abs(b) + np.abs(effect).sum(axis=1) + np.einsum("ill->il", s)).max(axis=1)
    tolerance = 1e-10 * scale[:, None] + 1e-15 * scale.max()
    gradient = b + effect.sum(axis=1) - c
    advantage = gradient - (p * gradient).sum(axis=1, keepdims=True)
    rate = (p * (gradient + c / 2)).sum(axis=1, keepdims=True)
    assert (advantage <= tolerance).all() and (np.abs(advantage) <= tolerance)[p > 0].all()
    assert (rate <= tolerance).all() and (np.abs(rate) <= tolerance)[x > 0].all()
