"""Turning a scenario's values, given inline or as tables, into labelled arrays."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from patchselect import limits
from patchselect.arguments import Array, first, names
from patchselect.errors import InputError, suggest
from patchselect.files.tables import TABLE_NAME, Row, Sheet, read_table, tidy
from patchselect.files.text import parse_number
from patchselect.scenario.inputs import Inputs

# A bare list runs along these only. Species are always named, so none can be taken for a patch.
_LISTED = ("patch", "other_patch", "habitat", "coordinate")


def is_table(given: Any) -> bool:
    """Return whether a value is the name of a table."""
    return isinstance(given, str) and bool(TABLE_NAME.fullmatch(given))


class Reader:
    """Fills `inputs` from a scenario whose tables are in `folder`, noting the `files` read."""

    def __init__(self, model: str, folder: Path) -> None:
        self.inputs, self.folder = Inputs(model), folder
        self.files: set[Path] = set()

    def names(self, key: str, given: Any, *axes: str) -> bool:
        """Label axes from a list or a table's column; return whether the user set their order.

        A table's rows may come in any order, so its names follow its `position` column if it has
        one, and are otherwise sorted.
        """
        ordered = True
        if is_table(given):
            sheet = self._sheet(given, lambda s: s.column(axes[0]) is not None, f"{axes[0]!r}")
            name, position = sheet.column(axes[0]), sheet.column("position")
            assert name is not None
            ordered = position is not None
            places = {
                sheet.text(row, name): 0.0 if position is None else sheet.number(row, position)
                for row in sheet.rows
            }
            for label in places.keys() & {"Total", "total", "TOTAL", "Sum", "sum"}:
                problem = "looks like a row of totals; remove it, or list the names in the scenario"
                raise InputError(f"{sheet.name}: {label!r} {problem}")
            if ordered and len(set(places.values())) < len(places):
                raise InputError(f"{sheet.name}: two rows have the same position")
            given = sorted(places, key=lambda label: (places[label], _natural(label), label))
        if not isinstance(given, list) or not given or not all(isinstance(n, str) for n in given):
            raise InputError(f"{key}: expected a list of names, or the name of a table")
        labels = [tidy(label) for label in given]
        for label in labels:
            if not label or re.search(r"[\x00-\x1f\x7f-\x9f]", label):
                raise InputError(f"{key}: the name {label!r} is empty or holds a control character")
        names(key, labels, len(labels))  # refuses repeats
        self.inputs.labels.update(dict.fromkeys(axes, labels))
        return ordered

    def numbers(self, key: str, given: Any, *axes: str, column: str = "") -> Array:
        """Read and keep an array. In a table, its column is named as the end of its key is."""
        array = self._array(key, given, axes, column or key.split(".")[-1], float)
        self.inputs.arrays[key], self.inputs.axes[key] = array, list(axes)
        return array

    def texts(self, key: str, given: Any, axis: str, column: str) -> list[str]:
        """Read one piece of text for each label of an axis."""
        return self._array(key, given, (axis,), column, object).tolist()

    def _array(self, key: str, given: Any, axes: Sequence[str], column: str, kind: type) -> Array:
        shape = [len(self.inputs.labels[axis]) for axis in axes]
        limits.require_at_most(
            f"{key}: values", np.prod(shape, dtype=float), 2 * limits.STRUCTURED_BLOCKS
        )
        array: Array = np.empty(shape, kind)
        self._fill(key, given, axes, column, array)
        return array

    def _fill(self, key: str, given: Any, axes: Sequence[str], column: str, out: Array) -> None:
        if is_table(given) and axes:
            self._fill_from_table(given, axes, column, out)
        elif isinstance(given, str):
            try:
                out[...] = tidy(given) if out.dtype == object else parse_number(given)
            except ValueError as error:
                raise InputError(f"{key}: found {given!r}; {error}") from None
        elif not axes:
            raise InputError(f"{key}: found {str(given)[:60]}; expected one value")
        else:
            labels = self.inputs.labels[axes[0]]
            for i, part in enumerate(_along(key, given, axes[0], labels)):
                self._fill(f"{key}.{labels[i]}", part, axes[1:], column, out[i, ...])

    def _fill_from_table(self, name: str, axes: Sequence[str], column: str, out: Array) -> None:
        """Read a long table, or a wide one with a column for each label of one axis.

        An axis that the table leaves out takes the same values all along.
        """
        labels = self.inputs.labels

        def spread_axis(sheet: Sheet) -> str | None:
            absent = (axis for axis in axes if sheet.column(axis) is None)
            wide = (a for a in absent if len(labels[a]) < len(sheet.header))
            return next(
                (a for a in wide if all(sheet.column(n) is not None for n in labels[a])), None
            )

        def is_header(sheet: Sheet) -> bool:
            has_values = sheet.column(column) is not None or spread_axis(sheet)
            return bool(has_values) and any(sheet.column(axis) is not None for axis in axes)

        sheet = self._sheet(name, is_header, f"the columns {', '.join([*axes, column])}")
        spread = None if sheet.column(column) is not None else spread_axis(sheet)
        value_columns = [
            sheet.column(heading) for heading in (labels[spread] if spread else [column])
        ]
        keyed = {axis: at for axis in axes if (at := sheet.column(axis)) is not None}
        lookup = {axis: {label: i for i, label in enumerate(labels[axis])} for axis in keyed}
        shape = [len(labels[axis]) if axis in keyed or axis == spread else 1 for axis in axes]
        values, seen = np.empty(shape, out.dtype), np.zeros(shape, np.int32)
        read = sheet.text if out.dtype == object else sheet.number

        def position(row: Row, axis: str) -> int:
            label = sheet.text(row, keyed[axis])
            if label not in lookup[axis]:
                problem = f"no {axis} {label!r}; {suggest(label, labels[axis][:10_000])}"
                raise sheet.fault(row, keyed[axis], problem)
            return lookup[axis][label]

        def described(index: tuple[int, ...]) -> str:
            pairs = zip(axes, index, strict=True)
            return ", ".join(f"{axis} {labels[axis][i]!r}" for axis, i in pairs if axis in keyed)

        for row in sheet.rows:
            place = {axis: position(row, axis) for axis in keyed}
            for i, at in enumerate(value_columns):
                index = tuple(i if axis == spread else place.get(axis, 0) for axis in axes)
                if seen[index]:
                    problem = f"{described(index)} is already on line {seen[index]}"
                    raise InputError(f"{sheet.name}, line {row[0]}: {problem}")
                values[index], seen[index] = read(row, at or 0), row[0]
        if not seen.all():
            raise InputError(f"{sheet.name}: has no row for {described(first(seen == 0))}")
        out[...] = values

    def _sheet(self, name: str, is_header: Callable[[Sheet], bool], wanted: str) -> Sheet:
        self.files.add(self.folder / name.split("#")[0])
        return read_table(self.folder, name, is_header, wanted)


def _along(key: str, given: Any, axis: str, labels: list[str]) -> list[Any]:
    """Return a list's or a mapping's entries in the order of an axis."""
    if isinstance(given, list):
        if axis not in _LISTED:
            raise InputError(f"{key}: found a list; name each {axis}, as in `{labels[0]}: ...`")
        if len(given) != len(labels):
            raise InputError(
                f"{key}: has {len(given)} values; expected {len(labels)}, one a {axis}"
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


def _natural(label: str) -> list[Any]:
    """Return a key that sorts "patch 2" before "patch 10"."""
    parts = re.split(r"([0-9]+)", label)
    return [part.zfill(30) if i % 2 else part for i, part in enumerate(parts)]
