"""Turning a scenario's values, given inline or as tables, into labelled arrays."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from patchselect import limits
from patchselect.arguments import Array
from patchselect.errors import InputError, suggest
from patchselect.files.tables import TABLE_NAME, Sheet, read_table, tidy
from patchselect.files.text import parse_number
from patchselect.labels import distinct
from patchselect.scenario.inputs import Inputs
from patchselect.scenario.layout import Layout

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
        self.unordered: set[str] = set()  # axes whose order the user did not set

    def names(self, key: str, given: Any, *axes: str) -> None:
        """Label axes from a list or a table's column.

        A table's rows may come in any order, so its names follow its `position` column if it has
        one, and are otherwise sorted.
        """
        if is_table(given):
            sheet = self._sheet(given, lambda s: s.column(axes[0]) is not None, f"{axes[0]!r}")
            name, position = sheet.column(axes[0]), sheet.column("position")
            assert name is not None
            self.unordered.update(axes if position is None else ())
            places = {
                sheet.text(row, name): 0.0 if position is None else sheet.number(row, position)
                for row in sheet.rows
            }
            for label in places.keys() & {"Total", "total", "TOTAL", "Sum", "sum"}:
                problem = "looks like a row of totals; remove it, or list the names in the scenario"
                raise InputError(f"{sheet.name}: {label!r} {problem}")
            if position is not None and len(set(places.values())) < len(places):
                raise InputError(f"{sheet.name}: two rows have the same position")
            given = sorted(places, key=lambda label: (places[label], _natural(label), label))
        if not isinstance(given, list) or not given or not all(isinstance(n, str) for n in given):
            raise InputError(f"{key}: expected a list of names, or the name of a table")
        labels = [tidy(label) for label in given]
        for label in labels:
            if not label or re.search(r"[\x00-\x1f\x7f-\x9f]", label):
                raise InputError(f"{key}: the name {label!r} is empty or holds a control character")
        distinct(key, labels)
        self.inputs.labels.update(dict.fromkeys(axes, labels))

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
            layout = Layout(self.inputs.labels, axes, column)
            out[...] = layout.values(self._sheet(given, layout.fits, layout.wanted), out.dtype)
        elif isinstance(given, str):
            try:
                out[...] = tidy(given) if out.dtype == object else parse_number(given)
            except ValueError as error:
                raise InputError(f"{key}: found {given!r}; {error}") from None
        elif not axes:
            raise InputError(f"{key}: found {str(given)[:60]}; expected one value")
        else:
            labels = self.inputs.labels[axes[0]]
            if isinstance(given, list) and axes[0] in self.unordered:
                problem = f"name each {axes[0]}, or add a `position` column to its table"
                raise InputError(f"{key}: a list needs an order; {problem}")
            for i, part in enumerate(_along(key, given, axes[0], labels)):
                self._fill(f"{key}.{labels[i]}", part, axes[1:], column, out[i, ...])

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
