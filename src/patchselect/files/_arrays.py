"""Finding an array in a long or wide table, when the labels along its axes are known."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from patchselect.core.arguments import Array, first
from patchselect.core.errors import InputError, suggest
from patchselect.files._cells import is_missing, is_summary
from patchselect.files._layout import Layout, other_columns
from patchselect.files._rows import Row
from patchselect.files._sheet import Sheet

# Headings of values. A column under one of these is never taken for a patch or a species.
_VALUE_HEADINGS = (
    "growth",
    "interaction",
    "variance",
    "correlation",
    "covariance",
    "length",
    "area",
    "position",
    "x",
    "y",
    "longitude",
    "latitude",
    "distance",
)
_ANY_VALUE = ("Freq", "value")  # R's and pandas' names for the values of a melted matrix


@dataclass(frozen=True)
class LabelledArray:
    """An array over `axes`, whose values a long table has under the heading `column`."""

    labels: Mapping[str, list[str]]
    axes: Sequence[str]
    column: str
    gaps_allowed: bool = False  # if so, a value that is missing is NaN

    @property
    def wanted(self) -> str:
        """Describe the headers that fit."""
        long, last = f"the columns {', '.join([*self.axes, self.column])}", self.axes[-1]
        wide = ", ".join([*self.axes[:-1], *self.labels[last][:6]])
        return f"{long} (or, with one column per {last}: {wide})" if len(self.axes) > 1 else long

    def fits(self, sheet: Sheet) -> bool:
        """Return whether a row can be the header."""
        has_keys = sheet.has_row_names or any(sheet.columns_like(axis) for axis in self.axes)
        if spread := self._spread(sheet, {}):
            return has_keys or (bool(sheet.rows) and len(self.labels[spread]) > 1)
        return has_keys and bool(self._value_columns(sheet))

    def read(self, sheet: Sheet, kind: np.dtype) -> tuple[Array, list[str]]:
        """Return the array, with length 1 along any axis that the table leaves out, and notes."""
        layout = self._layout(sheet)
        if not layout.keys and (named := self._with_row_names(sheet, layout)):
            return self.read(named, kind)
        for axis in self.axes:
            if axis != layout.spread and not sheet.columns(axis):
                self._require_known_heading(sheet, axis, layout)
        sheet, notes = self._without_summaries(sheet, layout.keys)
        return self._values(sheet, kind, layout), notes + _unlisted_columns(sheet, layout)

    def _layout(self, sheet: Sheet) -> Layout:
        keyed = self._key_columns(sheet)
        if spread := self._spread(sheet, keyed):
            return Layout(keyed, self._wide_columns(sheet, spread), spread)
        if (at := sheet.only(self._value_columns(sheet), self.column)) is None:
            raise InputError(f"{sheet.name}: found no header with {self.wanted}")
        return Layout(keyed, {at: ""})

    def _values(self, sheet: Sheet, kind: np.dtype, layout: Layout) -> Array:
        labels, keyed, spread = self.labels, layout.keys, layout.spread
        lookup = {axis: {label: i for i, label in enumerate(labels[axis])} for axis in keyed}
        shape = [len(labels[axis]) if axis in keyed or axis == spread else 1 for axis in self.axes]
        values = np.full(shape, np.nan, kind)
        lines = np.zeros(shape, np.int32)  # where each value was found, or 0 if it has not been
        read = sheet.text if kind.hasobject else sheet.number
        # If a table has an extra axis for another key, this key's values are necessarily repeated.
        further = {
            at for axis in labels if axis not in self.axes for at in sheet.columns_like(axis)
        }
        may_repeat = bool(further - set(keyed.values()))

        def described(index: tuple[int, ...]) -> str:
            pairs = zip(self.axes, index, strict=True)
            named = (f"{axis} {labels[axis][i]!r}" for axis, i in pairs if axis in keyed)
            return ", ".join(named) or "the value"

        for row in sheet.rows:
            place = {}
            for axis, at in keyed.items():
                if (label := sheet.text(row, at)) not in lookup[axis]:
                    hint = suggest(label, labels[axis][:10_000])
                    raise sheet.fault(row, at, f"no {axis} {label!r}; {hint}")
                place[axis] = lookup[axis][label]
            for i, at in enumerate(layout.values):
                if self.gaps_allowed and is_missing(sheet.cell(row, at)):
                    continue
                index = tuple(i if axis == spread else place.get(axis, 0) for axis in self.axes)
                value = read(row, at)
                if lines[index] and not (may_repeat and value == values[index]):
                    problem = f"{described(index)} is already on line {lines[index]}"
                    advice = "remove one"
                    if absent := [axis for axis in self.axes if axis not in (*keyed, spread)]:
                        advice += f", or add a column that names the {' or '.join(absent)}"
                    raise InputError(f"{sheet.name}, line {row.line}: {problem}; {advice}")
                values[index], lines[index] = value, row.line
        if not (lines.all() or self.gaps_allowed):
            raise InputError(f"{sheet.name}: has no row for {described(first(lines == 0))}")
        return values

    def _key_columns(self, sheet: Sheet) -> dict[str, int]:
        """Return the column of labels for each axis.

        A column with an alternative heading counts only if it contains some of the axis's labels.
        """
        keyed = {}
        for axis in self.axes:
            if (at := sheet.only(sheet.columns(axis), axis)) is not None:
                keyed[axis] = at
        for axis in (axis for axis in self.axes if axis not in keyed):
            names, free = (
                set(self.labels[axis]),
                set(sheet.columns_like(axis)) - set(keyed.values()),
            )
            holding = [at for at in sorted(free) if names.intersection(sheet.cells(at))]
            if (at := sheet.only(holding, axis)) is not None:
                keyed[axis] = at
        if sheet.has_row_names and not (keyed and sheet.counts_rows(0)):
            free_axes = (axis for axis in self.axes if axis not in keyed)
            cells = set(sheet.cells(0))
            fitting = [axis for axis in free_axes if cells.intersection(self.labels[axis])]
            if fitting:
                keyed[fitting[0]] = 0
        if not keyed and not self._spread(sheet, {}):
            # No column holds known names. Take the likeliest, so that the error can quote from it.
            axis = next((axis for axis in self.axes if sheet.columns_like(axis)), self.axes[-1])
            keyed[axis] = next(iter(sheet.columns_like(axis)), 0)
        return keyed

    def _spread(self, sheet: Sheet, keyed: Mapping[str, int]) -> str | None:
        """Return the axis that has a column for each of its labels."""
        for axis in self.axes:
            names = self.labels[axis]
            possible = (
                axis not in keyed and not sheet.columns(axis) and len(names) <= len(sheet.header)
            )
            if possible and all(map(sheet.columns, names)):
                return axis
        return None

    def _value_columns(self, sheet: Sheet) -> list[int]:
        made_long = len(self.axes) > 1 and sheet.columns("Var2")
        unnamed = [at for name in _ANY_VALUE for at in sheet.columns(name)] if made_long else []
        return sheet.columns_like(self.column) or unnamed

    def _wide_columns(self, sheet: Sheet, spread: str) -> dict[int, str]:
        """Return each label's column. A header of two rows must have the value's heading too."""
        own = set(sheet.columns_like(self.column))
        of_any_value = columns_of_values(sheet) if sheet.groups else set()
        columns = {}
        for name in self.labels[spread]:
            found = sheet.columns(name)
            if own and not own.intersection(found):
                raise InputError(
                    f"{sheet.name}: has both {self.column!r} and one column per {spread}; keep one"
                )
            if own:
                fitting = [at for at in found if at in own]
            else:
                fitting = [at for at in found if at not in of_any_value]
            at = sheet.only(fitting, name)
            if at is None or at in columns:
                raise InputError(
                    f"{sheet.name}: has no column of {self.column} for {spread} {name!r}"
                )
            columns[at] = name
        return columns

    def _with_row_names(self, sheet: Sheet, layout: Layout) -> Sheet | None:
        """Name the rows of a square matrix that has no names for them, in its columns' order."""
        names = list(layout.values.values())
        twins = [axis for axis in self.axes if self.labels[axis] == names]
        row_numbers = 1 if sheet.has_row_names and sheet.counts_rows(0) else 0
        has_other_columns = len(sheet.header) != len(names) + row_numbers
        if len(twins) < 2 or len(sheet.rows) != len(names) or has_other_columns:
            return None
        ordered = [name for _, name in sorted(layout.values.items())]
        rows = [
            Row(row.line, [name, *row.cells]) for name, row in zip(ordered, sheet.rows, strict=True)
        ]
        return replace(sheet, header=[twins[0], *sheet.header], rows=rows, groups=())

    def _require_known_heading(self, sheet: Sheet, axis: str, layout: Layout) -> None:
        """Reject a table that has an axis's labels under an unrecognised heading."""
        names, keyed = set(self.labels[axis]), layout.keys
        if axis in keyed and not (keyed[axis] == 0 and sheet.counts_rows(0)):
            return
        for at, heading in other_columns(sheet, layout.used).items():
            if all(row.cell(at) in names for row in sheet.rows):
                problem = f"contains {axis} names; call it {axis!r}, or remove it"
                raise InputError(f"{sheet.name}: the column {heading!r} {problem}")

    def _without_summaries(self, sheet: Sheet, keyed: Mapping[str, int]) -> tuple[Sheet, list[str]]:
        """Leave out rows of totals or means, unless the scenario lists such a name."""
        rows, notes = [], []
        for row in sheet.rows:
            cells = {axis: sheet.cell(row, at) for axis, at in keyed.items()}
            found = [c for axis, c in cells.items() if is_summary(c) and c not in self.labels[axis]]
            if found:
                notes.append(f"{sheet.name}, line {row.line}: the row {found[0]!r} is left out.")
            else:
                rows.append(row)
        if notes:  # a new sheet must work out its headings and decimal marks again
            sheet = replace(sheet, rows=rows)
        return sheet, notes


def columns_of_values(sheet: Sheet) -> set[int]:
    """Return the columns whose headings are scenario keys, such as growth or area."""
    return {at for heading in _VALUE_HEADINGS for at in sheet.columns_like(heading)}


def _unlisted_columns(sheet: Sheet, layout: Layout) -> list[str]:
    """Return a note if a wide table has columns of numbers that go unused."""
    unused = other_columns(sheet, layout.used | columns_of_values(sheet)) if layout.spread else {}
    unlisted = [repr(heading) for at, heading in unused.items() if sheet.has_numbers(at)]
    listed = ", ".join(unlisted[:10]) + (", ..." if len(unlisted) > 10 else "")
    note = f"{sheet.name}: not used, since the scenario lists no such {layout.spread}: {listed}."
    return [note] if unlisted else []
