"""Families of hard congestion games, and a direct check of Eq. 1."""

import numpy as np

from patchselect.congestion import Linear, ideal_free, parker_sutherland, stationary


def _size(rng):
    return rng.integers(1, 7), rng.integers(1, 7)


def linear(rng):
    shape = _size(rng)
    suitability = Linear(rng.uniform(0, 10, shape), rng.uniform(0.1, 2, shape))
    population = rng.uniform(0, 10, shape[0]) * (rng.random(shape[0]) < 0.9)
    return ideal_free(suitability, population), suitability, population, 1


def tied(rng):
    shape = _size(rng)
    suitability = Linear(rng.integers(0, 3, shape), rng.integers(1, 3, shape[1]) * np.ones(shape))
    population = rng.integers(0, 4, shape[0])
    return ideal_free(suitability, population), suitability, population, 1


def weighted(rng):
    shape = _size(rng)
    suitability = Linear(rng.uniform(0, 10, shape), rng.uniform(0.1, 2, shape))
    population, weight = rng.uniform(0.1, 10, shape[0]), 10 ** rng.uniform(-1, 1, shape)
    return ideal_free(suitability, population, weight), suitability, population, weight


def wide_scales(rng):
    shape = _size(rng)
    rate, unit = 10 ** rng.uniform(-3, 3, (shape[0], 1)), 10 ** rng.uniform(-3, 3)
    slope = rng.uniform(0.1, 2, shape) * rate / unit
    suitability = Linear(rng.uniform(0, 10, shape) * rate, slope)
    population = unit * 10 ** rng.uniform(-3, 1, shape[0])
    return ideal_free(suitability, population), suitability, population, 1


def shared_input(rng):
    shape = _size(rng)
    weight, supply = rng.uniform(0.2, 5, shape), rng.uniform(1, 10, shape[1])
    population = rng.uniform(0.1, 10, shape[0])
    found = parker_sutherland(weight, supply, population)
    return found, lambda n: weight * supply / n, population, weight


def curves(rng, shape):
    forms = [
        lambda a, b: lambda n: a * np.exp(-b * n / 5),
        lambda a, b: lambda n: a / (1 + b * n),
        lambda a, b: lambda n: a - b * np.sqrt(n),
        lambda a, b: lambda n: a / n**b,
        lambda a, b: lambda n: min(a - 0.1 * n, 2 * a - 3 * b * n),
    ]
    grid = [
        [rng.choice(forms)(rng.uniform(1, 10), rng.uniform(0.2, 1.5)) for _ in range(shape[1])]
        for _ in range(shape[0])
    ]
    return grid, lambda n: np.array([[f(x) for f, x in zip(row, n, strict=True)] for row in grid])


def curved(rng):
    shape = _size(rng)
    grid, suitability = curves(rng, shape)
    population = rng.uniform(0.1, 10, shape[0])
    return ideal_free(grid, population), suitability, population, 1


def saturated(rng):
    shape = _size(rng)
    suitability = Linear(rng.uniform(0, 10, shape), rng.uniform(0.1, 2, shape))
    level, cost = rng.uniform(0, 8, shape[0]), rng.choice([0, 1]) * rng.uniform(0.1, 1, shape[0])
    if cost.any():
        found = stationary(suitability, increase=lambda n, s: s - level - cost * n**2)
    else:
        found = stationary(suitability, critical=level)
    rate = suitability(found.abundance.sum(axis=0)).max(axis=1) - level - cost * found.population**2
    assert (rate < 1e-8).all() and (np.abs(rate[found.population > 0]) < 1e-8).all()
    return found, suitability, found.population, 1


FAMILIES = [linear, tied, weighted, wide_scales, shared_input, curved, saturated]


def check(family, seed):
    found, suitability, population, weight = family(np.random.default_rng(seed))
    abundance = found.abundance
    assert (abundance >= 0).all() and np.allclose(abundance.sum(axis=1), population, 1e-9, 0)
    congestion = (weight * abundance).sum(axis=0)
    values = suitability(congestion)
    gap = values.max(axis=1, keepdims=True) - values
    # Suitability can happen to pass through zero, so its scale includes how fast it changes.
    scale = (np.abs(values) + np.abs(suitability(congestion / 2))).max(axis=1, keepdims=True)
    assert (gap <= 1e-9 * scale + 1e-12)[abundance > 0].all()
    return found
