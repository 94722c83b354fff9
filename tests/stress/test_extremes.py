"""The coESS is the same on a moved or rounded map, beside an absurd patch, and at any area."""

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from patchselect import Community, ConvergenceError, Noise, solve
from patchselect.community import persistence
from patchselect.congestion import Linear, ideal_free
from tests.stress.communities import competition, food_chain
from tests.stress.test_invariance import EXAMPLES, generators, seeded

seeded = settings(seeded, max_examples=max(10, EXAMPLES // 4))  # these problems are larger
CELL_SIZES = [1, 0.5, 30, 463.312716528, 1 / 120, 1 / 3600]


def _raster(rng):
    cells = np.indices(rng.integers(18, 26, 2)).reshape(2, -1).T
    cells = rng.permutation(cells)[: int(len(cells) * rng.choice([0.7, 1]))]
    growth = rng.choice([0.1, 0.5]) + 0.05 * np.sin(cells / 4).prod(axis=1)
    return cells, growth, rng.uniform(2, 10)


def _solved(growth, points, length):
    noise = Noise.distance(0.5, points, length)
    assert "raster" in repr(noise)
    return solve(Community([growth], [[-1]], noise))


@seeded
@given(generators, st.sampled_from(CELL_SIZES), st.sampled_from([0, 1e3, 5e5, 1.3e7]))
def test_moving_mirroring_and_rescaling_a_raster(rng, size, cells_from_origin):
    cells, growth, length = _raster(rng)
    origin = size * (cells_from_origin * rng.uniform(-1, 1, 2)).round()
    points = (origin + size * cells * rng.choice([-1, 1], 2))[:, rng.permutation(2)]
    base, found = _solved(growth, cells, length), _solved(growth, points, size * length)
    assert np.allclose(found.local_density, base.local_density, 1e-6, 1e-7)


@seeded
@given(generators, st.sampled_from(["%.4f", "%.6f", "%.10f", "%.7g", "%.12g", "float32"]))
def test_rounding_a_rasters_coordinates(rng, style):
    cells, growth, length = _raster(rng)
    exact = rng.uniform(-90, 90, 2) + cells / 24
    points = exact.astype("f4") if style == "float32" else np.char.mod(style, exact).astype(float)
    base, found = _solved(growth, cells, length), _solved(growth, points, length / 24)
    error = 1e-9 + 24 * np.abs(points - exact).max()  # in cells
    assert np.allclose(found.local_density, base.local_density, 0, error)
    # Two points each move in two directions, by their own error and by that of the grid that is
    # fitted to them. The residual includes the most that this can change a shortfall.
    change_in_covariance = 0.5 * (2 * 2**0.5 * 2 * error) / length
    assert found.residual < 1.5 * change_in_covariance


def _community(rng):
    """Return a small community, or the same in enough patches for the cheap first attempt."""
    growth, effects, _ = rng.choice([competition, food_chain])(rng)
    copies = rng.choice([1, 1 + 2000 // growth.size])
    growth = np.tile(growth, copies) * rng.uniform(0.9, 1.1, copies * growth.shape[1])
    return growth, np.tile(effects, copies), rng.uniform(0.01, 1, growth.shape[1])


@seeded
@given(generators, st.sampled_from([-9999, -1e9, -1e15, -3.4e38]))
def test_adding_an_absurd_patch(rng, code):
    growth, effects, variance = _community(rng)
    base = Community(growth, effects, Noise.ar1(variance, 0.4))
    wider = Community(
        np.c_[growth, np.full(len(growth), code)],
        np.dstack([effects, effects[..., :1]]),
        Noise.ar1(np.append(variance, 1), 0.4),
    )
    for call in (solve, persistence):
        found, right = call(wider).strategy, call(base).strategy
        assert np.allclose(found[:, :-1], right, 1e-6, 1e-8) and not found[:, -1].any()


@seeded
@given(generators, st.floats(3, 12))
def test_extreme_ratios_of_area(rng, orders):
    """With no noise the patches are separate, so each has the density that it would have alone."""
    growth, effects, variance = _community(rng)
    area = 10 ** (orders * rng.uniform(-0.5, 0.5, growth.shape[1]))
    try:
        steady = solve(Community(growth, effects, area=area))
        noisy = solve(Community(growth, effects, Noise.independent(variance), area=area))
    except ConvergenceError as error:
        assert "In patch" in str(error)
        return
    assert np.allclose(
        steady.local_density, solve(Community(growth, effects)).local_density, 1e-6, 1e-8
    )
    share, terms = noisy.strategy, effects * noisy.local_density
    half = (variance * share**2).sum(axis=1, keepdims=True) / 2
    advantage = growth + terms.sum(axis=1) - variance * share + half
    relative = (advantage / (np.abs(growth) + np.abs(terms).sum(axis=1) + variance))[
        noisy.density > 0
    ]
    assert (relative < 1e-8).all() and (relative > -1e-8)[share[noisy.density > 0] > 0].all()


@seeded
@given(generators, st.sampled_from([-9999, -1e15, -3.4e38]))
def test_adding_an_absurd_habitat(rng, code):
    quality, population = rng.uniform(1, 5, (3, 4)), rng.uniform(1, 4, 3)
    base = ideal_free(Linear(quality, 1), population)
    found = ideal_free(Linear(np.c_[quality, [code] * 3], 1), population)
    assert np.allclose(found.abundance, np.c_[base.abundance, [0] * 3], 1e-9, 1e-12)
