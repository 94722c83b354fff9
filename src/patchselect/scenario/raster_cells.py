"""A landscape whose patches are the cells of a raster, with each input a layer on the same grid."""

from collections.abc import Iterable, Mapping
from itertools import product
from pathlib import Path

import numpy as np

from patchselect.core.arguments import Array
from patchselect.core.errors import InputError, suggest
from patchselect.files._arrays import LabelledArray
from patchselect.files._rasters import RASTER_NAME, RasterFile, as_geotiff
from patchselect.scenario.raster_codes import Codes, notes_on_codes, recoded

_UNEQUAL_AREAS = 1.05  # the ratio of the largest cell to the smallest that deserves a note
_WEB_MERCATOR = 3857
_EVERY_BAND = ("patch", "coordinates", "series")  # these use every band of a raster


class RasterCells:
    """The cells that have data in the raster of `patches` and in every other layer.

    `layers` lists the other layers as (heading, name), where the heading is the quantity's column
    heading in a table. `recode` has the codes of a file, or of a layer whose name gives a band.
    """

    def __init__(
        self,
        folder: Path,
        patches: str,
        layers: Iterable[tuple[str, str]],
        species: list[str],
        recode: Mapping[str, Codes],
    ) -> None:
        self._folder, self._species, self._patches = folder, species, patches
        self._files: dict[str, RasterFile] = {}
        self._decoded: dict[tuple[Path, int], Array] = {}  # by file and band
        self._recode, layers = recode, list(layers)
        self.notes: list[str] = []
        names = {patches, *(name for _, name in layers)}
        names |= {_file_and_band(name)[0] for name in names}
        for unused in recode.keys() - names:
            raise InputError(f"recode: no key uses {unused!r}; {suggest(unused, sorted(names))}")
        self.grid = self._file(patches).grid
        is_habitat = self._has_data(patches, "patch")
        for heading, name in layers:
            has_data = self._has_data(name, heading)
            if lost := np.count_nonzero(is_habitat & ~has_data):
                self.notes.append(
                    f"{name}: has NoData in {lost:,} cells of {patches}, so those are not habitat."
                )
            is_habitat &= has_data
        if not is_habitat.any():
            raise InputError(f"{patches}: no cell has data in every layer")
        self._rows, self._columns = np.nonzero(is_habitat)
        for heading, name in dict.fromkeys([("patch", patches), *layers]):
            stored = [image[is_habitat] for image in self._stored(name, self._bands(name, heading))]
            self.notes += notes_on_codes(name, heading, np.ravel(stored), self._codes(name))

    @property
    def paths(self) -> set[Path]:
        """The files that were read."""
        return {file.path for file in self._files.values()}

    def labels(self) -> list[str]:
        """Name each cell by its row and column, counted from 1 at the top left."""
        rows, columns = (
            np.array([f"{letter}{number + 1}" for number in range(size)], object)
            for letter, size in zip("rc", self.grid.shape, strict=True)
        )
        return (rows[self._rows] + columns[self._columns]).tolist()

    def coordinates(self) -> Array:
        """Return the centre of each cell."""
        return self.grid.centres(self._rows, self._columns)

    def times(self, name: str) -> list[str]:
        """Return a label for each band of a raster that holds a time series."""
        return [str(band + 1) for band in self._bands(name, "series")]

    def values(self, name: str, sought: LabelledArray) -> Array:
        """Return a layer as an array over the sought axes, of length 1 along constant ones."""
        if "patch" not in sought.axes or "other_patch" in sought.axes:
            raise InputError(
                f"{name}: a raster has a value for each patch, which does not fit here"
            )
        bands = self._bands(name, "series" if "time" in sought.axes else sought.column)
        values = np.array([image[self._rows, self._columns] for image in self._images(name, bands)])
        if "time" in sought.axes:
            return values.T[None]
        if len(bands) == 1:
            return values.reshape([1] * (len(sought.axes) - 1) + [-1])
        if list(sought.axes) != ["species", "patch"]:
            raise self._which_band(name)
        return values

    def as_geotiff(self, bands: dict[str, Array]) -> bytes:
        """Return a GeoTIFF on the same grid, given each band's value in each patch."""
        images = {name: np.full(self.grid.shape, np.nan) for name in bands}
        for name, values in bands.items():
            images[name][self._rows, self._columns] = values
        return as_geotiff(self.grid, images)

    def notes_on_area(self) -> list[str]:
        """Return a note if the cells differ in size, for a scenario that gives no areas."""
        if not self.grid.in_degrees:
            return []
        width = np.cos(np.radians(self.coordinates()[:, 1]))
        if width.max() < _UNEQUAL_AREAS * width.min():
            return []
        return [
            f"{self._patches}: its cells count as equal in size, though the smallest is "
            f"{width.min() / width.max():.0%} of the largest. Give `area` to allow for that."
        ]

    def notes_on_distance(self, length: Array) -> list[str]:
        """Return notes if a length may be in another unit than the raster, or distances are off."""
        crs, width = self.grid.crs, abs(self.grid.transform.determinant) ** 0.5
        notes = []
        if not self.grid.in_degrees and length.min() < width / 5:
            unit = f" ({crs.linear_units})" if crs else ""
            notes.append(
                f"noise.length: {length.min():g} is in the unit of {self._patches}{unit}, whose "
                f"cells are {width:g} wide. Even neighbouring cells are then almost independent."
            )
        if crs and crs.to_epsg() == _WEB_MERCATOR:
            notes.append(
                f"{self._patches}: is in Web Mercator, which stretches distances by 1 / "
                "cos(latitude). Reproject it, or stretch `length` to match."
            )
        return notes

    def _has_data(self, name: str, heading: str) -> Array:
        """Return which cells have data.

        Most layers need data in every band that is used. For a series, the patches or the
        coordinates, one band is enough.
        """
        file = self._file(name)
        if not file.grid.matches(self.grid):
            raise InputError(
                f"{name} and {self._patches} are on different grids. The first has {file.grid}; "
                f"the second has {self.grid}. Resample one to the other, as with terra's project"
            )
        has_data = [~np.isnan(image) for image in self._images(name, self._bands(name, heading))]
        return np.any(has_data, axis=0) if heading in _EVERY_BAND else np.all(has_data, axis=0)

    def _codes(self, name: str) -> Codes:
        return self._recode.get(name, self._recode.get(_file_and_band(name)[0], {}))

    def _images(self, name: str, bands: list[int]) -> list[Array]:
        return [recoded(image, self._codes(name)) for image in self._stored(name, bands)]

    def _stored(self, name: str, bands: list[int]) -> list[Array]:
        """Return some bands of a file. Each is decoded once, however many keys name it."""
        file = self._file(name)
        if new := [band for band in bands if (file.path, band) not in self._decoded]:
            self._decoded.update(zip(product([file.path], new), file.read(new), strict=True))
        return [self._decoded[file.path, band] for band in bands]

    def _bands(self, name: str, heading: str) -> list[int]:
        """Return the bands to read for a heading.

        A band given after # is used if there is one. Otherwise all bands are used if there is only
        one or the heading needs all, and failing that the band named after the heading, or one per
        species.
        """
        file, (_, band) = self._file(name), _file_and_band(name)
        if band:
            return [file.band(band)]
        if len(file.data_bands) == 1 or heading in _EVERY_BAND:
            return file.data_bands
        for wanted in ([heading], self._species):
            if set(wanted) <= set(file.band_names):
                return [file.band(each) for each in wanted]
        raise self._which_band(name)

    def _which_band(self, name: str) -> InputError:
        bands = self._file(name).band_names
        return InputError(
            f"{name}: has {len(bands)} bands ({', '.join(bands[:8])}); name one, as in "
            f"{name}#{bands[0]}"
        )

    def _file(self, name: str) -> RasterFile:
        file, _ = _file_and_band(name)
        if file not in self._files:
            self._files[file] = RasterFile(self._folder / file)
        return self._files[file]


def _file_and_band(name: str) -> tuple[str, str | None]:
    match = RASTER_NAME.fullmatch(name)
    return (match[1], match[2]) if match else (name, None)
