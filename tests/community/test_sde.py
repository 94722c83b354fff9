import tracemalloc

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats

from patchselect import Community, ConvergenceError, InputError
from patchselect.community import _sde as sde
from patchselect.community import invasion_rate, mean_density, simulate

COVARIANCE = np.array([[[0.5, 0.1], [0.1, 0.2]], [[0.1, -0.05], [-0.05, 0.1]]])
PAIR = Community([[1, 0.6], [-0.1, -0.2]], [[-0.1, -0.1], [0.08, -0.05]], COVARIANCE)
STRATEGY = np.array([[0.6, 0.4], [0.7, 0.3]])
ALONE = Community([[1.0]], [[-0.1]], [[0.5]])


def test_time_averages_match_eq_5_and_mutant_growth_eq_7():
    mutants = [(0, [0.1, 0.9]), (1, [1, 0])]
    run = simulate(
        PAIR, STRATEGY, 5, duration=20_000, step=0.05, burn_in=50, seed=1, mutants=mutants
    )
    error = run.mean_density[:2] - mean_density(PAIR, STRATEGY)
    assert (abs(error) < 4 * run.mean_density_se[:2]).all()
    assert (run.mean_density_se[:2] < 0.02 * run.mean_density[:2]).all()
    rates = [invasion_rate(PAIR, STRATEGY, *mutant) for mutant in mutants]
    assert (abs(run.growth_rate[2:] - rates) < 4 * run.growth_rate_se[2:]).all()


def test_eq_3_taken_patch_by_patch_has_the_same_law():
    rng, step = np.random.default_rng(0), 0.005
    x, root = np.full((2000, 2), 5.0), np.linalg.cholesky(COVARIANCE)
    for _ in range(600):  # plain Euler in densities, with one noise term a patch
        growth = PAIR.growth + np.einsum("ijl,jl,rj->ril", PAIR.interaction, STRATEGY, x)
        noise = np.einsum("ilm,rim->ril", root, rng.normal(size=(2000, 2, 2))) * np.sqrt(step)
        x += x * (STRATEGY * (growth * step + noise)).sum(axis=2)
    ends = np.array(
        [
            simulate(PAIR, STRATEGY, 5, duration=3, seed=seed, record_every=300).trajectory[-1]
            for seed in range(500)
        ]
    )
    assert all(stats.ks_2samp(x[:, i], ends[:, i]).pvalue > 0.001 for i in range(2))


def test_a_lone_population_has_the_gamma_distribution():
    run = simulate(ALONE, 1, 5, duration=40_000, step=0.02, seed=2, record_every=500)
    law = stats.gamma(a=2 * 1 / 0.5 - 1, scale=0.5 / (2 * 0.1))
    assert stats.kstest(run.trajectory[:, 0], law.cdf).pvalue > 0.001


def test_the_pathwise_error_is_first_order_in_the_step():
    fine, errors = 2**14, []
    for draws in np.random.default_rng(3).normal(size=(100, fine)):
        path = np.append(0, np.cumsum(draws)) / np.sqrt(fine)
        free = np.exp(0.5 * np.linspace(0, 1, fine + 1) + path)
        exact = np.log(free[-1] / (1 + np.trapezoid(free, dx=1 / fine)))
        for steps in (16, 64, 256):
            state, one = np.zeros(1), np.ones((1, 1))
            coarse = draws.reshape(steps, -1).sum(axis=1, keepdims=True) / np.sqrt(fine / steps)
            sde.advance(state, one[0], one[0] / 2, -one, one, 1 / steps, coarse, 0 * coarse)
            errors.append(abs(state[0] - exact))
    orders = -np.diff(np.log(np.reshape(errors, (-1, 3)).mean(axis=0))) / np.log(4)
    assert_allclose(orders, 1, atol=0.2)


def test_a_mutant_that_copies_its_resident_keeps_step_with_it():
    copy = [(0, STRATEGY[0])]
    run = simulate(
        PAIR, STRATEGY, 5, duration=100, seed=0, mutants=copy, mutant_density=1, record_every=100
    )
    assert_allclose(run.trajectory[:, 2] / run.trajectory[:, 0], 0.2, rtol=1e-9)


def test_an_absent_species_stays_absent_and_seeds_repeat():
    one, again, other = (simulate(PAIR, STRATEGY, [5, 0], duration=50, seed=s) for s in (4, 4, 5))
    assert one.mean_density[1] == 0
    assert_array_equal(one.mean_density, again.mean_density)
    assert one.mean_density[0] != other.mean_density[0]


def test_memory_does_not_grow_with_time():
    peaks = []
    for duration in (2000, 2000, 40_000):  # the first loads the kernel
        tracemalloc.start()
        simulate(ALONE, 1, 5, duration=duration, seed=0)
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[2] < 2 * peaks[1]


def test_bad_runs_are_refused():
    with pytest.raises(InputError, match="time steps"):
        simulate(ALONE, 1, 5, duration=1e12, seed=0)
    with pytest.raises(InputError, match="step is -1"):
        simulate(ALONE, 1, 5, duration=1, step=-1, seed=0)
    with pytest.raises(ConvergenceError, match="use a step below"):
        simulate(ALONE, 1, 5, duration=1e5, step=5000, seed=0)
