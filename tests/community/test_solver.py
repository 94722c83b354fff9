import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from patchselect import Community, ConvergenceError, InputError, Noise, solve
from patchselect.community import (
    UnstableWarning,
    coexistence,
    invasion_rate,
    replicator,
    solve_batch,
)
from patchselect.community._kernel.batch import OUT_OF_STEPS
from patchselect.community._solver import attempts
from patchselect.community._solver.interior_point import solve_all
from patchselect.papers.coess.fig1.params import Fig1
from patchselect.papers.coess.predation import source_sink
from tests.stress.communities import competition, food_chain
from tests.stress.named import GILPIN


@pytest.mark.parametrize(
    ("v_prey", "v_pred", "prey", "predator"),
    [
        (0.1, 0, 0, 0),
        (0.5, 0, 1 - np.sqrt(0.2 / 0.5), 0),  # Eq. 12
        (1.0, 0, 0.5, 0.2 / 1.2),  # Eq. 13
        (1.5, 0, np.sqrt(1 - 1 / 1.5), 1),  # Eq. 14, with r_source
        (0, 0.8, 0, 0.5),  # Eq. 15
    ],
)
def test_predator_and_prey_follow_the_closed_forms(v_prey, v_pred, prey, predator):
    ess = solve(source_sink(Fig1(self_limitation=1e-12), v_prey, v_pred))
    assert_allclose(ess.strategy[:, 1], [prey, predator], rtol=1e-8)  # zeros must be exact


@pytest.mark.parametrize("variance", [0.1, 0.3, 0.6, 2.0])  # 0.3 is exactly the threshold
def test_symmetric_competitors_follow_eqs_17_to_19(variance):
    inferior = np.repeat([[0, 1], [1, 0]], 3, axis=1)
    ess = solve(Community(1 - 0.1 * inferior, -np.ones((2, 2)), variance * np.eye(6)))
    f = max(0, round(0.5 - 6 * 0.1 / (4 * variance), 12))
    assert_allclose((ess.strategy * inferior).sum(axis=1), f, rtol=1e-11)
    assert_allclose(ess.density, 3 * (1 - 0.1 * f) - variance / 2 * (f**2 + (1 - f) ** 2))


def test_perfect_correlation_gives_the_matching_rule():
    birth = np.array([4.0, 3, 2, 1])
    ess = solve(Community([birth - 1], [[-birth / 100]], np.full((4, 4), 2.5)))
    assert_allclose(ess.local_density[0], np.maximum(100 * (1 - 2.25 / birth), 0), rtol=1e-12)


@pytest.mark.parametrize("seed", range(5))
def test_the_replicator_dynamic_reaches_the_same_answer(seed):
    rng = np.random.default_rng(seed)
    factors = rng.normal(size=(2, 4, 6)) / 4
    community = Community(
        rng.uniform(0.8, 1.5, (2, 4)), [[-1, -0.4], [-0.3, -1]], factors @ factors.swapaxes(1, 2)
    )
    ess, evolved = solve(community), replicator(community, 5000)
    assert_allclose(evolved.strategy, ess.strategy, atol=1e-5)
    assert_allclose(evolved.density, ess.density, rtol=1e-5)


@pytest.mark.parametrize("family", [competition, food_chain])
@pytest.mark.parametrize("rate", [1e-6, 1e6])
@pytest.mark.parametrize("unit", [1e-6, 1e6])
def test_units_and_order_do_not_matter(family, rate, unit):
    for seed in range(10):
        rng = np.random.default_rng(seed)
        b, a, s = family(rng)
        i, l = (rng.permutation(size) for size in b.shape)
        ess = solve(Community(b, a, s))
        changed = Community(
            rate * b[np.ix_(i, l)], rate * unit * a[np.ix_(i, i, l)], rate * s[np.ix_(i, l, l)]
        )
        other, present = solve(changed), ess.density[i] > 0
        assert_allclose(other.strategy[present], ess.strategy[np.ix_(i, l)][present], rtol=1e-7)
        assert_allclose(other.density * unit, ess.density[i], rtol=1e-7)


