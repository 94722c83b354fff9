"""No answer is returned unless it solves the problem as the user gave it."""

import ast
import pickle

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.spatial.distance import cdist

from patchselect import Community, ConvergenceError, InputError, Noise, solve
from patchselect.community import efficient_frontier, persistence, solve_batch
from patchselect.community._coefficients import Coefficients
from patchselect.community._model import coefficients_of
from patchselect.community._noise import structures
from patchselect.community._solver import attempts, best_response
from patchselect.congestion import HabitatGraph
from patchselect.core._sources import PACKAGE
from tests.stress.communities import assert_solves, near_extinction

GRID = np.indices((30, 30)).reshape(2, -1).T
HILLS = 0.3 + 0.05 * np.sin(GRID[:, 0] / 5) * np.cos(GRID[:, 1] / 4)
SMALL = Community([[0.5, 0.4, 0.3]], [[-0.01]], Noise.ar1([0.2] * 3, 0.5))
CALLS = {
    "solve": solve,
    "batch": lambda community: solve_batch(community, growth=[community.growth] * 2),
    "persistence": persistence,
    "frontier": lambda community: efficient_frontier(community.growth[0], community.noise[0], 3),
}


@pytest.mark.parametrize("call", CALLS)
def test_a_wrong_answer_from_the_solver_is_never_returned(call, monkeypatch):
    def slightly_wrong(*arguments, right=attempts.solve_all, **options):
        found = right(*arguments, **options)
        found.strategy[..., :2] += [-1e-6, 1e-6]
        return found

    for module in (attempts, best_response):
        monkeypatch.setattr(module, "solve_all", slightly_wrong)
    monkeypatch.setattr(attempts, "_cheap_attempts", lambda community: [])
    with pytest.raises(ConvergenceError, match="could be verified"):
        CALLS[call](SMALL)


@pytest.mark.parametrize("call", CALLS)
def test_a_grid_that_is_not_the_users_is_caught_by_direct_sums(call, monkeypatch):
    def stretched(points, furthest, right=structures.find_lattice):
        grid = right(points, furthest)
        return grid._replace(spacing=grid.spacing * [1, 1.00001])

    monkeypatch.setattr(structures, "find_lattice", stretched)
    with pytest.raises(ConvergenceError, match="differ from direct sums"):
        CALLS[call](Community([HILLS], [[-1]], Noise.distance(0.5, GRID, 6)))


def test_a_batch_checks_the_areas_as_given(monkeypatch):
    community = Community([[0.5, 0.4]], [[-0.01]], np.eye(2) / 10, area=[1, 3])
    right = solve(community).density

    def without_areas(own):
        return own.growth[None], community.interaction[None]

    monkeypatch.setattr(Coefficients, "as_batch", without_areas)
    assert_allclose(CALLS["batch"](community).density[0], right)


@pytest.mark.parametrize("origin", [[500_000, 4_650_000], [13_000_000, 4_650_000]])
def test_a_raster_of_whole_metres_far_from_the_origin_keeps_both_axes(origin):
    cells = np.indices((130, 130)).reshape(2, -1).T
    growth = 0.107 + 0.02 * np.sin(cells[:, 0] / 20) * np.cos(cells[:, 1] / 15)
    ess = solve(Community([growth], [[-1]], Noise.distance(0.5, cells + origin, 10)))
    assert ess.density[0] == pytest.approx(1680.86, abs=0.005)


@pytest.mark.parametrize("growth", [-9999, -1e15, -3.4e38, -1.79e308])
def test_a_code_for_no_data_leaves_the_other_patches_alone(growth):
    noise = Noise.distance(0.2, [[0, 0], [30, 0], [0, 30], [30, 30]], 50)
    ess = solve(Community([[0.5, 0.4, 0.3, growth]], [[-0.01]], noise))
    assert_allclose(ess.strategy, [[0.4207, 0.3345, 0.2448, 0]], atol=5e-5)
    assert ess.density[0] == pytest.approx(100.04, abs=0.005) and ess.residual < 1e-14


