import numpy as np
import pytest
from numpy.testing import assert_allclose

from patchselect import ConvergenceError, InputError
from patchselect.congestion import (
    HabitatGraph,
    Linear,
    community_matrix,
    ideal_free,
    is_stable,
    lawlor_maynard_smith,
    parker_sutherland,
    stationary,
)
from tests.stress.habitats import check, curved, linear, shared_input, weighted


def random_linear(rng, shape):
    return Linear(rng.uniform(2, 10, shape), rng.uniform(0.1, 2, shape))


def test_one_species_matches_its_inputs():
    by_function = ideal_free([[lambda n, q=q: q / n for q in (1, 2, 5)]], [16])
    assert_allclose(by_function.abundance, [[2, 4, 10]])
    assert_allclose(parker_sutherland(np.ones((1, 3)), [1, 2, 5], [16]).abundance, [[2, 4, 10]])


def test_a_monotone_transform_changes_nothing():
    suitability = random_linear(np.random.default_rng(0), (4, 5))
    curves = np.vectorize(lambda a, b: lambda n: np.exp((a - b * n) / 3))
    bent = curves(suitability.intercept, suitability.slope).tolist()
    assert_allclose(ideal_free(bent, 4).abundance, ideal_free(suitability, 4).abundance, atol=1e-8)


def test_fifty_by_fifty():
    found = ideal_free(random_linear(np.random.default_rng(1), (50, 50)), 5)
    assert found.residual < 1e-12 and not found.graph.cycles and found.uniqueness == "guaranteed"


def test_a_tie_is_valid_and_said_not_to_be_unique():
    found = ideal_free(Linear([[5, 4], [7, 6]], 1), [2, 3])
    assert_allclose(found.congestion, [3, 2])
    assert found.uniqueness == "not unique" and len(found.graph.cycles[0]) == 4
    assert found.residual < 1e-12 and "not unique" in repr(found)


def test_indifference_that_allows_no_trade_is_still_unique():
    found = ideal_free(Linear([[5, 4], [0, 9]], 1), [2, 1])  # species 1 is just about to spread
    assert found.uniqueness == "guaranteed"
    assert_allclose(found.abundance, [[2, 0], [0, 1]])


@pytest.mark.parametrize("family", [linear, curved, shared_input])
def test_generic_graphs_are_acyclic_and_within_the_bounds(family):
    for seed in range(25):
        graph = check(family, seed).graph
        assert not graph.cycles and graph.most_shared <= 1
        assert graph.generalism * graph.species_count <= 1 + 1e-12
        assert graph.overlap * graph.habitat_count <= 1 + 1e-12


def test_general_weights_allow_one_cycle_a_component():
    graphs = [check(weighted, seed).graph for seed in range(400)]
    cycles = [
        sum(cycle[0] in group for cycle in graph.cycles)
        for graph in graphs
        for group in graph.components
    ]
    assert max(cycles) == 1


@pytest.mark.parametrize("seed", range(20))
def test_densities_rise_with_populations_and_obey_eq_b1(seed):
    rng = np.random.default_rng(seed)
    suitability, (one, other) = random_linear(rng, (4, 5)), rng.uniform(0, 9, (2, 4))
    a, b, both = (ideal_free(suitability, n).congestion for n in (one, other, one + other))
    assert np.abs(a - b).sum() <= np.abs(one - other).sum() + 1e-10
    assert (both >= a - 1e-10).all()


@pytest.mark.parametrize("seed", range(20))
def test_with_critical_suitabilities_the_most_tolerant_takes_each_habitat(seed):
    rng = np.random.default_rng(seed)
    suitability, critical = random_linear(rng, (4, 5)), rng.uniform(2, 9, 4)
    tolerated = np.maximum((suitability.intercept - critical[:, None]) / suitability.slope, 0)
    expected = tolerated * (tolerated == tolerated.max(axis=0))
    assert_allclose(stationary(suitability, critical=critical).abundance, expected, atol=1e-9)


@pytest.mark.parametrize("seed", range(20))
def test_a_removal_harms_no_one_and_is_not_overcompensated(seed):
    whole = random_linear(np.random.default_rng(seed), (4, 3))
    full, reduced = (
        stationary(Linear(whole.intercept[i:], whole.slope[i:]), increase=lambda n, s: s - 1 - n)
        for i in (0, 1)
    )
    assert (reduced.population >= full.population[1:] - 1e-9).all()
    assert reduced.population.sum() <= full.population.sum() + 1e-9


def test_a_regulated_species_by_hand():
    found = stationary(Linear([[10, 8]], 1), increase=lambda n, s: s - n)
    assert_allclose(found.abundance, [[4, 2]])


def test_tied_critical_suitabilities_are_not_unique():
    found = stationary(Linear([[5], [6]], 1), critical=[1, 2])
    assert found.congestion == pytest.approx([4]) and found.uniqueness == "not unique"


def test_graph_measures_by_hand():
    graph = HabitatGraph([[1, 1, 0, 0], [1, 1, 0, 0], [0, 0, 1, 0]])
    assert (len(graph.components), len(graph.cycles), graph.most_shared) == (2, 1, 2)
    assert (graph.generalism, graph.overlap) == pytest.approx((1 / 3, 1 / 3))


def test_an_acyclic_web_is_stable_at_any_magnitudes():
    for seed in range(50):
        rng = np.random.default_rng(seed)
        eats = check(linear, seed).graph.occurs
        gain, loss = eats * 10 ** rng.uniform(-2, 2, (2, *eats.shape))
        assert is_stable(community_matrix(gain, loss, *(rng.random(n) + 0.01 for n in eats.shape)))


@pytest.mark.parametrize(("ratio", "stable"), [(0, True), (1.9, True), (2.1, False), (3.9, False)])
def test_the_example_of_lawlor_and_maynard_smith(ratio, stable):
    strategy, better = np.array([[1, ratio], [ratio, 1]]) / (1 + ratio), [[2, 1], [1, 2]]
    assert is_stable(lawlor_maynard_smith(strategy, better, better)) == stable


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Linear([[1, 2]], 0), "slope.*above 0"),
        (lambda: ideal_free(Linear([[1, 2]], 1), [-1]), "population.*at least 0"),
        (lambda: ideal_free([[np.sqrt, np.negative]], [1]), r"\[0\]\[0\] must fall"),
        (lambda: ideal_free([[lambda n: np.nan]], [1]), "is nan"),
        (lambda: ideal_free([[1, 2]], [1]), "rows of functions"),
        (lambda: ideal_free(Linear(np.ones((400, 400)), 1), 1), "exceeds the limit"),
        (lambda: stationary(Linear([[1]], 1)), "either"),
        (lambda: stationary([[lambda n: 1 + 1 / (1 + n)]], critical=0.5), "without bound"),
        (lambda: community_matrix([[1]], [[0]], 1, 1), "same predator-prey pairs"),
    ],
)
def test_bad_arguments_name_their_cause(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_a_jump_that_leaves_no_solution_raises():
    with pytest.raises(ConvergenceError, match="continuous"):
        ideal_free([[lambda n: 10 - n - 9 * (n > 1.1), lambda n: 6 - n]], [3])