def test_an_absent_species_is_exactly_zero_and_shows_its_best_invading_strategy():
    community = Community([[2, 2], [0.5, 0.3]], -np.ones((2, 2)), np.eye(2))
    ess = solve(community)
    assert ess.density[1] == 0 and ess.cannot_persist == [2]
    assert_allclose(ess.strategy[1], [0.6, 0.4])
    rate = invasion_rate(community, ess.strategy, 1, [0.6, 0.4], ess.density)
    assert rate == pytest.approx(ess.invasion_rate[1]) and rate < 0


def test_all_species_can_be_extinct():
    ess = solve(Community([[-1, -2], [-0.1, -0.1]], [[-1, -1], [1, -1]], np.eye(2)))
    assert_array_equal(ess.density, [0, 0])
    assert ess.residual == 0 and "Cannot persist" in repr(ess)


def test_one_patch():
    assert solve(Community([[1.0]], [[-0.5]], [[0.4]])).density == pytest.approx([1.6])


@pytest.mark.parametrize("covariance", [None, np.ones((2, 2)), np.eye(2)])
def test_identical_species_are_solved_and_said_not_to_be_unique(covariance):
    pair = solve(Community([[2, 3], [2, 3]], -np.ones((2, 2)), covariance))
    lone = solve(Community([[2, 3]], [[-1]], covariance))
    assert_allclose(pair.local_density.sum(axis=0), lone.local_density[0])
    assert pair.uniqueness == "not unique" and lone.uniqueness == "guaranteed"


def test_equal_competitors_with_different_growth_are_unique():
    assert (
        solve(Community([[2, 1], [1, 2]], -np.ones((2, 2)), np.eye(2))).uniqueness == "guaranteed"
    )


def test_a_priority_effect_gives_a_stable_solution_and_says_there_are_others():
    community = Community([[1.0], [1.0]], [[-1, -2], [-2, -1]])
    ess = solve(community)
    assert sorted(ess.density) == pytest.approx([0, 1])
    assert ess.stable and ess.uniqueness == "not unique"
    assert coexistence(community, [[1], [1]]) == "unstable"


def test_a_cycle_with_no_stable_solution_is_not_called_a_coess():
    effects = -np.array([[1, 0.5, 2.5], [2.5, 1, 0.5], [0.5, 2.5, 1]])  # May and Leonard's
    with pytest.warns(UnstableWarning):
        ess = solve(Community(np.ones((3, 1)), effects))
    assert_allclose(ess.density, 0.25)
    assert not ess.stable and ess.coexistence == "unstable" and "not a coESS" in repr(ess)


def test_a_failure_to_converge_raises(monkeypatch):
    def failing(*args, **options):
        return solve_all(*args, **options)._replace(outcome=np.array([OUT_OF_STEPS]))

    monkeypatch.setattr(attempts, "solve_all", failing)
    monkeypatch.setattr(attempts, "_cheap_attempts", lambda community: [])
    with pytest.raises(ConvergenceError, match=r"7 ran out of steps.* after \d+ interior-point"):
        solve(Community([[1.0]], [[-1]]))


REGIONS = list("abacbbaca")


@pytest.mark.parametrize(
    ("build", "correlation"),
    [
        (Noise.independent, np.eye(9)),
        (lambda v: Noise.correlated(v, 0.4), 0.4 + 0.6 * np.eye(9)),
        (lambda v: Noise.correlated(v, -0.125), -0.125 + 1.125 * np.eye(9)),
        (lambda v: Noise.correlated(v, 1), np.ones((9, 9))),
        (lambda v: Noise.ar1(v, -0.7), (-0.7) ** abs(np.subtract.outer(range(9), range(9)))),
        (
            lambda v: Noise.regions(v, REGIONS, 0.6),
            0.6 * np.equal.outer(REGIONS, REGIONS) + 0.4 * np.eye(9),
        ),
        (
            lambda v: Noise.distance(v, np.arange(9), 2),
            np.exp(-abs(np.subtract.outer(range(9), range(9))) / 2),
        ),
    ],
)
def test_each_structured_path_equals_the_dense_one(build, correlation):
    rng = np.random.default_rng(1)
    growth, variance = rng.normal(0.6, 0.5, (3, 9)), rng.uniform(0, 2, (3, 9))
    effects = -np.eye(3) - 0.4
    matrices = correlation * np.sqrt(variance[:, :, None] * variance[:, None, :])
    matrices[0, 0, 1] = matrices[0, 1, 0] = matrices[0, 0, 1] or 1e-300  # rules out a shortcut
    fast = Community(growth, effects, [build(v) for v in variance])
    assert_allclose(fast.covariance, matrices, atol=1e-14)
    plain = solve(Community(growth, effects, matrices))
    assert_allclose(solve(fast).strategy, plain.strategy, rtol=1e-9)


