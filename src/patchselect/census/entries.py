"""The values in a table, each with its patch and its time."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from patchselect.census.headings import words
from patchselect.census.options import advice, comparable
from patchselect.census.periods import Period
from patchselect.census.times import Times, are_numbers, read_times, spreadsheet_dates
from patchselect.core import limits
from patchselect.core.arguments import Array
from patchselect.core.errors import InputError
from patchselect.files._cells import as_number, is_missing, looks_numeric, natural_order
from patchselect.files._layout import Layout
from patchselect.files._rows import Row
from patchselect.files._sheet import Sheet


@dataclass(frozen=True)
class Entries:
    """`patch` and `time` are indices into `patches` and `times`, as [row, column of values]."""

    sheet: Sheet
    layout: Layout
    rows: list[Row]
    patches: list[str]
    times: Array
    patch: Array
    time: Array
    remark: str  # on how the times were read
    period: Period | None  # if they were dates

    @property
    def columns(self) -> list[int]:
        """The columns of values."""
        return list(self.layout.values)

    @property
    def slot(self) -> Array:
        """The index of each value in a flattened array of [time, patch]."""
        return self.time * len(self.patches) + self.patch

    def numbers(self, columns: Sequence[int], missing: Sequence[str]) -> Array:
        """Return the numbers in one column, or in one for each of `columns`, with NaN for gaps."""
        codes = set(map(comparable, missing))
        values = np.empty((len(self.rows), len(columns)))
        shared: dict[str, float] = {}  # counts repeat, so each distinct cell is read once
        for i, at in enumerate(columns):
            known = {} if "%" in self.sheet.header[at] else shared
            cells = [row.cell(at) for row in self.rows]
            for row, cell in zip(self.rows, cells, strict=True):
                if cell not in known:
                    is_gap = is_missing(cell) or (codes and comparable(cell) in codes)
                    known[cell] = np.nan if is_gap else self._number(row, at)
            values[:, i] = [known[cell] for cell in cells]
        return np.broadcast_to(values, self.patch.shape)

    def first(self, chosen: Array, columns: Sequence[int]) -> tuple[Row, int]:
        """Return the row and column of the first chosen entry of `numbers(columns)`."""
        row, column = np.argwhere(chosen)[0]
        return self.rows[row], columns[column if len(columns) > 1 else 0]

    def _number(self, row: Row, column: int) -> float:
        cell = self.sheet.cell(row, column)
        try:
            return self.sheet.number(row, column)
        except InputError as error:
            if looks_numeric(cell):
                raise
            raise InputError(
                f"{error}. If it means a missing value, pass {advice(missing=cell)}"
            ) from None


def entries_of(
    sheet: Sheet, layout: Layout, rows: list[Row], period: Period | None = None
) -> Entries:
    """Read each row's patch and time. Dates are grouped by `period`, if it is given."""
    patches, patch = _labels(sheet, layout, rows, "patch")
    labels, label = _labels(sheet, layout, rows, "time")
    limits.require_at_most(f"{sheet.name}: patches", len(patches), limits.CENSUS_PATCHES)
    patch, label = np.broadcast_arrays(patch, label)

    def fault(text: str, problem: str) -> InputError:
        if layout.spread == "time":
            return InputError(f"{sheet.name}, headings: {problem}")
        row = next(row for row in rows if row.cell(layout.keys["time"]) == text)
        return sheet.fault(row, layout.keys["time"], problem)

    visits = np.column_stack([patch.ravel(), label.ravel()])
    if not are_numbers(labels):
        read = read_times(labels, visits, fault, period)
    elif layout.spread == "time":
        read = Times(np.array([as_number(text) for text in labels]))
    else:
        row_of = {row.cell(layout.keys["time"]): row for row in reversed(rows)}
        read = Times(np.array([sheet.number(row_of[text], layout.keys["time"]) for text in labels]))
        says_date = "date" in words(sheet.header[layout.keys["time"]]).split()
        if says_date and (dates := spreadsheet_dates(read.values)):
            read = read_times(dates, visits, fault, period)
    times, time = np.unique(read.values, return_inverse=True)
    limits.require_at_most(f"{sheet.name}: times", len(times), limits.CENSUS_TIMES)
    return Entries(
        sheet, layout, rows, patches, times, patch, time[label], read.remark, read.period
    )


def _labels(sheet: Sheet, layout: Layout, rows: list[Row], axis: str) -> tuple[list[str], Array]:
    """Return the distinct labels along an axis, and the index of each."""
    if axis == layout.spread:
        cells, shape = list(layout.values.values()), (1, -1)
    else:
        cells, shape = [sheet.text(row, layout.keys[axis]) for row in rows], (-1, 1)
    labels = sorted(set(cells), key=natural_order)
    index = {label: i for i, label in enumerate(labels)}
    return labels, np.array([index[cell] for cell in cells]).reshape(shape)
