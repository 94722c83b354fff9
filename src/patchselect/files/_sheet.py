"""A table once its header is found: columns by heading, and cells as text or numbers."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from patchselect.core.errors import InputError
from patchselect.files._cells import (
    OTHER_HEADINGS,
    UNCALCULATED,
    as_number,
    heading_forms,
    is_row_names,
    looks_numeric,
    may_be_thousands,
)
from patchselect.files._rows import Row

ADVICE_TO_QUOTE = "quote any cell that contains the delimiter, as in 1,000 or 0,5"
_DECIMAL = re.compile(r"[+-]?[0-9]*([.,])[0-9]+([eE][+-]?[0-9]+)?")


@dataclass(frozen=True)
class Sheet:
    """The rows under a table's header."""

    name: str
    header: list[str]
    rows: list[Row]
    delimiter: str = ""  # none in a workbook
    header_line: int = 0
    above: Sequence[Row] = ()  # the rows before the header
    groups: Sequence[str] = ()  # the upper heading of each column, if the header has two rows
    notes: list[str] = field(default_factory=list)  # on how it was read, for the user

    def columns(self, heading: str) -> list[int]:
        """Return the columns that have a heading, by the strictest comparison that finds any."""
        exact, folded, mangled, _ = heading_forms(heading)
        for level in self._columns_by_heading:
            for by_form, wanted in zip(level, (exact, folded, mangled, mangled), strict=True):
                if wanted in by_form:
                    return by_form[wanted]
        return []

    def columns_like(self, heading: str) -> list[int]:
        """Return the columns that have a heading, or else another that means the same."""
        others = OTHER_HEADINGS.get(heading, ())
        return self.columns(heading) or [at for other in others for at in self.columns(other)]

    def column(self, heading: str) -> int | None:
        """Return the one column that `columns_like` finds, if there is any."""
        return self.only(self.columns_like(heading), heading)

    def only(self, found: list[int], heading: str) -> int | None:
        """Return the one column found, if there is any."""
        if len(found) > 1:
            listed = " and ".join(f"{at + 1} ({self.header[at]!r})" for at in found[:4])
            raise InputError(
                f"{self.name}, line {self.header_line}: the columns {listed} could each be "
                f"{heading!r}; give that heading to one, and another to the rest"
            )
        return found[0] if found else None

    @property
    def has_row_names(self) -> bool:
        return is_row_names(self.header[0])

    def counts_rows(self, column: int) -> bool:
        """Return whether a column only numbers the rows, from 0 or from 1."""
        cells = self.cells(column)
        return any(cells == [str(start + i) for i in range(len(cells))] for start in (0, 1))

    def has_numbers(self, column: int) -> bool:
        """Return whether any cell of a column is a number."""
        return any(looks_numeric(row.cell(column)) for row in self.rows)

    def cells(self, column: int) -> list[str]:
        """Return a column's cells, with "" where a row stops short."""
        return [self.cell(row, column) for row in self.rows]

    def cell(self, row: Row, column: int) -> str:
        """Return a cell, which may be empty."""
        cell = row.cell(column)
        if cell == UNCALCULATED:
            problem = "its formula has no value; open the workbook in a spreadsheet and save it"
            raise self.fault(row, column, problem)
        return cell

    def text(self, row: Row, column: int) -> str:
        """Return a cell that must not be empty."""
        if not (cell := self.cell(row, column)):
            raise self.fault(row, column, "the cell is empty")
        return cell

    def number(self, row: Row, column: int) -> float:
        """Return a cell's number, inferring the decimal mark from the table's other cells."""
        cell = self.text(row, column)
        if may_be_thousands(cell):
            whole, mark, rest = cell[:-4], cell[-4], cell[-3:]
            if not self._is_decimal_mark(mark):
                problem = f"{cell!r} is ambiguous; write {whole}{rest} or {whole}.{rest}0"
                raise self.fault(row, column, problem)
        # A spreadsheet stores a cell that it shows as 30% as 0.3, whatever its heading says.
        in_percent = column in self._percent_columns and not cell.endswith("%")
        if in_percent and not self.delimiter:
            problem = "may or may not be in percent; give fractions, with no % in the heading"
            raise self.fault(row, column, problem)
        try:
            return as_number(f"{cell}%" if in_percent else cell)
        except ValueError as error:
            raise self.fault(row, column, f"found {cell!r}; {error}") from None

    def require_width(self, row: Row, width: int) -> None:
        """Reject a row that has a cell beyond the last heading."""
        if any(row.cells[width:]):
            raise InputError(
                f"{self.name}, line {row.line}: has {len(row.cells)} cells under {width} headings; "
                f"give every column a heading, and {ADVICE_TO_QUOTE}"
            )

    def fault(self, row: Row, column: int, problem: str) -> InputError:
        """Return an error that says where the problem is."""
        heading = repr(self.header[column]) if self.header[column] else column + 1
        return InputError(f"{self.name}, line {row.line}, column {heading}: {problem}")

    def _is_decimal_mark(self, mark: str) -> bool:
        """Return whether a mark is the table's decimal mark.

        It is if the other cells use only this mark, or if it is a point and nothing suggests
        decimal commas.
        """
        if self._decimal_marks == {mark}:
            return True
        return mark == "." and self.delimiter != ";" and "," not in self._decimal_marks

    @cached_property
    def _columns_by_heading(self) -> list[list[dict[str, list[int]]]]:
        """For each row of the header and each form of a heading, the columns that have it."""
        levels = []
        for headings in (self.header, self.groups):
            by_form: list[dict[str, list[int]]] = [defaultdict(list) for _ in heading_forms("")]
            for at, heading in enumerate(headings):
                for columns, form in zip(by_form, heading_forms(heading), strict=True):
                    columns[form].append(at)
            levels.append(by_form)
        return levels

    @cached_property
    def _percent_columns(self) -> set[int]:
        """The columns whose unit is %. In a heading such as "cover 50%", it is part of the name."""
        unit = r".*[(\[]\s*%.*[)\]]|[^0-9]*%"
        return {at for at, heading in enumerate(self.header) if re.fullmatch(unit, heading)}

    @cached_property
    def _decimal_marks(self) -> set[str]:
        """The decimal marks used in cells where they cannot be thousands separators."""
        cells = {cell for row in self.rows for cell in row.cells}
        decimals = (_DECIMAL.fullmatch(cell) for cell in cells if not may_be_thousands(cell))
        return {match[1] for match in decimals if match}
