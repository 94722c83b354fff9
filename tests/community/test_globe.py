"""Great-circle noise on a grid in degrees, against matrices that are built here."""

import numpy as np
import pytest

from patchselect import Community, InputError, Noise, solve
from patchselect.community import persistence
from tests.stress.communities import assert_solves


def cells(rows, columns, south, west, step):
    row, column = np.indices((rows, columns)).reshape(2, -1)
    return south + step * row, west + step * column


def correlations(north, east, length, rows=slice(None)):
    """By the angle between vectors, which shares no formula with the library."""
    north, east = np.radians([north, east])
    at = np.column_stack(
        [np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)]
    )
    sine = np.linalg.norm(np.cross(at[rows, None], at), axis=2)
    return np.exp(-6371.0088 * np.arctan2(sine, at[rows] @ at.T) / length)


@pytest.mark.parametrize(
    ("grid", "length"),
    [
        ((17, 23, 46, 10.5, 1 / 120), 5),
        ((19, 36, -90, -180, 10), 3000),  # the whole world, with both poles
        ((15, 21, -30, 170, 1), 400),  # across the date line
    ],
)
def test_a_grid_with_holes_has_the_covariance_and_the_coess_of_its_matrix(grid, length):
    rng = np.random.default_rng(0)
    north, east = rng.permutation(np.column_stack(cells(*grid)))[20:].T
    east = (east + 180) % 360 - 180
    variance, growth = rng.uniform(0.2, 1, (2, len(north)))
    noise = Noise.great_circle(variance, north, east, length)
    matrix = np.sqrt(np.outer(variance, variance)) * correlations(north, east, length)
    assert "raster in degrees" in repr(noise)
    assert noise.matrix() == pytest.approx(matrix, abs=1e-10)

    rate = persistence(Community([growth], [[-1]], noise)).growth_rate[0]
    for shift in (0, 1e-4 - rate):  # the second is near extinction
        community = Community([growth + shift], [[-1]], noise)
        ess = solve(community)
        assert_solves(
            community.growth, community.interaction, matrix[None], ess.strategy, ess.density
        )


def test_200_by_200_cells_with_rounded_coordinates():
    north, east = cells(200, 200, 46 + 1 / 240, 10.5 + 1 / 240, 1 / 120)
    growth = 0.1 + 0.3 * np.sin(8 * north) * np.cos(5 * east)
    ess = solve(
        Community([growth], [[-0.01]], Noise.great_circle(0.5, north.round(5), east.round(5), 5))
    )
    used = np.flatnonzero(ess.strategy[0])[::2000]
    covariance = 0.5 * correlations(north, east, 5, used) @ ess.strategy[0]
    assert np.ptp(growth[used] - 0.01 * ess.local_density[0, used] - covariance) < 1e-7
    assert ess.plot().axes[0].get_xlabel() == "Longitude"


def test_past_the_limit_the_error_says_how_to_reproject():
    with pytest.raises(InputError, match=r"gdalwarp .*lon_0=13.5 \+lat_0=43.5"):
        Noise.great_circle(0.5, *cells(700, 700, 40, 10, 0.01), length=5)
