"""Parsing Engauge Digitizer's exports: all curves on each line, or one curve after another.

Both layouts consist of blocks of rows, each under a header with the x label and the curve names.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from patchselect.comparison.points import Point
from patchselect.core import limits
from patchselect.core.errors import InputError
from patchselect.files._cells import looks_numeric
from patchselect.files._rows import Row, tidy
from patchselect.files._sheet import Sheet
from patchselect.files._text import decode, read_bytes


def starts_curves(sheet: Sheet) -> bool:
    """Return whether the header starts with x, or is all text and has only numbers below it."""
    headings = _headings(sheet.header)
    if len(headings) < 2 or not all(headings[:2]) or not sheet.rows:
        return False
    below = sheet.rows[0].cells
    if headings[0].lower() == "x":
        return "y" not in map(str.lower, below)  # otherwise this row is a title above x and y
    # Numbers in or above this row mean that it is a malformed data row, not a header.
    so_far = [*headings, *(cell for row in sheet.above for cell in row.cells)]
    if len(below) < 2 or any(map(looks_numeric, so_far)):
        return False
    return all(looks_numeric(cell) for cell in below if cell)


def curves(sheet: Sheet) -> Iterator[Point]:
    """Yield the points of every curve."""
    label, *names = map(str.lower, _headings(sheet.header))
    if label != "x" and "x" in names:
        raise InputError(f"{sheet.name}, line {sheet.header_line}: x must be the first column")
    blocks: list[tuple[Row, list[Row]]] = []
    for row in [Row(sheet.header_line, sheet.header), *sheet.rows]:
        if [cell.lower() for cell in _headings(row.cells)[:1]] == [label]:
            blocks.append((row, []))
        elif blocks[-1][1] or not _holds_units(row):
            blocks[-1][1].append(row)
    for header, rows in (block for block in blocks if block[1]):
        headings = _headings_of_columns(sheet, header, rows)
        is_only_curve = len(blocks) == 1 and len(headings) == 2
        for point in _block(sheet, Row(header.line, headings), rows):
            yield point._replace(series="", heading=point.series) if is_only_curve else point


def _holds_units(row: Row) -> bool:
    """Return whether the row under a header is all text, such as (days), (per m2)."""
    return not any(looks_numeric(cell) or cell[:1].isdigit() for cell in row.cells)


def _headings(cells: list[str]) -> list[str]:
    """Return a header's cells, without a leading # (gnuplot style) or trailing empty cells."""
    headings = cells[1:] if cells[0] == "#" else [cells[0].lstrip("# "), *cells[1:]]
    while headings and not headings[-1]:
        headings.pop()
    return headings


def _headings_of_columns(sheet: Sheet, header: Row, rows: list[Row]) -> list[str]:
    """Return one heading for each column, though a curve's name may contain the delimiter."""
    label, *names = _headings(header.cells)
    width = max(len(row.cells) for row in rows)
    if width <= 2 and names:
        return [label, (" " if sheet.delimiter == " " else ", ").join(names)]
    if sheet.delimiter == "," and not any(any(row.cells[len(names) :]) for row in rows):
        whole = _split_outside_names(Path(sheet.name), header.line)
        is_shorter = 1 < len(whole) <= len(names) and whole[0] == label
        if is_shorter and not any(any(row.cells[len(whole) :]) for row in rows):
            return whole
    if width <= len(names) and sheet.delimiter:
        raise InputError(
            f"{sheet.name}, line {header.line}: has {len(names) + 1} headings over {width} "
            f"columns; put quotes around any name that contains {sheet.delimiter!r}"
        )
    return [label, *names]


def _split_outside_names(path: Path, line: int) -> list[str]:
    """Split a header at its delimiters. A comma inside an unquoted name has a space after it."""
    text = decode(read_bytes(path, limits.TABLE_BYTES), path).split("\n")[line - 1]
    return [] if '"' in text else _headings([tidy(cell) for cell in re.split(",(?! )", text)])


def _block(sheet: Sheet, header: Row, rows: list[Row]) -> Iterator[Point]:
    """Yield the points under one header. A curve that is not a function has its own x column."""
    headings, source = header.cells, f"{sheet.name}, line {header.line}"
    columns = [(0, 1)] if len(headings) == 2 else list(_columns(headings))
    named = ["x" if name == headings[0] else f"{name} y".strip() for name in headings]
    sheet = replace(sheet, header=["x", "y"] if len(headings) == 2 else named)
    for row in rows:
        where = f"{sheet.name}, line {row.line}"
        sheet.require_width(row, len(headings))
        if sheet.delimiter == " " and len(row.cells) < len(headings):
            problem = "has an empty cell, and with spaces as delimiters it is unclear which one"
            raise InputError(f"{where}: {problem}; export with commas or tabs between the cells")
    for x, y in columns:
        for row in (row for row in rows if row.cell(y) or len(headings) == 2):
            if not headings[y]:
                raise InputError(f"{source}: no series is named above column {y + 1}")
            yield Point(source, "", headings[y], sheet.number(row, x), sheet.number(row, y))


def _columns(headings: list[str]) -> Iterator[tuple[int, int]]:
    """Yield the columns of x and of y for each curve."""
    x = 0
    for column, heading in enumerate(headings):
        if heading == headings[0]:
            x = column
        else:
            yield x, column
