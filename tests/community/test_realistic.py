"""Smooth rasters with holes: the first attempt, uniqueness, and grids of awkward shapes."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks import realistic
from patchselect import Community, InputError, Noise, solve
from patchselect.community._solver import uniqueness
from tests.stress.communities import assert_solves

GRID = np.indices((40, 40)).reshape(2, -1).T
ONE, OTHER = (0.4 + 0.1 * realistic.field(40, 4, seed) for seed in range(2))
EATEN = [[-1, -1], [0.5, 0]]


@pytest.mark.parametrize("name", realistic.COMMUNITIES)
def test_the_first_attempt_solves_it_in_few_iterations(name):
    growth, effects, points, length = realistic._landscape(name, 44)
    community = Community(growth, effects, Noise.distance(0.5, points, length))
    ess = solve(community)
    assert_solves(growth, community.interaction, community.covariance, ess.strategy, ess.density)
    assert 0 < ess.status.iterations < 150 and not ess.status.newton_steps


@pytest.mark.parametrize(
    ("growth", "effects", "variances", "expected"),
    [
        ([ONE, OTHER / 4 - 0.25], EATEN, [0.5, 0.5], "guaranteed"),
        ([ONE + 1, OTHER / 4 - 0.25], EATEN, [0.5, 0], "guaranteed"),
        ([ONE, OTHER], -np.ones((2, 2)), [0.5, 0.5], "guaranteed"),
        ([ONE, ONE], -np.ones((2, 2)), [0.5, 0.5], "not unique"),
        ([ONE, np.minimum(ONE, OTHER)], -np.ones((2, 2)), [0, 0], "not unique"),
        ([ONE, OTHER], [[-1, -1.2], [-1.3, -1]], [0.5, 0.5], "not unique"),
    ],
)
def test_uniqueness_of_a_large_community_needs_no_restarts(
    growth, effects, variances, expected, monkeypatch
):
    ess = solve(Community(growth, effects, [Noise.distance(v, GRID, 13) for v in variances]))
    monkeypatch.setattr(uniqueness, "restarts", None)
    assert ess.uniqueness == expected


def test_a_rare_species_among_sheltered_cells_needs_only_the_first_attempt():
    variance = np.where(OTHER > 0.5, 0, 0.5)
    growth = ONE - ONE[variance == 0].max() + 0.003
    community = Community([growth], [[-1]], Noise.distance(variance, GRID, 13))
    ess = solve(community)
    assert_solves(
        community.growth, community.interaction, community.covariance, ess.strategy, ess.density
    )
    assert 0 < ess.status.iterations < 100 and not ess.status.newton_steps


def test_two_patches_in_one_cell_can_be_traded_between_competitors():
    points, twice = np.vstack([GRID, GRID]), lambda values: np.tile(values, 2)
    noise = Noise.distance(0.5, points, 13)
    ess = solve(Community([twice(ONE), twice(OTHER)], -np.ones((2, 2)), noise))
    assert "raster" in repr(noise) and ess.uniqueness == "not unique"


@pytest.mark.parametrize("length", [3000, 10_000])
@pytest.mark.parametrize("moved", [0, 0.3])
def test_a_world_grid_with_antipodes_is_solved(length, moved):
    north, east = np.mgrid[-85:90:10, -175:180:10].reshape(2, -1).astype(float)
    east[0] += moved  # off the grid, which needs a matrix
    noise = Noise.great_circle(0.5, north, east, length)
    opposite = np.flatnonzero((north == -north[100]) & (abs(east - east[100]) == 180))
    assert_allclose(noise.matrix()[100, opposite], 0.5 * np.exp(-np.pi * 6371.0088 / length), 1e-11)
    for seed in range(5):
        growth = np.random.default_rng(seed).normal(-0.3, 0.3, (1, len(north)))
        assert solve(Community(growth, [[-1]], noise)).residual < 1e-11


def corridor(side):
    x = np.arange(side)
    y = np.rint((side - 4) * (0.5 + 0.5 * np.sin(2 * np.pi * x / side)))
    return 30.0 * np.concatenate([np.column_stack([x, y + offset]) for offset in range(-3, 4)])


def test_a_corridor_is_a_raster_unless_its_grid_is_too_large():
    assert "raster" in repr(Noise.distance(0.5, corridor(3000), 30_000))
    with pytest.raises(InputError, match=r"grid of 5,000 x 5,003 cells.*at most 16,000,000"):
        Noise.distance(0.5, corridor(5000), 30_000)


def test_a_fine_map_of_the_world_is_told_to_use_a_grid_that_fits():
    north, east = np.mgrid[-89.875:90:0.25, -179.875:180:0.25].reshape(2, -1)
    with pytest.raises(InputError, match=r"coarser grid, as with gdalwarp -tr 0\.4 0\.4"):
        Noise.great_circle(0.5, north, east, 1000)
    north, east = np.mgrid[-89.8:90:0.4, -179.8:180:0.4].reshape(2, -1)
    assert "degrees" in repr(Noise.great_circle(0.5, north, east, 1000))
