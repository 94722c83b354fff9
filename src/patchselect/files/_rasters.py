"""Loading GeoTIFFs and ESRI ASCII grids, and writing GeoTIFFs, with rasterio.

GDAL is given in-memory copies of the files and restricted to one driver. This stops it from
following references to other files or to the network, as it would for a virtual raster renamed to
.tif.
"""

import re
import shlex
import uuid
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from types import ModuleType
from typing import Any

import numpy as np

from patchselect.core import limits
from patchselect.core._imports import import_extra
from patchselect.core.arguments import Array
from patchselect.core.errors import InputError, suggest
from patchselect.files._text import decode, read_bytes

# A raster's name ends in one of these, or in .tif#band.
RASTER_NAME = re.compile(r"(.+\.(?:tiff?|asc))(?:#(.+))?", re.IGNORECASE)

_SIDECARS = ("{stem}.prj", "{stem}.tfw", "{stem}.tifw", "{stem}.wld", "{name}.aux.xml")
_TIFF_STARTS = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
_OTHER_FORMATS = {
    ".bil": "an ESRI BIL raster",
    ".gpkg": "a GeoPackage",
    ".grd": "a grid of R's raster package or of Surfer",
    ".gri": "a grid of R's raster package",
    ".img": "an ERDAS Imagine raster",
    ".jp2": "a JPEG 2000 raster",
    ".nc": "a NetCDF file",
    ".nc4": "a NetCDF file",
    ".rst": "an IDRISI raster",
    ".sdat": "a SAGA grid",
    ".vrt": "a GDAL virtual raster",
}
# How far the corners of one grid may differ between files, as a fraction of a cell's width.
_CORNER_TOLERANCE = 1e-3
_ASCII_HEADER = re.compile(r"(\s*(?!nan)[a-z_]+[ \t]+\S+[ \t]*\n)*", re.IGNORECASE)
_NOT_A_NUMBER = re.compile(r"(?<!\S)(?![+-]?(\d+[.,]?\d*|[.,]\d+|nan)(e[+-]?\d+)?(?!\S))\S+", re.I)


def is_raster(given: object) -> bool:
    """Return whether a value is the name of a raster."""
    return isinstance(given, str) and bool(RASTER_NAME.fullmatch(given))


def refuse_other_format(key: str, name: str, folder: Path) -> None:
    """Raise an error that says how to convert a raster, if its format is not one that is read."""
    file = Path(name.partition("#")[0])
    kind = _OTHER_FORMATS.get(file.suffix.lower())
    if kind is None or not (folder / file).is_file():  # it may be the name of a region
        return
    target = file.with_suffix(".tif")
    if (folder / target).exists():
        target = target.with_stem(f"{file.stem}_converted")
    source = f"NETCDF:{file}:VARIABLE" if "NetCDF" in kind else str(file)
    raise InputError(
        f"{key}: {file} is {kind}, and only GeoTIFF and ESRI ASCII grids are read. Convert it "
        f"with `{shlex.join(['gdal_translate', source, str(target)])}`, or terra's writeRaster"
    )


@dataclass(frozen=True)
class RasterGrid:
    """Where a raster's cells are."""

    shape: tuple[int, int]  # rows and columns
    transform: Any  # an affine.Affine, from a column and row to x and y
    crs: Any  # a rasterio.crs.CRS, or None

    @property
    def in_degrees(self) -> bool:
        """Whether x and y are longitude and latitude."""
        return bool(self.crs and self.crs.is_geographic)

    def centres(self, rows: Array, columns: Array) -> Array:
        """Return the x and y of these cells, one row per cell."""
        a, b, c, d, e, f = self.transform[:6]
        across, down = columns + 0.5, rows + 0.5
        return np.column_stack([c + a * across + b * down, f + d * across + e * down])

    def matches(self, other: "RasterGrid") -> bool:
        """Return whether two rasters have the same cells. One that has no CRS can match any."""
        corners = np.array([0, 0, self.shape[0]]), np.array([0, self.shape[1], 0])
        gap = np.abs(self.centres(*corners) - other.centres(*corners)).max()
        in_place = gap <= _CORNER_TOLERANCE * abs(self.transform.determinant) ** 0.5
        same_crs = not (self.crs and other.crs) or self.crs.to_dict() == other.crs.to_dict()
        return self.shape == other.shape and in_place and (same_crs or self._same_code(other))

    def _same_code(self, other: "RasterGrid") -> bool:
        return self.crs.to_authority() is not None and (
            self.crs.to_authority() == other.crs.to_authority()
        )

    def __str__(self) -> str:
        (rows, columns), place = self.shape, self.transform
        crs = self.crs and (":".join(self.crs.to_authority() or ()) or self.crs.to_proj4())
        return (
            f"{rows} rows and {columns} columns of {abs(place.a):.8g} x {abs(place.e):.8g}, from "
            f"({place.c:.10g}, {place.f:.10g}), in {crs or 'no CRS'}"
        )


