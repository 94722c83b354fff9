"""Rasters, factors and large matrices, and the ways in which one solver is run."""

import os
import signal
import subprocess
import sys
import textwrap
import tracemalloc

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from patchselect import Community, InputError, Noise, solve
from patchselect.community import UnstableWarning, solve_batch
from patchselect.community._solver import attempts, interior_point, krylov
from tests.stress import communities, landscapes

GRID = np.indices((15, 30)).reshape(2, -1).T


def by_distance(variance, points, length):
    points = np.reshape(points, (len(variance), -1))
    apart = np.linalg.norm(points[:, None] - points, axis=2)
    return np.sqrt(np.outer(variance, variance)) * np.exp(-apart / length)


@pytest.mark.parametrize(
    ("points", "kind"),
    [
        (GRID, "raster"),
        (GRID[np.random.default_rng(0).permutation(450)[:330]], "raster"),
        (GRID * [0.1, 0.3] - 1.7, "raster"),
        (GRID * 30.0 + [512_345.5, 5_432_100.5], "raster"),
        (GRID * [1, 0.75**0.5] + GRID[:, 1:] % 2 * [0.5, 0], "raster"),  # hexagons
        (np.vstack([GRID, GRID[:5]]), "raster"),
        (np.indices((7, 8, 9)).reshape(3, -1).T, "raster"),
        (GRID * [1, 0], "raster"),
        (np.random.default_rng(0).random(200) * 30, "structured"),
        (GRID + 1e-7 * np.random.default_rng(0).random(GRID.shape), "dense"),
    ],
)
def test_a_grid_is_found_and_its_products_are_those_of_the_matrix(points, kind):
    variance = np.random.default_rng(1).uniform(0, 2, len(points))
    noise = Noise.distance(variance, points, 7.0)
    assert kind in repr(noise)
    assert_allclose(noise.matrix(), by_distance(variance, points, 7.0), rtol=0, atol=1e-13)


def test_a_large_raster_is_solved_without_a_matrix():
    rng, points = np.random.default_rng(0), np.indices((120, 150)).reshape(2, -1).T
    growth, variance = rng.normal(0.2, 0.3, (1, 18_000)), np.full(18_000, 0.5)
    solve(Community(growth[:, :450], [[-1]], Noise.distance(variance[:450], GRID, 5)))
    tracemalloc.start()
    ess = solve(Community(growth, [[-1]], Noise.distance(variance, points, 20)))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 100e6  # the matrix would take 2.6 GB

    cells = rng.choice(18_000, 50)
    apart = np.linalg.norm(points[cells, None] - points, axis=2)
    covariance = 0.5 * np.exp(-apart / 20) @ ess.strategy[0]
    advantage = ess.local_growth[0, cells] - covariance + ess.strategy[0] @ ess.local_growth[0]
    used = ess.strategy[0, cells] > 0
    assert 0 < used.sum() < 50
    assert np.abs(advantage[used]).max() < 1e-12 and advantage[~used].max() < 0


def test_identical_patches_that_share_a_factor_have_the_closed_form():
    k = 50_000
    ess = solve(Community(np.full((1, k), 0.5), [[-1]], Noise.factors(np.full(k, 0.6), 2.0)))
    assert_allclose(ess.local_density, 0.5 - (0.36 + 2.0 / k) / 2, rtol=1e-10)


def test_factors_and_rasters_are_lined_up_by_their_labels():
    rng, names = np.random.default_rng(0), [f"p{l}" for l in range(450)]
    growth = pd.DataFrame(rng.normal(0.3, 0.2, (1, 450)), columns=names)
    columns = pd.DataFrame(GRID, index=names)
    for build in (lambda c: Noise.factors(c / 30, 0.1), lambda c: Noise.distance([1] * 450, c, 4)):
        plain = solve(Community(growth.to_numpy(), [[-1]], build(GRID)))
        mixed = solve(Community(growth, [[-1]], build(columns.sample(frac=1, random_state=0))))
        assert_allclose(mixed.strategy, plain.strategy, atol=1e-12)


def test_common_structures_are_recognised_in_a_matrix_and_near_misses_are_not():
    deviation = np.random.default_rng(0).uniform(0.5, 2, 150)
    lag = np.abs(np.subtract.outer(range(150), range(150)))
    for correlation in (np.where(lag, 0.3, 1.0), (-0.8) ** lag):
        matrix = correlation * np.outer(deviation, deviation)
        assert "structured" in repr(Noise.dense(matrix))
        assert_allclose(Noise.dense(matrix).matrix(), matrix, atol=1e-13)
        matrix[140, 149] = matrix[149, 140] = matrix[140, 149] + 1e-9
        assert "dense" in repr(Noise.dense(matrix))


def test_the_covariance_of_a_short_series_is_recognised_as_factors():
    matrix = np.cov(np.random.default_rng(0).normal(size=(300, 12)))
    assert "factors" in repr(Noise.dense(matrix))
    assert_allclose(Noise.dense(matrix).matrix(), matrix, atol=1e-13)
    assert "dense" in repr(Noise.dense(matrix + 1e-9 * np.eye(300)))


def test_a_large_matrix_that_is_no_covariance_is_refused():
    with pytest.raises(InputError, match="not positive semi-definite"):
        Noise.dense(np.where(np.eye(150), 1.0, -0.01))
    lopsided = by_distance(np.ones(450), GRID, 5)
    lopsided[440, 300] += 0.01
    with pytest.raises(InputError, match=r"not symmetric: entry \(300, 440\)"):
        Noise.dense(lopsided)


