"""Where an array's values are in a table: long, or wide with a column for each label of an axis."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from patchselect.arguments import Array, first
from patchselect.errors import InputError, suggest
from patchselect.files.tables import Sheet


@dataclass(frozen=True)
class Layout:
    """An array over `axes`, whose values a long table has under the heading `column`."""

    labels: Mapping[str, list[str]]
    axes: Sequence[str]
    column: str

    @property
    def wanted(self) -> str:
        """Describe the headers that fit."""
        long, last = f"the columns {', '.join([*self.axes, self.column])}", self.axes[-1]
        wide = ", ".join([*self.axes[:-1], *self.labels[last][:6]])
        return f"{long} (or, with a column a {last}: {wide})" if len(self.axes) > 1 else long

    def fits(self, sheet: Sheet) -> bool:
        """Return whether a row can be the header."""
        has_values = sheet.column(self.column) is not None or self._spread(sheet)
        return bool(has_values) and any(sheet.column(axis) is not None for axis in self.axes)

    def values(self, sheet: Sheet, kind: np.dtype) -> Array:
        """Read the array. An axis that the table leaves out has length 1."""
        labels, spread = self.labels, self._spread(sheet)
        if spread and sheet.column(self.column) is not None:
            raise InputError(f"{sheet.name}: has both {self.column!r} and a column a {spread}")
        columns = [
            sheet.column(name) or 0 for name in (labels[spread] if spread else [self.column])
        ]
        keyed = {axis: at for axis in self.axes if (at := sheet.column(axis)) is not None}
        for axis in set(self.axes) - {*keyed, spread}:
            self._require_really_absent(sheet, axis, {*columns, *keyed.values()})
        lookup = {axis: {label: i for i, label in enumerate(labels[axis])} for axis in keyed}
        shape = [len(labels[axis]) if axis in keyed or axis == spread else 1 for axis in self.axes]
        values, seen = np.empty(shape, kind), np.zeros(shape, np.int32)
        read = sheet.text if kind.hasobject else sheet.number
        # A table with a further axis, there for another key, has to repeat this key's values.
        repeats = any(sheet.column(axis) is not None for axis in set(labels) - set(self.axes))

        def described(index: tuple[int, ...]) -> str:
            pairs = zip(self.axes, index, strict=True)
            return ", ".join(f"{axis} {labels[axis][i]!r}" for axis, i in pairs if axis in keyed)

        for row in sheet.rows:
            place = {}
            for axis, at in keyed.items():
                if (label := sheet.text(row, at)) not in lookup[axis]:
                    hint = suggest(label, labels[axis][:10_000])
                    raise sheet.fault(row, at, f"no {axis} {label!r}; {hint}")
                place[axis] = lookup[axis][label]
            for i, at in enumerate(columns):
                index = tuple(i if axis == spread else place.get(axis, 0) for axis in self.axes)
                value = read(row, at)
                if seen[index] and not (repeats and value == values[index]):
                    problem = f"{described(index)} is already on line {seen[index]}"
                    raise InputError(f"{sheet.name}, line {row[0]}: {problem}")
                values[index], seen[index] = value, row[0]
        if not seen.all():
            raise InputError(f"{sheet.name}: has no row for {described(first(seen == 0))}")
        return values

    def _spread(self, sheet: Sheet) -> str | None:
        for axis in self.axes:
            names = self.labels[axis]
            possible = sheet.column(axis) is None and len(names) < len(sheet.header)
            if possible and all(sheet.column(name) is not None for name in names):
                return axis
        return None

    def _require_really_absent(self, sheet: Sheet, axis: str, used: set[int]) -> None:
        """Refuse to spread values along an axis that is there under another heading."""
        names = set(self.labels[axis])
        for at, heading in enumerate(sheet.header):
            if at not in used and all(row[at:] and row[at] in names for _, row in sheet.rows):
                problem = f"holds names of {axis}; call it {axis!r}, or remove it"
                raise InputError(f"{sheet.name}: the column {heading!r} {problem}")