class RasterFile:
    """A raster whose header has been read and checked. Its values are read when asked for."""

    def __init__(self, path: Path) -> None:
        self.path, self._is_text = path, path.suffix.lower() == ".asc"
        self._files = {path.name: read_bytes(path, limits.RASTER_BYTES)}
        if self._is_text:
            self._files[path.name] = decode(self._files[path.name], path).lstrip().encode()
        for pattern in _SIDECARS:
            name = pattern.format(stem=path.stem, name=path.name)
            if beside := _in_any_case(path.with_name(name)):
                self._files[name] = read_bytes(beside, limits.SIDECAR_BYTES)
        if mask := _in_any_case(path.with_name(f"{path.name}.msk")):
            content = self._files[f"{path.name}.msk"] = read_bytes(mask, limits.RASTER_BYTES)
            if not content.startswith(_TIFF_STARTS):  # GDAL would open it with any driver
                raise InputError(f"{mask}: is damaged, or is not a mask in TIFF format")
        with self._opened() as dataset:
            self._require_usable(dataset)
            self.grid = RasterGrid(dataset.shape, dataset.transform, dataset.crs)
            names = enumerate(dataset.descriptions, 1)
            self.band_names = [name or str(number) for number, name in names]
            kinds = [kind.name for kind in dataset.colorinterp]
            self._alpha_bands = [at for at, kind in enumerate(kinds) if at and kind == "alpha"]
            self.data_bands = [at for at in range(len(kinds)) if at not in self._alpha_bands]
            flags = {flag.name for flag in dataset.mask_flag_enums[0]}
            if mask and flags & {"all_valid", "nodata"}:  # so GDAL could not use it
                raise InputError(f"{mask}: is damaged, or is not a mask of {path.name}")
        if self._is_text:
            _require_numbers(self._files[path.name].decode(), self.grid.shape, path)

    def band(self, name: str) -> int:
        """Return the position of the band that has this name, or this number counting from 1."""
        if self.band_names.count(name) == 1:
            return self.band_names.index(name)
        if name.isdecimal() and 1 <= int(name) <= len(self.band_names):
            return int(name) - 1
        if name in self.band_names:
            raise InputError(f"{self.path}: several bands are named {name!r}; give a number")
        raise InputError(f"{self.path}: has no band {name!r}; {suggest(name, self.band_names)}")

    def read(self, bands: Sequence[int]) -> Array:
        """Return (bands, rows, columns), scaled as the file says, and with NaN for NoData.

        That includes cells that a mask or an alpha band hides.
        """
        size = len(bands) * self.grid.shape[0] * self.grid.shape[1]
        limits.require_at_most(f"{self.path}: cells x bands", size, limits.RASTER_VALUES)
        masks = []
        with self._opened() as dataset:
            stored = dataset.read([band + 1 for band in bands], masked=True)
            # GDAL uses only one of the three, and ignores an alpha band of floats.
            hidden = [dataset.read(alpha + 1) == 0 for alpha in self._alpha_bands]
            for image, band in zip(stored, bands, strict=True):
                is_hidden = np.any(hidden, axis=0) & (band in self.data_bands)
                is_hidden = is_hidden | (image.data == dataset.nodatavals[band])
                masks.append(np.ma.getmaskarray(image) | is_hidden)
            scale, offset = np.array([dataset.scales, dataset.offsets])[:, bands, None, None]
        values = np.where(masks, np.nan, stored.data.astype(float)) * scale + offset
        if np.isinf(values).any():
            _, row, column = np.argwhere(np.isinf(values))[0] + 1
            raise InputError(
                f"{self.path}, row {row}, column {column}: found infinity; expected a finite "
                "number or NoData"
            )
        return values

    @contextmanager
    def _opened(self) -> Iterator[Any]:
        rasterio, folder = _rasterio(), uuid.uuid4().hex
        kind = "an ESRI ASCII grid" if self._is_text else "a GeoTIFF"
        try:
            with ExitStack() as stack, warnings.catch_warnings():
                warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
                stack.enter_context(rasterio.Env(AAIGRID_DATATYPE="Float64", PROJ_NETWORK="OFF"))
                own, *_ = [
                    stack.enter_context(rasterio.MemoryFile(content, folder, name))
                    for name, content in self._files.items()
                ]
                driver = "AAIGrid" if self._is_text else "GTiff"
                yield stack.enter_context(rasterio.open(own.name, driver=driver))
        except InputError:
            raise
        except (rasterio.errors.RasterioError, ValueError) as error:
            cause = str(error.__cause__ or error).replace(f"/vsimem/{folder}/", "")
            raise InputError(f"{self.path}: is damaged, or is not {kind} ({cause})") from None

    def _require_usable(self, dataset: Any) -> None:
        if "overview_file" in map(str.lower, dataset.tags(ns="OVERVIEWS")):
            raise InputError(f"{self.path}: refers to another file; save a copy without overviews")
        rows, columns = dataset.shape
        if rows * columns > limits.RASTER_CELLS:
            raise InputError(
                f"{self.path}: {rows:,} x {columns:,} cells exceeds the limit of "
                f"{limits.RASTER_CELLS:,}; crop it, or make its cells larger with gdalwarp -tr or "
                "terra's aggregate"
            )
        block = dataset.count * int(np.prod(dataset.block_shapes[0]))
        limits.require_at_most(f"{self.path}: values in one block", block, limits.RASTER_VALUES)
        if "complex" in dataset.dtypes[0]:
            raise InputError(f"{self.path}: contains complex numbers; expected real ones")
        if not (np.isfinite(dataset.transform[:6]).all() and dataset.transform.determinant):
            raise InputError(f"{self.path}: its cells have no size")