def test_species_can_mix_structures():
    noises = [Noise.regions(np.ones(9), REGIONS, 0.5), Noise.ar1(np.ones(9), 0.5)]
    growth = np.random.default_rng(0).uniform(0, 1, (2, 9))
    for pair in (noises, [noises[0], Noise.independent(np.arange(9))]):
        mixed = Community(growth, -np.eye(2) - 0.2, pair)
        plain = Community(growth, -np.eye(2) - 0.2, mixed.covariance)
        assert_allclose(solve(mixed).strategy, solve(plain).strategy, rtol=1e-9)


def test_a_long_gradient_is_solved_without_a_matrix():
    z = np.linspace(-2, 2, 50_000)  # its matrix would take 20 GB
    ess = solve(Community([np.exp(-(z**2)) - 0.3], [[-1]], Noise.ar1(1 + z**2, 0.9)))
    assert ess.residual < 1e-10 and 0 < np.count_nonzero(ess.strategy) < len(z)


@pytest.mark.parametrize("diagonal", [True, False])
def test_a_batch_equals_single_solves_on_any_number_of_threads(diagonal):
    rng = np.random.default_rng(2)
    growth, factors = rng.normal(0.4, 0.6, (40, 2, 3)), rng.normal(size=(40, 2, 3, 4)) / 2
    effects = -rng.uniform(0.1, 2, (40, 2, 2, 3))  # some have a priority effect
    covariance = factors @ factors.swapaxes(2, 3) * (np.eye(3) if diagonal else 1)
    parts = {"growth": growth, "interaction": effects, "covariance": covariance}
    base = Community(growth[0], effects[0])
    one, three = (solve_batch(base, **parts, threads=threads) for threads in (1, 3))
    assert_array_equal(one.strategy, three.strategy)
    singles = [solve(Community(*each)) for each in zip(*parts.values(), strict=True)]
    assert_allclose(one.strategy, [ess.strategy for ess in singles], rtol=1e-9)
    assert (one.density == 0).any() and len(one.to_frame()) == 240


def test_a_batch_names_its_bad_member():
    covariance = np.array([[np.eye(2)], [[[1, 2], [2, 1]]]])
    with pytest.raises(InputError, match=r"community 1 of the batch.*eigenvalue -1"):
        solve_batch(Community([[1, 1]], [[-1]]), covariance=covariance)


def test_a_result_prints_and_converts():
    community = Community([[1, 0.2, -1]], [[-1]], np.eye(3), species=["fox"], patches=list("abc"))
    ess = solve(community)
    assert list(ess.to_frame().patch_type) == ["source", "stochastic sink", "deterministic sink"]
    assert "fox" in repr(ess) and "uniqueness: guaranteed" in repr(ess)


def test_a_community_with_no_survivor_says_so():
    ess = solve(Community([[-1, -2]], [[-1]]))
    assert (ess.coexistence, ess.cannot_persist, ess.stable) == ("no survivor", [1], True)


def test_a_growth_rate_of_zero_is_not_called_a_decline():
    ess = solve(Community([[0.5]], [[-1]], [[1]]))
    assert (ess.marginal, ess.cannot_persist) == ([1], [])


def test_a_species_that_invades_only_at_second_order_is_present():
    """In Gilpin's model, prey 1 has an invasion rate of exactly zero against prey 2."""
    ess = solve(Community([[1], [1], [-1]], GILPIN[1]))
    assert np.allclose(ess.density, np.linalg.solve(GILPIN[1], [-1, -1, 1]))
