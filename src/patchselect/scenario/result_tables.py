"""A result's table as CSV and as JSON, in pieces, so that neither is ever whole in memory.

Formatting numbers takes most of the time, so it is done once for both.
"""

import json
import re
from collections.abc import Iterator

import numpy as np
from pydantic import TypeAdapter

from patchselect.core._output import csv_cell
from patchselect.core.arguments import Array
from patchselect.core.results import Table

_ROWS = 2**15  # in one piece
_SEPARATOR = ", "
_NOT_FINITE = re.compile("nan|-?inf")
_FLOATS = TypeAdapter(list[float])


class FormattedTable:
    """Gives the same text as `as_csv` and `json.dumps` would, with null for NaN and infinity."""

    def __init__(self, table: Table) -> None:
        self._table = table
        rows = len(next(iter(table.values())))
        self._pieces = [slice(start, start + _ROWS) for start in range(0, rows, _ROWS)]
        self._numbers = {
            name: [_as_numbers(values[rows]) for rows in self._pieces]
            for name, values in table.items()
            if values.dtype.kind == "f"
        }

    def as_csv(self) -> Iterator[str]:
        """Yield the header and the rows."""
        yield ",".join(map(csv_cell, self._table)) + "\n"
        for piece, rows in enumerate(self._pieces):
            columns = [
                self._numbers[name][piece].replace("nan", "").split(",")
                if name in self._numbers
                else _as_cells(values[rows])
                for name, values in self._table.items()
            ]
            yield "\n".join(map(",".join, zip(*columns, strict=True))) + "\n"

    def as_json(self) -> Iterator[str]:
        """Yield an object that has a list for each column."""
        for position, (name, values) in enumerate(self._table.items()):
            yield f"{_SEPARATOR if position else '{'}{json.dumps(name, ensure_ascii=False)}: ["
            for piece, rows in enumerate(self._pieces):
                yield _SEPARATOR if piece else ""
                if name in self._numbers:
                    text = self._numbers[name][piece].replace(",", _SEPARATOR)
                    yield _NOT_FINITE.sub("null", text) if "n" in text else text
                else:
                    yield json.dumps(values[rows].tolist(), ensure_ascii=False)[1:-1]
            yield "]"
        yield "}"


def _as_numbers(values: Array) -> str:
    """Return each value as `repr` writes it, separated by commas.

    pydantic finds the same digits ten times faster, but writes some exponents in another way.
    """
    size = np.abs(values)
    text = _FLOATS.dump_json(values.tolist()).decode()[1:-1] + ","
    if "e" in text:
        for exponent in "6789":
            text = text.replace(f"e-{exponent},", f"e-0{exponent},")
    differing = np.flatnonzero(~(size < 1e16) | ((size >= 1e-5) & (size < 1e-4)))
    if not differing.size:
        return text[:-1]
    cells = text[:-1].split(",")
    for row in differing.tolist():
        cells[row] = repr(float(values[row]))
    return ",".join(cells)


def _as_cells(values: Array) -> list[str]:
    """Return names, or other values that are not floats, as the cells of a CSV file."""
    cells = values.tolist()
    if values.dtype.kind == "U" and "".join(cells).replace(" ", "").isalnum():
        return cells  # which need neither quotes nor protection from being run as formulas
    texts = {cell: csv_cell(cell) for cell in set(cells)}
    return list(map(texts.__getitem__, cells))
