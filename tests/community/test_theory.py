"""Rates for given strategies, coexistence, persistence and the frontier."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.optimize import minimize

from patchselect import Community, Noise, solve
from patchselect.community import (
    coexistence,
    efficient_frontier,
    invasion_rate,
    local_growth,
    mean_density,
    persistence,
    stochastic_growth,
)
from tests.stress.communities import competition


def test_rates_of_one_species_by_hand():
    community, strategy = Community([[1, 0.5]], [[-0.1]], np.diag([1, 0.2])), [[0.75, 0.25]]
    density = (0.875 - 0.575 / 2) / 0.0625  # Eq. C5
    growth = np.array([[1 - 0.075 * density, 0.5 - 0.025 * density]])
    assert_allclose(mean_density(community, strategy), [density])
    assert_allclose(local_growth(community, strategy), growth)
    assert_allclose(stochastic_growth(community, strategy), growth - [0.5, 0.1])
    assert invasion_rate(community, strategy, 0, strategy[0]) == pytest.approx(0, abs=1e-15)


@pytest.mark.parametrize("seed", range(30))
def test_at_a_coess_no_mutant_invades_and_spread_species_are_sinks(seed):
    rng = np.random.default_rng(seed)
    ess = solve(Community(*competition(rng)))
    n, k = ess.community.shape
    for i in range(n):
        for mutant in rng.dirichlet(np.ones(k), 5):
            assert invasion_rate(ess.community, ess.strategy, i, mutant, ess.density) < 1e-12
    assert (ess.stochastic_growth[(ess.local_density > 0) & (ess.strategy < 1)] < 0).all()
    assert coexistence(ess.community, ess.strategy, ess.density > 0) == "guaranteed"


@pytest.mark.parametrize(
    ("effects", "verdict"),
    [
        ([[1, 0.5], [0.5, 1]], "guaranteed"),
        ([[1, 2], [2, 1]], "unstable"),
        ([[1, 0.5], [2, 2]], "impossible"),
        ([[1, 1], [1, 1]], "neutral"),
        ([[1, 0.5, 1.3], [1.3, 1, 0.5], [0.5, 1.3, 1]], "guaranteed"),  # the boundary cycle repels
        ([[1, 0.5, 1.7], [1.7, 1, 0.5], [0.5, 1.7, 1]], "unstable"),  # it attracts
    ],
)
def test_coexistence_of_classical_competitors(effects, verdict):
    ones = np.ones((len(effects), 1))
    assert coexistence(Community(ones, np.negative(effects)), ones) == verdict


@pytest.mark.parametrize("rho", [-0.2, 0, 0.5, 1])
def test_persistence_in_identical_patches_is_eq_8(rho):
    best = persistence(Community([[0.4] * 5], [[-1]], Noise.correlated([2] * 5, rho)))
    assert_allclose(best.growth_rate, 0.4 - 2 / 10 * (1 + 4 * rho))
    assert best.persists == (rho < 0.25)


def test_persistence_inside_the_simplex_is_eq_b1():
    growth, covariance = np.array([0.3, 0.2, 0.1]), np.eye(3) + 0.2
    ones, weighted = np.linalg.solve(covariance, np.column_stack([np.ones(3), growth])).T
    best = persistence(Community([growth], [[-1]], covariance))
    assert_allclose(best.strategy[0], weighted - (weighted.sum() - 1) / ones.sum() * ones)


def test_the_frontier_agrees_with_a_general_optimiser():
    rng = np.random.default_rng(0)
    growth, factors = rng.normal(size=5), rng.normal(size=(5, 7))
    covariance = factors @ factors.T / 7
    frontier = efficient_frontier(growth, covariance, points=12)
    assert (np.diff(frontier.variance) > -1e-12).all()
    assert frontier.mean[-1] == pytest.approx(growth.max())
    for mean, variance in zip(frontier.mean[:-1], frontier.variance[:-1], strict=True):
        limits = {"type": "eq", "fun": lambda q, mean=mean: [q.sum() - 1, q @ growth - mean]}
        least = minimize(
            lambda q: q @ covariance @ q,
            [0.2] * 5,
            bounds=[(0, 1)] * 5,
            constraints=limits,
            tol=1e-12,
        )
        assert least.fun == pytest.approx(variance, abs=1e-6)
