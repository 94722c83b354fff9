"""The patches of a community's scenario and their coordinates, from names, a table or a raster."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from patchselect.core.arguments import Array
from patchselect.core.errors import InputError
from patchselect.files._rasters import is_raster, refuse_other_format
from patchselect.files._sheet import Sheet
from patchselect.files._tables import is_table
from patchselect.scenario import places
from patchselect.scenario.names import has_names
from patchselect.scenario.places import GLOBE, PLANE
from patchselect.scenario.raster_cells import RasterCells
from patchselect.scenario.raster_codes import read_recode
from patchselect.scenario.reader import Reader

_AXES = ("patch", "other_patch")


def read_patches(given: Any, values: Mapping[str, Any], recode: Any, reader: Reader) -> None:
    """Read the patches' labels.

    `values` has the scenario's per-patch values, keyed by their column headings. In a raster or a
    table of cells, a cell that lacks data for any of them is not habitat.
    """
    for heading, name in _strings({"patches": given, **values}):
        refuse_other_format(heading, name, reader.folder)
    if recode is not None and not is_raster(given):
        raise InputError("recode: applies to rasters, but `patches` is not a raster")
    if is_raster(given):
        codes = {} if recode is None else read_recode(recode)
        layers = [(heading, name) for heading, name in _strings(values) if is_raster(name)]
        cells = RasterCells(reader.folder, given, layers, reader.inputs.labels["species"], codes)
        reader.cells = cells
        reader.files |= cells.paths
        reader.notes += cells.notes
        reader.inputs.labels.update(dict.fromkeys(_AXES, cells.labels()))
    elif is_table(given) and places.is_table_of_cells(_patch_table(given, reader)):
        _read_table_of_cells(given, values, reader)
    else:
        reader.names("patches", given, *_AXES)


def _patch_table(name: str, reader: Reader) -> Sheet:
    def is_header(sheet: Sheet) -> bool:
        return has_names("patch", sheet) or places.is_table_of_cells(sheet)

    return reader.sheet(name, is_header, "the column patch, or the columns x and y")


def _read_table_of_cells(given: str, values: Mapping[str, Any], reader: Reader) -> None:
    has_own_names = places.has_own_names(_patch_table(given, reader))
    reader.cells = cells = places.TableOfCells()
    reader.sheets.clear()  # it is read again, with names for its rows
    for heading, name in _strings(values):
        if is_table(name) and heading not in ("series", "coordinates"):
            sheet = places.with_value_heading(_patch_table(name, reader), heading)
            if places.coordinate_headings(sheet):
                headings = (
                    [heading] if sheet.columns_like(heading) else reader.inputs.labels["species"]
                )
                cells.not_habitat |= places.patches_without_data(sheet, headings)
    if cells.not_habitat:
        count = len(cells.not_habitat)
        reader.notes.append(
            f"{given}: cells that lack a value are not habitat ({count:,} of them)."
        )
    sheet = _patch_table(given, reader)
    if not sheet.rows:
        raise InputError(f"{given}: no cell has every value")
    if sheet.columns_like("position") or has_own_names:
        reader.names("patches", given, *_AXES)
    else:
        reader.names("patches", list(dict.fromkeys(sheet.cells(0))), *_AXES)
        reader.unordered.update(_AXES)


def _strings(values: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    """Yield each piece of text within the values, with the heading that it is under."""
    for heading, given in values.items():
        if isinstance(given, str):
            yield heading, given
        elif isinstance(given, dict):
            for part in given.values():
                yield from _strings({heading: part})


def read_coordinates(key: str, given: Any, reader: Reader) -> None:
    """Read x and y or, from a raster, table or names that have those, longitude and latitude."""
    if is_raster(given):
        cells = reader.raster_cells(key, given)
        reader.inputs.labels["coordinate"] = GLOBE if cells.grid.in_degrees else PLANE
        reader.keep(key, cells.coordinates(), "patch", "coordinate")
        return
    if is_table(given):
        wanted = "the columns patch, x, y (or patch, latitude, longitude)"
        sheet = reader.sheet(given, _has_coordinates, wanted)
        on_globe = places.coordinate_headings(sheet) == GLOBE
    else:
        entries = given.values() if isinstance(given, dict) else ()
        on_globe = any(isinstance(entry, dict) and "latitude" in entry for entry in entries)
    reader.inputs.labels["coordinate"] = GLOBE if on_globe else PLANE
    if on_globe and is_table(given):  # column by column, so that `lat` and `lon` are found too
        parts = [reader.numbers(key, given, "patch", column=name) for name in GLOBE]
        reader.keep(key, np.column_stack(parts), "patch", "coordinate")
    else:
        reader.numbers(key, given, "patch", "coordinate")


def _has_coordinates(sheet: Sheet) -> bool:
    return bool(places.coordinate_headings(sheet) or sheet.columns_like("coordinate"))


def notes_on_degrees(points: Array, length: Array, reader: Reader) -> list[str]:
    """Return a note if planar coordinates look like degrees, and a length does not."""
    low, high = points.min(axis=0), points.max(axis=0)
    extent = float(np.linalg.norm(high - low))
    in_range = (np.abs(points) <= [360, 90]).all() and (reader.raster or (points % 1).any())
    # A map that was drawn by hand has the origin in or beside it, and such a grid at a corner.
    has_origin = ((low - extent / 10 <= 0) & (high + extent / 10 >= 0)).all()
    if reader.cells:
        cell = extent / np.sqrt(len(points))
        has_origin = (np.minimum(np.abs(low), np.abs(high)) <= max(cell, extent / 10)).all() and (
            low * high >= 0
        ).all()
    if not in_range or has_origin or not 0 < extent / 2 < length.max():
        return []
    return [
        f"noise.coordinates: x and y look like degrees, and a length of {length.max():g} is large "
        f"compared with the whole map, which is {extent:.3g} across. If the length is in km, name "
        "the columns longitude and latitude, or give the raster its CRS."
    ]
