"""Detecting the layout of a table of points, and reading tables that were typed by hand."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice
from pathlib import Path

from patchselect.comparison import engauge, webplotdigitizer
from patchselect.comparison.points import MAX_POINTS, Point, name_only_dataset
from patchselect.core.errors import InputError
from patchselect.files._cells import looks_numeric
from patchselect.files._rows import Grid, Row, grids
from patchselect.files._sheet import Sheet
from patchselect.files._tables import read_table

Reader = Callable[[Sheet], Iterator[Point]]

_HEADER_SEARCH_ROWS = 50  # rows
_NOTE = re.compile(r"[#*†]|(notes?|sources?|data|nb|units?)\b.*:", re.IGNORECASE)
_LAYOUTS = (
    "the columns series, x, y; or X, Y under each series' name; or x and a column for each "
    "series; or two columns of numbers; or bars labelled Bar0, Bar1 and so on"
)


def read_table_of_points(path: Path, series: str) -> list[Point]:
    """Read a table in whichever layout it has. `series` is from the file's name, or empty."""
    found: dict[str, tuple[Reader, Sheet]] = {}
    first_rows: list[Row] = []
    for grid in grids(path, None):
        if grid.name not in found:  # an earlier delimiter may have fitted already
            opening = list(islice(grid.rows, _HEADER_SEARCH_ROWS))
            first_rows += opening[:1]
            if table := _table_in(path, grid, opening):
                found[grid.name] = table
    if len(found) > 1:
        sheets = ", ".join(Path(name).name for name in found)
        raise InputError(f"{path}: several sheets contain points ({sheets}); keep one in each file")
    if not found:
        line = ", ".join(first_rows[0].cells)[:80] if first_rows else ""
        raise InputError(f"{path}: found no header with {_LAYOUTS}; the first line is {line!r}")
    ((reader, sheet),) = found.values()
    points = list(islice(reader(sheet), MAX_POINTS + 1))
    if reader is webplotdigitizer.all_datasets and not any(sheet.header[2:]):
        return name_only_dataset(points, series)
    return name_only_dataset(points, "")


def _table_in(path: Path, grid: Grid, opening: list[Row]) -> tuple[Reader, Sheet] | None:
    """Return the table from the first row that starts a layout, with that layout's reader."""
    for at, (line, cells) in enumerate(opening):
        sheet = Sheet(grid.name, cells, opening[at + 1 :], grid.delimiter, line, opening[:at])
        if reader := _reader_of(sheet):
            rows = [*sheet.rows, *islice(grid.rows, MAX_POINTS)]
            if next(grid.rows, None):
                raise InputError(f"{grid.name}: exceeds the limit of {MAX_POINTS:,} rows")
            if reader is _named_columns:  # which may have row names or a header of two rows
                return reader, read_table(path.parent, path.name, _has_x_and_y, _LAYOUTS)
            return reader, replace(sheet, rows=_without_notes(rows))
    return None


def _reader_of(sheet: Sheet) -> Reader | None:
    if webplotdigitizer.starts_one_dataset(sheet):
        return webplotdigitizer.one_dataset
    if webplotdigitizer.starts_all_datasets(sheet):
        return webplotdigitizer.all_datasets
    if sheet.above and [heading.lower() for heading in sheet.header].count("y") > 1:
        raise InputError(
            f"{sheet.name}, line {sheet.header_line}: found {', '.join(sheet.header)[:80]!r}; "
            "each dataset must have just the two columns X, Y or Label, Y"
        )
    if _has_x_and_y(sheet):
        return _named_columns
    return engauge.curves if engauge.starts_curves(sheet) else None


def _without_notes(rows: list[Row]) -> list[Row]:
    """Drop the remarks under a table, such as "Source: ..." or a sentence on its own."""
    end = len(rows)
    for at in reversed(range(len(rows))):
        first, *rest = rows[at].cells
        is_sentence = first.count(" ") > 1 and first[0].isalpha() and not any(rest)
        if _NOTE.match(first) or is_sentence:
            end = at
        elif any(map(looks_numeric, rows[at].cells)):
            break
    return rows[:end]


def _has_x_and_y(sheet: Sheet) -> bool:
    return {"x", "y"} <= {heading.lower() for heading in sheet.header}


def _named_columns(sheet: Sheet) -> Iterator[Point]:
    """Yield the points of a table with columns x and y, and perhaps se, panel and series."""
    x, y, se, panel, series = map(sheet.column, ("x", "y", "se", "panel", "series"))
    assert x is not None and y is not None

    def text(row: Row, column: int | None) -> str:
        return "" if column is None else sheet.text(row, column)

    for row in sheet.rows:
        error = None
        if se is not None and row.cell(se):
            error = sheet.number(row, se)
            if error < 0:
                raise sheet.fault(row, se, "a standard error cannot be negative")
        names = text(row, panel).upper(), text(row, series)
        at = sheet.number(row, x), sheet.number(row, y)
        yield Point(f"{sheet.name}, line {row.line}", *names, *at, error)
