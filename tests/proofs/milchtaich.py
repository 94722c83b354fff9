"""Milchtaich's proved claims, against patchselect.congestion."""

import numpy as np
from pytest import approx

from patchselect.congestion import (
    HabitatGraph,
    Linear,
    community_matrix,
    ideal_free,
    is_stable,
    lawlor_maynard_smith,
    leading_eigenvalue,
    parker_sutherland,
)

_NO_SEASONS = "The library has no seasons: it takes the annual increase as an input."
NOT_COMPUTABLE = {"winter_break_even": _NO_SEASONS, "winter_regulates": _NO_SEASONS}


def spread(rng, *shape, decades=2):
    return 10 ** rng.uniform(-decades, decades, shape)


def check_shares_sum_to_one(rng):
    population = spread(rng, 2)
    found = ideal_free(Linear(spread(rng, 2, 3), spread(rng, 2, 3)), population)
    assert found.strategy.sum(axis=1) == approx(1)
    assert found.congestion.sum() == approx(population.sum())


def check_bounds_equivalent(rng):
    s, h = rng.integers(2, 30, 2)
    occurs = np.zeros((s, h), bool)
    occurs[np.arange(max(s, h)) % s, np.arange(max(s, h)) % h] = True
    # Add edges one at a time, from the fewest possible to beyond the bound.
    for i, j in rng.permutation(np.argwhere(~occurs))[: min(s, h) + 2]:
        occurs[i, j] = True
        graph, eq2 = HabitatGraph(occurs), (occurs.sum(axis=1) - 1).sum() <= h - 1
        assert (graph.generalism <= 1 / s + 1e-12) == eq2
        assert ((occurs.sum(axis=0) - 1).sum() <= s - 1) == eq2
        assert (graph.overlap <= 1 / h + 1e-12) == eq2


def check_disjoint_ranges(rng):
    s = rng.integers(2, 30)
    owners = np.append(np.arange(s), rng.integers(s, size=int(10 ** rng.uniform(-1, 3))))
    assert HabitatGraph(owners == np.arange(s)[:, None]).generalism <= 1 / s


def check_eqC1(rng):
    k = rng.integers(2, 5)
    ring = np.eye(k, dtype=bool) | np.roll(np.eye(k, dtype=bool), 1, axis=1)
    # These weights satisfy Eq. C1, and this supply makes the ring of abundances ideal free.
    patch = spread(rng, k, decades=1)
    weight = np.outer(spread(rng, k, decades=1), patch) * np.where(ring, 1, rng.random((k, k)) / 2)
    abundance = ring * spread(rng, k, k, decades=1)
    supply, population = (weight * abundance).sum(axis=0) / patch, abundance.sum(axis=1)
    assert parker_sutherland(weight, supply, population).graph.cycles
    weight[0, 0] *= (1 + 10 ** rng.uniform(-5, 1)) ** rng.choice([-1, 1])
    assert not parker_sutherland(weight, supply, population).graph.cycles


def check_eqC4(rng):
    s, h = rng.integers(2, 6, 2)
    weight, supply = spread(rng, s, h), spread(rng, h)
    barred, tilde = (parker_sutherland(weight, supply, spread(rng, s)) for _ in range(2))
    for quotients in barred.suitability / tilde.suitability:
        assert quotients == approx(tilde.congestion / barred.congestion)


def check_worse_resource(rng):
    # Alone, with the numbers at which it just meets a requirement of 1 on both resources.
    capture, renewal = np.array([[2, 1]]), np.array([1, 2 + spread(rng)])
    intake = capture**2
    population = ((renewal - 1 / intake) / capture).sum(axis=1)
    alone = ideal_free(Linear(intake * renewal, intake), population, capture)
    assert alone.suitability == approx(1)
    assert 0 < alone.strategy[0, 0] < alone.strategy[0, 1]

    # A resource settles at capacity / (1 + congestion), so minus 1 / intake is linear.
    capture, value = spread(rng, 2, 1, 2) * (1 + np.eye(2) * spread(rng, 2, 2, 2))
    cost = 1 / (capture * value * spread(rng, 2))
    pair = ideal_free(Linear(-cost, cost), spread(rng, 2), capture)
    assert min(pair.strategy[0, 1], pair.strategy[1, 0]) == 0


def check_acyclic_web_stable(rng):
    gain, loss = np.array([[1, 1, 0], [0, 1, 1]]) * spread(rng, 2, 2, 3, decades=3)
    regulation = spread(rng, 5, decades=3)
    assert is_stable(community_matrix(gain, loss, regulation[:2], regulation[2:]))


def check_equal_values(rng):
    strategy, value = rng.dirichlet([0.5, 0.5], 2), np.tile(spread(rng, 2), (2, 1))
    matrix = lawlor_maynard_smith(strategy, spread(rng, 2, 2), value, *spread(rng, 3, 2))
    assert np.linalg.det(matrix / np.abs(matrix).max(axis=1, keepdims=True)) > -1e-15


def check_non_optimal_unstable(rng):
    times = np.where(np.eye(2), 1, rng.uniform(2, 4, (2, 2)))
    capture, value = spread(rng, 2, 1, 2, decades=1) * (1 + np.eye(2))
    strategy = times / times.sum(axis=1, keepdims=True)
    matrix = lawlor_maynard_smith(strategy, capture, value, *spread(rng, 3, 2, decades=1))
    assert np.linalg.det(matrix) < 0 < leading_eigenvalue(matrix)