ABSURD = Community([[0.5, 0.4, 0.3, 0.4]], [[-1]], Noise.ar1([1, 1, 1, 3.4e38], 0.5))


@pytest.mark.parametrize("call", ["persistence", "frontier"])
def test_an_absurd_variance_is_named(call):
    with pytest.raises(ConvergenceError, match=r"In patch 4 the variance has a size of 3\.4e\+38"):
        CALLS[call](ABSURD)


@pytest.mark.parametrize("call", ["solve", "batch"])
def test_an_absurd_variance_leaves_the_other_patches_alone(call):
    without = solve(Community([[0.5, 0.4, 0.3]], [[-1]], Noise.ar1([1, 1, 1], 0.5)))
    assert_allclose(CALLS[call](ABSURD).strategy.reshape(-1, 4)[0], [*without.strategy[0], 0])


@pytest.mark.parametrize("scale", [1e-9, 1e-12, 1e-15])
@pytest.mark.parametrize("code", [-9999, -1, -3.4e38])
@pytest.mark.parametrize("call", ["solve", "batch"])
def test_a_bad_patch_hides_no_error_in_a_slow_species(scale, code, call):
    growth = np.array([[code, 0.35, 0.3, 0.4], [code, 0.9 * scale, -0.1 * scale, 0.5 * scale]])
    noise = [Noise.ar1([0.5] * 4, 0.5), Noise.independent([0] * 4)]
    found = CALLS[call](Community(growth, [[-1, 0], [0, -scale]], noise))
    abundance = (found.strategy * found.density[..., None]).reshape(-1, 2, 4)
    assert_allclose(abundance[0, 1], [0, 0.9, 0, 0.5], rtol=1e-8)


def test_rates_that_are_too_small_to_check_are_named():
    with pytest.raises(ConvergenceError, match=r"no noise and a growth rate of 2\.8\de-15"):
        solve(Community(*near_extinction(np.random.default_rng(95))))


@pytest.mark.parametrize("edited", ["density", "strategy"])
def test_editing_a_returned_array_changes_nothing_that_is_computed_later(edited):
    growth, effects = [HILLS + 0.2, HILLS[::-1] - 0.1], [[-1, -0.9], [-0.9, -1]]
    community = Community(growth, effects, Noise.distance(0.5, GRID, 6))
    right, ess = solve(community), solve(community)
    getattr(ess, edited)[...] *= 100
    assert ess.to_frame().equals(right.to_frame())
    assert_allclose(ess.invasion_rate, right.invasion_rate, atol=1e-15)


@pytest.mark.parametrize("line", [3, 8])
def test_the_residual_bounds_the_error_of_moving_points_onto_their_grid(line):
    points = np.indices((20, 20)).reshape(2, -1).T * 100.0
    growth = 0.19 + 0.004 * np.sin(points[:, 0] / 300) * np.cos(points[:, 1] / 400)
    points[points[:, 0] == 100 * line, 0] += 9
    noise = Noise.distance(0.5, points, 2000)
    ess = solve(Community([growth], [[-1]], noise))
    matrix, (u,) = 0.5 * np.exp(-cdist(points, points) / 2000), ess.strategy
    shortfall = matrix @ u - u @ matrix @ u / 2 - growth + ess.local_density[0]
    assert "raster" in repr(noise)
    assert 1e-6 < np.where(u > 0, np.abs(shortfall), -shortfall).max() <= ess.residual < 0.01


@pytest.mark.parametrize("large", [1, 1e3, 1e6, 1e9, 1e12])
def test_a_tie_in_a_small_patch_is_not_unique(large):
    community = Community([[1, 0.5, 1], [0.5, 1, 1]], -np.ones((2, 2)), area=[large, large, 1])
    assert solve(community).uniqueness == "not unique"


def test_a_priority_effect_in_a_weak_patch_is_not_taken_for_rounding():
    effects = np.stack([[[-1, -0.5], [-0.5, -1]], -1e-14 * np.array([[1, 2], [2, 1]])], axis=2)
    assert not coefficients_of(Community(np.ones((2, 2)), effects)).monotone.weakly


