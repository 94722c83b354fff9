"""Turning a scenario's values, given inline, as tables or as rasters, into labelled arrays."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from patchselect.core import limits
from patchselect.core._labels import distinct
from patchselect.core.arguments import Array
from patchselect.core.errors import InputError, suggest
from patchselect.files._arrays import LabelledArray
from patchselect.files._rasters import is_raster
from patchselect.files._rows import tidy
from patchselect.files._sheet import Sheet
from patchselect.files._tables import file_and_sheet, is_table, read_table
from patchselect.files._text import parse_number
from patchselect.scenario import places
from patchselect.scenario.inputs import Inputs
from patchselect.scenario.names import has_names, names_in
from patchselect.scenario.places import TableOfCells
from patchselect.scenario.raster_cells import RasterCells

# Only these axes accept a plain list. Species must be named, so they cannot be confused with
# patches.
_LISTED = ("patch", "other_patch", "habitat", "coordinate")


class Reader:
    """Fills `inputs` from a scenario whose tables are in `folder`, noting the `files` read."""

    def __init__(self, model: str, folder: Path) -> None:
        self.inputs, self.folder = Inputs(model), folder
        self.files: set[Path] = set()
        self.unordered: set[str] = set()  # axes whose order the user did not set
        # (key, axis) where one value covered the whole axis.
        self.shared: set[tuple[str, str]] = set()
        self.swept: list[str] = []  # the paths that a sweep will vary
        self.notes: list[str] = []  # on inputs that the user may not have intended
        self.sheets: dict[str, Sheet] = {}
        self.cells: RasterCells | TableOfCells | None = None  # the patches, unless they have names

    @property
    def raster(self) -> RasterCells | None:
        """The patches, if they are a raster's cells."""
        return self.cells if isinstance(self.cells, RasterCells) else None

    def names(self, key: str, given: Any, *axes: str) -> None:
        """Label axes from a list or a table's column."""
        if is_table(given):
            sheet = self.sheet(given, partial(has_names, axes[0]), f"the column {axes[0]}")
            given, ordered, notes = names_in(sheet, axes[0])
            if not ordered:
                self.unordered.update(axes)
            self.notes += notes
        if not isinstance(given, list) or not given or not all(isinstance(n, str) for n in given):
            raise InputError(f"{key}: expected a list of names, or the name of a table")
        labels = [tidy(label) for label in given]
        for label in labels:
            if not label or re.search(r"[\x00-\x1f\x7f-\x9f]", label):
                raise InputError(
                    f"{key}: the name {label!r} is empty or contains a control character"
                )
        distinct(key, labels)
        self.inputs.labels.update(dict.fromkeys(axes, labels))

    def numbers(self, key: str, given: Any, *axes: str, column: str = "") -> Array:
        """Read and store an array. In a table, its default heading is the last part of its key."""
        array = self._array(key, given, self._sought(key, axes, column), float)
        self.keep(key, array, *axes)
        return array

    def numbers_with_gaps(self, key: str, given: Any, *axes: str, column: str = "") -> Array:
        """Read an array, with NaN for what a table lacks."""
        sought = replace(self._sought(key, axes, column), gaps_allowed=True)
        return self._array(key, given, sought, float)

    def keep(self, key: str, array: Array, *axes: str) -> None:
        """Add an array to the inputs."""
        self.inputs.arrays[key] = array
        self.inputs.axes[key] = list(axes)

    def texts(self, key: str, given: Any, axis: str, column: str) -> list[str]:
        """Read one piece of text for each label of an axis."""
        return self._array(key, given, self._sought(key, [axis], column), object).tolist()

    def sheet(self, name: str, is_header: Callable[[Sheet], bool], wanted: str) -> Sheet:
        """Return a table. A text file is parsed once; in a workbook each key finds its sheet."""
        known = self.sheets.get(name)
        if not (known and known.delimiter and is_header(known)):
            self.files.add(file_and_sheet(self.folder, name)[0])
            self.sheets[name] = self._read_table(name, is_header, wanted)
            self.notes += self.sheets[name].notes
        sheet = self.sheets[name]
        return self.cells.habitat_in(sheet) if isinstance(self.cells, TableOfCells) else sheet

    def raster_cells(self, key: str, name: str) -> RasterCells:
        """Return the cells at which to read a raster. `patches` must be a raster too."""
        if self.raster is None:
            raise InputError(
                f"{key}: {name} is a raster, which needs `model: community` and a raster as "
                f"`patches`, as in `patches: {name}`"
            )
        return self.raster

    def _read_table(self, name: str, is_header: Callable[[Sheet], bool], wanted: str) -> Sheet:
        def needs_names(sheet: Sheet) -> bool:
            return isinstance(self.cells, TableOfCells) and places.is_table_of_cells(sheet)

        def fits(sheet: Sheet) -> bool:
            return is_header(places.with_patch_heading(sheet) if needs_names(sheet) else sheet)

        sheet = read_table(self.folder, name, fits, wanted)
        return places.with_patch_names(sheet) if needs_names(sheet) else sheet

    def _from_table(self, name: str, sought: LabelledArray, kind: np.dtype) -> Array:
        def headed(sheet: Sheet) -> Sheet:
            is_of_cells = isinstance(self.cells, TableOfCells) and places.coordinate_headings(sheet)
            may_rename = is_of_cells and "coordinate" not in sought.axes
            return places.with_value_heading(sheet, sought.column) if may_rename else sheet

        sheet = self.sheet(name, lambda candidate: sought.fits(headed(candidate)), sought.wanted)
        values, notes = sought.read(headed(sheet), kind)
        self.notes += notes
        return values

    def _from_raster(self, key: str, name: str, sought: LabelledArray, kind: np.dtype) -> Array:
        values = self.raster_cells(key, name).values(name, sought)
        return np.char.mod("%.15g", values).astype(object) if kind.hasobject else values

    def _sought(self, key: str, axes: Sequence[str], column: str) -> LabelledArray:
        return LabelledArray(self.inputs.labels, axes, column or key.split(".")[-1])

    def _array(self, key: str, given: Any, sought: LabelledArray, kind: type) -> Array:
        shape = [len(self.inputs.labels[axis]) for axis in sought.axes]
        size = np.prod(shape, dtype=float)
        limits.require_at_most(f"{key}: values", size, 2 * limits.STRUCTURED_BLOCKS)
        array: Array = np.empty(shape, kind)
        self._fill(key, given, sought, array)
        return array

    def _fill(self, key: str, given: Any, sought: LabelledArray, out: Array) -> None:
        """Fill `out` from a file, from one value for all, or part by part along its first axis."""
        axes, top_key = sought.axes, key.partition(".")[0]
        if (is_table(given) or is_raster(given)) and axes:
            if is_raster(given):
                values = self._from_raster(key, given, sought, out.dtype)
            else:
                values = self._from_table(given, sought, out.dtype)
            out[...] = values
            self.shared |= {
                (top_key, axis) for axis, n in zip(axes, values.shape, strict=True) if n == 1
            }
        elif isinstance(given, str):
            self.shared |= {(top_key, axis) for axis in axes}
            try:
                out[...] = tidy(given) if out.dtype == object else parse_number(given)
            except ValueError as error:
                raise InputError(f"{key}: found {given!r}; {error}") from None
        elif not axes:
            raise InputError(f"{key}: found {str(given)[:60]}; expected one value")
        else:
            labels, inner = self.inputs.labels[axes[0]], replace(sought, axes=axes[1:])
            if isinstance(given, list) and axes[0] in self.unordered:
                problem = f"name each {axes[0]}, or add a `position` column to its table"
                raise InputError(f"{key}: a list needs an order; {problem}")
            for i, part in enumerate(_along(key, given, axes[0], labels)):
                self._fill(f"{key}.{labels[i]}", part, inner, out[i, ...])


def _along(key: str, given: Any, axis: str, labels: list[str]) -> list[Any]:
    """Return a list's or a mapping's entries in the order of an axis."""
    if isinstance(given, list):
        if axis not in _LISTED:
            raise InputError(f"{key}: found a list; name each {axis}, as in `{labels[0]}: ...`")
        if len(given) != len(labels):
            raise InputError(
                f"{key}: has {len(given)} values; expected {len(labels)}, one per {axis}"
            )
        return given
    named, known = {tidy(label): part for label, part in given.items()}, set(labels)
    for label in named:
        if label not in known:
            raise InputError(f"{key}: no {axis} {label!r}; {suggest(label, labels)}")
    for label in labels:
        if label not in named:
            raise InputError(f"{key}: has no value for {axis} {label!r}")
    return [named[label] for label in labels]
