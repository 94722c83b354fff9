"""A census file or DataFrame as a sheet of text cells."""

import re
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from patchselect.census.headings import is_calendar_time, series_in
from patchselect.census.layout import DATE_HEADINGS
from patchselect.census.options import Options, advice
from patchselect.census.times import YEAR
from patchselect.files._cells import looks_numeric
from patchselect.files._rows import Row, tidy
from patchselect.files._sheet import Sheet
from patchselect.files._tables import read_table

if TYPE_CHECKING:
    import pandas as pd


def open_sheet(source: Any, options: Options) -> Sheet:
    """Return the table in a DataFrame or in a file."""
    if hasattr(source, "iloc"):
        return _from_frame(source)

    def is_header(row: Sheet) -> bool:
        named = (options.time or "time", options.patch or "patch")
        if len(row.header) < 2:
            return False
        # "Date, 12 May 2001" above a table says when it was made.
        has_dates = any(map(row.columns, DATE_HEADINGS)) and not is_calendar_time(row.header[1])
        return (
            any(map(row.columns_like, named)) or row.has_row_names or has_dates or _lists_years(row)
        )

    wanted = f"the column {options.time or 'time, year or date'}, or another named with "
    sheet = read_table(Path(), str(source), is_header, wanted + advice(time="COLUMN"))
    if series_in(sheet.groups) and not series_in(sheet.header) and not sheet.columns_like("time"):
        return replace(sheet, header=list(sheet.groups), groups=sheet.header)  # years above units
    return sheet


def _lists_years(row: Sheet) -> bool:
    """Return whether a row is a name and then years in order, which counts hardly ever are."""
    if looks_numeric(row.header[0]):
        return False
    for columns in series_in(row.header).values():
        years = [int(year[0]) for time in columns.values() if (year := re.search(YEAR, time))]
        steps = np.diff(years)
        if len(years) > 3 and np.median(np.abs(steps)) <= 5 and steps.min() * steps.max() >= 0:
            return True
    return False


def _from_frame(frame: "pd.DataFrame") -> Sheet:
    if any(frame.index.names) or frame.index.dtype.kind not in "iu":
        frame = frame.reset_index()
    columns = [_as_cells(column) for _, column in frame.items()]
    lines = enumerate(zip(*columns, strict=True), 1)
    rows = [Row(line, list(cells)) for line, cells in lines if any(cells)]
    return Sheet("the census", [tidy(str(heading)) for heading in frame.columns], rows)


def _as_cells(column: "pd.Series") -> list[str]:
    """Convert each distinct value once, since times, patches and counts all repeat."""
    if column.dtype == object:  # it may hold lists, which cannot be compared by hash
        column = column.map(_as_text, na_action="ignore")
    codes, distinct = column.factorize()
    cells = [*(tidy(_as_text(value)) for value in distinct.tolist()), ""]  # a gap has the code -1
    return [cells[code] for code in codes.tolist()]


def _as_text(value: object) -> str:
    return f"{value:.0f}" if isinstance(value, float) and value.is_integer() else str(value)