def test_what_has_been_cached_cannot_be_edited():
    community, graph = Community([[1, 0.5]], [[-1]], area=[1, 1]), HabitatGraph([[1, 1]])
    for owner, name in [(community, "area"), (community, "noise"), (graph, "occurs")]:
        with pytest.raises(AttributeError):
            setattr(owner, name, getattr(owner, name))
    for array in (community.area, community.growth, community.interaction, graph.occurs):
        with pytest.raises(ValueError, match="read-only"):
            array[...] = 0


@pytest.mark.parametrize("style", ["%.3f", "%.4f", "%.3g", "%.6g"])
def test_a_covariance_that_is_indefinite_only_by_its_printed_digits_is_accepted(style):
    exact = np.cov(np.random.default_rng(0).normal(0, 0.6, (12, 5)))  # of rank 4
    printed = np.char.mod(style, exact).astype(float)
    assert np.linalg.eigvalsh(printed)[0] < -1e-8
    growth = np.linspace(0.3, 0.6, 12)[None]
    right, found = (solve(Community(growth, [[-0.1]], each)) for each in (exact, printed))
    error = np.abs(printed - exact).max()
    assert_allclose(found.local_density, right.local_density, atol=30 * error)
    assert 1e-12 < found.residual < error  # which is measured against the printed matrix


@pytest.mark.parametrize("correlation", [-0.6, -0.53, -0.50123, -0.5000987])
def test_a_covariance_that_rounding_cannot_explain_is_refused(correlation):
    with pytest.raises(InputError, match="not positive semi-definite"):
        Noise.dense(np.where(np.eye(3), 1, correlation))


def test_a_plainly_excluded_species_gets_its_best_strategy_when_asked(monkeypatch):
    growth, effects = [HILLS + 0.2, HILLS[::-1] - 0.1], [[-1, -0.9], [-0.9, -1]]
    community = Community(growth, effects, Noise.distance(0.5, GRID, 6))
    with monkeypatch.context() as without:
        without.setattr(best_response, "_are_best", None)
        ess = pickle.loads(pickle.dumps(solve(community)))
        assert ess.cannot_persist == [2] and ess.stable and not ess.local_density[1].any()
    arrays = community.growth, community.interaction, community.covariance
    assert_solves(*arrays, ess.strategy, ess.density)
    assert ess.invasion_rate[1] < -0.1


def test_a_frontier_on_a_raster_is_that_of_its_matrix():
    noise = Noise.distance(0.3, GRID[:330], 8)
    by_raster, by_matrix = (
        efficient_frontier(HILLS[:330], each, 9) for each in (noise, noise.matrix())
    )
    assert "raster" in repr(noise)
    assert_allclose(by_raster.strategy, by_matrix.strategy, atol=1e-9)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("length", [None, 5, 20])
def test_ten_asymmetric_competitors_need_only_the_first_attempt(seed, length):
    rng = np.random.default_rng(seed)
    effects = np.where(np.eye(10), -1, -rng.random((10, 10)))
    noise = Noise.distance(0.3, GRID, length) if length else Noise.independent([0.3] * 900)
    community = Community(rng.normal(0.4, 0.1, (10, 900)), effects, noise)
    ess = solve(community)
    matrices = np.broadcast_to(noise.matrix(), (10, 900, 900))
    assert_solves(community.growth, community.interaction, matrices, ess.strategy, ess.density)
    assert ess.status.iterations and not ess.status.interior_steps


def test_every_late_import_in_a_model_holds_the_lock():
    """Two threads that import parts of scipy at once can be handed a half-made module."""
    models = ("community", "congestion", "forcing", "two_habitat", "core")
    unlocked = [
        f"{file.name}: {function.name}"
        for model in models
        for file in (PACKAGE / model).rglob("*.py")
        for function in ast.walk(ast.parse(file.read_text("utf-8")))
        if isinstance(function, ast.FunctionDef)
        if any(isinstance(node, ast.Import | ast.ImportFrom) for node in ast.walk(function))
    ]
    assert unlocked == [], "use import_late"