def _in_any_case(path: Path) -> Path | None:
    """Return the file with this name, or one whose name differs only in letter case."""
    if path.is_file():
        return path
    alike = (each for each in path.parent.iterdir() if each.name.lower() == path.name.lower())
    return min(filter(Path.is_file, alike), default=None)


def _require_numbers(text: str, shape: tuple[int, int], path: Path) -> None:
    """Reject an ASCII grid whose values GDAL would silently read as zero or misplace."""
    start = header.end() if (header := _ASCII_HEADER.match(text)) else 0
    if word := _NOT_A_NUMBER.search(text, start):
        line = text.count("\n", 0, word.start()) + 1
        raise InputError(f"{path}, line {line}: found {word[0][:30]!r}; expected a number")
    found = sum(len(line.split()) for line in text[start:].splitlines())
    if found != shape[0] * shape[1]:
        raise InputError(
            f"{path}: has {found:,} values, but its header says {shape[0]} x {shape[1]}"
        )


def as_geotiff(grid: RasterGrid, bands: Mapping[str, Array]) -> bytes:
    """Format named images as a GeoTIFF, in which NaN is NoData."""
    rasterio, (height, width) = _rasterio(), grid.shape
    profile = {"height": height, "width": width, "transform": grid.transform, "crs": grid.crs}
    profile |= {"count": len(bands), "dtype": "float64", "nodata": np.nan, "compress": "deflate"}
    with rasterio.MemoryFile() as file, warnings.catch_warnings():
        warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
        with file.open(driver="GTiff", interleave="band", **profile) as dataset:
            for number, (name, image) in enumerate(bands.items(), 1):
                dataset.write(image, number)
                dataset.set_band_description(number, name)
        return file.read()


def _rasterio() -> ModuleType:
    return import_extra("rasterio", "gis", needed_for="reading a raster")
