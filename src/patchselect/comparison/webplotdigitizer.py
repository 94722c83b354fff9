"""Parsing the tables that WebPlotDigitizer exports, of points or of bars."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, pairwise

from patchselect.comparison.points import LabelledBar, Point, bar_points, is_bar_label
from patchselect.core.errors import InputError
from patchselect.files._cells import looks_numeric
from patchselect.files._rows import Row
from patchselect.files._sheet import Sheet


def starts_one_dataset(sheet: Sheet) -> bool:
    """Return whether the first row is already a point or a bar, so that there is no header."""
    cells = sheet.header
    if len(cells) < 2 or any(cells[2:]):
        return False
    return looks_numeric(cells[1]) and (looks_numeric(cells[0]) or is_bar_label(cells[0]))


def starts_all_datasets(sheet: Sheet) -> bool:
    """Return whether the header has X, Y or Label, Y for each dataset."""
    headings = ",".join(sheet.header).lower().rstrip(",") + ","
    if headings == "x,y," and not sheet.above:  # an ordinary table, with no dataset's name
        return False
    return bool(re.fullmatch(r"(x,y,|label,(y|value),)+", headings))


def one_dataset(sheet: Sheet) -> Iterator[Point]:
    """Yield the points of a headerless table, without mistaking a bad first row for a title."""
    has_bars = is_bar_label(sheet.header[0])
    faulty = [row for row in sheet.above if any(map(_is_data, row.cells))]
    rows = [*faulty, Row(sheet.header_line, sheet.header), *sheet.rows]
    sheet = replace(sheet, header=["label" if has_bars else "x", "y"], rows=rows)
    for row in rows:
        if any(row.cells[2:]):
            problem = f"has more than the two cells {' and '.join(sheet.header)}"
            raise InputError(f"{sheet.name}, line {row.line}: {problem}")
    yield from (_bars if has_bars else _points)(sheet, 0, sheet.name, "")


def all_datasets(sheet: Sheet) -> Iterator[Point]:
    """Yield the points of datasets that are side by side, each under its name."""
    headings = [cell for cell in sheet.header if cell]
    for row in sheet.rows:
        sheet.require_width(row, len(headings))
    above = sheet.above[-1] if sheet.above else Row(sheet.header_line, [])
    source = f"{sheet.name}, line {above.line}"
    for number, name in enumerate(_names(above, len(headings) // 2, source)):
        named = replace(sheet, header=[f"{name} {axis}".strip() for axis in headings])
        read = _bars if headings[2 * number].lower() == "label" else _points
        yield from read(named, 2 * number, source, name)


def _is_data(cell: str) -> bool:
    return looks_numeric(cell) or is_bar_label(cell)


def _points(sheet: Sheet, column: int, source: str, name: str) -> list[Point]:
    return [
        Point(source, "", name, sheet.number(row, column), sheet.number(row, column + 1))
        for row in _filled_rows(sheet, column)
    ]


def _bars(sheet: Sheet, column: int, source: str, name: str) -> list[Point]:
    rows = _filled_rows(sheet, column)
    # A bar with no label is identified by its row, so an empty row would shift those after it.
    lines = [row.line for row in rows if not row.cell(column)]
    steps = [later - earlier for earlier, later in pairwise(lines)]
    if len(lines) == len(rows) and len(set(steps)) > 1:
        line = lines[steps.index(max(steps))] + 1
        problem = "is empty among bars that have no labels; remove it, or label each bar with its x"
        raise InputError(f"{sheet.name}, line {line}: {problem}")
    bars = [
        LabelledBar(
            f"{sheet.name}, line {row.line}", row.cell(column), sheet.number(row, column + 1)
        )
        for row in rows
    ]
    return bar_points(source, name, bars)


def _filled_rows(sheet: Sheet, column: int) -> list[Row]:
    """Return a dataset's rows, without the empty cells that pad it to the longest."""
    return [row for row in sheet.rows if row.cell(column) or row.cell(column + 1)]


def _names(row: Row, count: int, source: str) -> list[str]:
    """Return the datasets' names. They are not quoted, so one with commas fills several cells.

    Each name is followed by an empty cell or, in some exports, by the same name again.
    """
    above_x = [row.cell(2 * number) for number in range(count)]
    if len(row.cells) <= 2 * count and all(above_x):
        return above_x
    separated = [", ".join(parts) for filled, parts in groupby(row.cells, bool) if filled]
    for names in (_written_twice([cell for cell in row.cells if cell]), separated):
        if len(names) == count:
            return names
    if any(row.cells[2 * count :]):
        problem = f"the names cannot be matched to the {count} datasets under them"
        raise InputError(f"{source}: {problem}; put an empty cell after each name")
    if count > 1 and "" in above_x:
        raise InputError(f"{source}: no series is named above column {2 * above_x.index('') + 1}")
    return above_x


def _written_twice(cells: list[str]) -> list[str]:
    """Return the names in cells such as a, b, a, b, c, c, or none if they are not repeated."""
    names = []
    while cells:
        lengths = range(1, len(cells) // 2 + 1)
        length = next((n for n in lengths if cells[:n] == cells[n : 2 * n]), None)
        if length is None:
            return []
        names.append(", ".join(cells[:length]))
        cells = cells[2 * length :]
    return names
