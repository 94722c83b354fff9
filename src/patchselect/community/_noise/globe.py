"""Distance noise on a grid of longitude and latitude.

Between two rows of the grid, great-circle distance depends only on the difference in longitude. So
the product with the covariance is a convolution along each row, summed over pairs of rows.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from patchselect.community._noise.definition import EARTH_RADIUS
from patchselect.community._noise.raster import Raster
from patchselect.core import _lattice, limits
from patchselect.core._imports import import_late
from patchselect.core.arguments import Array

KM_PER_DEGREE = np.radians(EARTH_RADIUS)
_WIDEST_MAP = 60  # degrees from its centre; a flat map then stretches distances by about a sixth


@dataclass(frozen=True, eq=False)
class Globe(Raster):
    """A raster whose axes are longitude and latitude in degrees, and whose `length` is in km."""

    name = "raster in degrees"

    def _blurred(self, image: Array) -> Array:
        fft, (padded, spectra) = import_late("scipy.fft"), self._spectra
        waves = fft.rfft(image, padded, axis=0)
        parts = np.stack([waves.real, waves.imag], axis=1) @ spectra
        return fft.irfft(parts[:, 0] + 1j * parts[:, 1], padded, axis=0)[: len(image)]

    @property
    def is_definite(self) -> bool:
        """Whether all variances are positive, and no cells coincide at a pole or a meridian."""
        east, north = self.lattice.coordinates.T
        are_distinct = np.ptp(east) < 360 - 1e-6 and np.abs(north).max() < 90 - 1e-6
        return bool(are_distinct and super().is_definite)

    def _distances(self, cells: Array) -> Array:
        return arcs(self.points[cells] / EARTH_RADIUS)

    @cached_property
    def points(self) -> Array:
        """The patches' positions in three dimensions, in km. Short chords approximate arcs."""
        return EARTH_RADIUS * on_unit_sphere(*self.lattice.coordinates.T)

    @cached_property
    def _spectra(self) -> tuple[int, Array]:
        """The padded length of a row, and for each of its frequencies a matrix over the rows."""
        fft = import_late("scipy.fft")
        (columns, rows), (step_east, step_north) = (
            self.lattice.shape,
            np.radians(self.lattice.spacing),
        )
        half = fft.next_fast_len(columns, real=True)  # so that nothing wraps around
        north = np.radians(self.lattice.origin[1]) + step_north * np.arange(rows)
        east = step_east * np.arange(half + 1)[:, None]
        spectra = np.empty((half + 1, rows, rows))
        for row, own in enumerate(north):
            # The squares of half the chords to the other place, and to its antipode.
            others, parallels = north[row:], np.cos(own) * np.cos(north[row:])
            near = np.sin((others - own) / 2) ** 2 + parallels * np.sin(east / 2) ** 2
            far = np.sin((others + own) / 2) ** 2 + parallels * np.cos(east / 2) ** 2
            apart = 2 * EARTH_RADIUS * np.arctan2(np.sqrt(abs(near)), np.sqrt(abs(far)))
            # The kernel is even, so its Fourier transform is a cosine transform of its first half.
            spectrum = fft.dct(np.exp(-apart / self.length), type=1, axis=0)
            spectra[:, row, row:] = spectra[:, row:, row] = spectrum
        return 2 * half, spectra


def find_lattice(east: Array, north: Array, furthest: float) -> _lattice.Lattice | None:
    """Return the grid that places lie on, to within `furthest` km, unless it is too large."""
    eastward = east % 360  # which joins a map that crosses the date line
    east = eastward if np.ptp(eastward) < np.ptp(east) - 1 else east
    lattice = _lattice.find_lattice(np.column_stack([east, north]), furthest / KM_PER_DEGREE)
    if lattice is None:
        return None
    columns, rows = lattice.shape
    return lattice if columns * rows**2 <= min(limits.GLOBE_ENTRIES, len(east) ** 2) else None


def on_unit_sphere(east: Array, north: Array) -> Array:
    """Return x, y and z for places given in degrees, with one row per place."""
    east, north = np.radians(east), np.radians(north)
    return np.column_stack(
        [np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)]
    )


def arcs(points: Array) -> Array:
    """Return the distance in km between each pair of points on the unit sphere.

    The chord alone would give only half of the digits for places that are nearly opposite.
    """
    apart = np.empty((len(points), len(points)))
    for row, point in zip(apart, points, strict=True):
        near, far = (np.sqrt(np.einsum("la,la->l", x, x)) for x in (points - point, points + point))
        row[:] = 2 * EARTH_RADIUS * np.arctan2(near, far)
    return apart


def advice(east: Array, north: Array) -> str:
    """Say what to do with places that are too many to solve in degrees."""
    limit = "In degrees, places must lie on a regular grid of at most about 600 x 600. "
    points = on_unit_sphere(east, north)
    x, y, z = centre = points.mean(axis=0)
    if (points @ centre).min() <= np.cos(np.radians(_WIDEST_MAP)) * np.linalg.norm(centre):
        # The finest square cells for which rows x rows x columns is within the limit.
        finest = (np.ptp(north) ** 2 * min(np.ptp(east), 360) / limits.GLOBE_ENTRIES) ** (1 / 3)
        step = f"{max(np.ceil(finest * 20.5), 1) / 20:g}"
        return (
            f"{limit}No flat map keeps the distances across so much of the world, so use a "
            f"coarser grid, as with gdalwarp -tr {step} {step} -r average in.tif out.tif, or "
            "terra's aggregate. "
        )
    longitude, latitude = np.degrees([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))])
    crs = f"+proj=laea +lon_0={longitude:.1f} +lat_0={latitude:.1f} +units=km"
    return (
        f"{limit}Reproject them "
        f'to a grid in km, as with gdalwarp -t_srs "{crs}" in.tif out.tif, or terra\'s project. '
    )
