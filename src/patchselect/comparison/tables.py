"""Detecting the layout of a table of points, and parsing tables that were typed by hand."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice
from pathlib import Path

from patchselect.comparison import engauge, webplotdigitizer
from patchselect.comparison.points import Point, name_only_dataset
from patchselect.core import limits
from patchselect.core.errors import InputError
from patchselect.files._rows import Row
from patchselect.files._sheet import Sheet
from patchselect.files._tables import end_of_data, find_headers, read_table

Reader = Callable[[Sheet], Iterator[Point]]

_LAYOUTS = (
    "the columns series, x, y; or X, Y under each series' name; or x and a column for each "
    "series; or two columns of numbers; or bars labelled Bar0, Bar1 and so on"
)


def read_table_of_points(path: Path, series: str) -> list[Point]:
    """Read a table in whichever layout it has. `series` is from the file's name, or empty."""
    found = find_headers(path, None, lambda sheet, _: sheet, [_reader_of], _LAYOUTS)
    if len(found) > 1:
        sheets = ", ".join(Path(each.name).name for each, _ in found)
        raise InputError(f"{path}: several sheets contain points ({sheets}); keep one in each file")
    ((sheet, raw),) = found
    reader = _reader_of(sheet)
    assert reader
    rows = [
        Row(sheet.header_line, sheet.header),
        *sheet.rows,
        *islice(raw.rows, limits.DIGITISED_POINTS),
    ]
    if next(raw.rows, None):
        raise InputError(f"{raw.name}: exceeds the limit of {limits.DIGITISED_POINTS:,} rows")
    if reader is _named_columns:  # which may have row names or a header of two rows
        sheet = read_table(path.parent, path.name, _has_x_and_y, _LAYOUTS)
    else:
        sheet = replace(sheet, rows=rows[1 : end_of_data(rows, has_names=False)])
    points = list(islice(reader(sheet), limits.DIGITISED_POINTS + 1))
    if reader is webplotdigitizer.all_datasets and not any(sheet.header[2:]):
        return name_only_dataset(points, series)
    return name_only_dataset(points, "")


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