def test_too_many_scattered_patches_are_refused_with_the_structures_that_fit():
    points = np.random.default_rng(0).random((20_000, 2))
    with pytest.raises(
        InputError, match=r"20,000 exceeds.*not fill a regular grid.*shared factors"
    ):
        Noise.distance(np.ones(20_000), points, 0.1)


def test_a_stalled_krylov_step_falls_back_on_the_plain_one(monkeypatch):
    noise, _ = landscapes.scattered(np.random.default_rng(0), 420)
    community = Community(np.random.default_rng(0).normal(0.2, 0.3, (1, 420)), [[-1]], noise)
    expected = solve(community)
    monkeypatch.setattr(attempts, "_cheap_attempts", lambda community: [])

    def stall(system, covariance, rhs, du, dx):
        system.stalled, du[:], dx[:] = True, np.nan, np.nan

    monkeypatch.setattr(krylov.System, "step", stall)
    assert_allclose(solve(community).strategy, expected.strategy, atol=1e-12)


@pytest.mark.parametrize("family", [communities.food_chain, communities.structured])
def test_driving_the_solver_from_python_changes_no_bit(family, monkeypatch):
    cases = [Community(*family(np.random.default_rng(seed))) for seed in range(10)]
    whole = list(map(solve, cases))
    monkeypatch.setattr(interior_point, "LONGEST_CALL", 0.0)
    for expected, found in zip(whole, map(solve, cases), strict=True):
        assert_array_equal(found.strategy, expected.strategy)
        assert found.status == expected.status and found.status.interior_steps > 0


def test_cutting_a_batch_into_short_calls_changes_no_bit(monkeypatch):
    community = Community([[0.5, -0.1]], [[-0.01]], np.eye(2))
    growth = np.random.default_rng(0).normal(0.3, 0.4, (50, 1, 2))
    whole = solve_batch(community, growth=growth)
    monkeypatch.setattr(interior_point, "LONGEST_CALL", 1e-4)
    assert_array_equal(solve_batch(community, growth=growth, threads=2).strategy, whole.strategy)


def test_a_first_small_solve_compiles_nothing_and_gives_the_same_bits(tmp_path):
    arguments = [[1, 0.4], [-0.2, -0.3]], [[-0.1, -1], [0.5, 0]], [[0.3, 0.1], [0.1, 0.2]]
    program = (
        f"import patchselect as p; print(p.solve(p.Community(*{arguments})).strategy.tolist())"
    )
    cold = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)}
    printed = subprocess.check_output([sys.executable, "-c", program], env=cold, text=True)
    assert not list(tmp_path.rglob("*.nbc"))
    copies = np.tile(arguments[0], (1000, 1, 1))  # enough that they are solved by compiled code
    assert printed.strip() == str(
        solve_batch(Community(*arguments), growth=copies).strategy[0].tolist()
    )


def test_ctrl_c_is_heard_in_the_middle_of_a_solve():
    program = """
        import signal, traceback, numpy as np, patchselect as p
        community = p.Community(np.random.default_rng(0).random((3, 1_000_000)), -np.eye(3))
        p.solve(community)
        def note(number, frame):
            if any(entry.name == "iterates" for entry in traceback.extract_stack(frame)):
                signal.setitimer(signal.ITIMER_VIRTUAL, 0)
                raise KeyboardInterrupt
        signal.signal(signal.SIGVTALRM, note)
        signal.setitimer(signal.ITIMER_VIRTUAL, 0.01, 0.01)
        p.solve(community)
    """
    run = subprocess.run([sys.executable, "-c", textwrap.dedent(program)], capture_output=True)
    assert run.returncode == -signal.SIGINT, run.stderr


def count_attempts(monkeypatch):
    made, run = [], attempts.solve_all
    monkeypatch.setattr(attempts, "solve_all", lambda *arguments: made.append(1) or run(*arguments))
    return made


def test_an_oscillating_food_web_is_not_searched_at_length(monkeypatch):
    rng, n = np.random.default_rng(3), 25
    eats = np.triu(rng.random((n, n)) < 0.25, 1) * rng.uniform(0.1, 1, (n, n))
    effects, basal = -eats + (eats * rng.uniform(0.05, 0.3, (n, n))).T, eats.sum(axis=0) == 0
    effects -= np.diag(np.where(basal, 1, rng.choice([0, 0.01])))
    growth = np.where(basal, 1.0, -0.02)[:, None] * rng.uniform(0.7, 1.3, (n, 5))
    made = count_attempts(monkeypatch)
    with pytest.warns(UnstableWarning):
        ess = solve(Community(growth, effects, Noise.ar1([0.02] * 5, 0.3)))
    assert ess.residual < 1e-12 and len(made) <= 7


def test_printing_does_not_solve_again_and_says_what_it_has_not_checked(monkeypatch):
    growth = np.array([[1], [-0.5], [-0.5]]) * np.random.default_rng(0).uniform(0.7, 1.3, (3, 50))
    ess = solve(Community(growth, [[-0.1, -1, -1], [1, 0, -0.5], [0.1, 0.5, 0]]))
    made = count_attempts(monkeypatch)
    assert "uniqueness: not checked" in repr(ess) and not made
    assert f"uniqueness: {ess.uniqueness}," in repr(ess) and made
