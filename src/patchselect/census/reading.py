"""A census as counts by patch and time, from a long or a wide table."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from patchselect.core import limits
from patchselect.core.arguments import Array
from patchselect.core.errors import InputError, suggest
from patchselect.files.cells import as_number, is_missing, is_summary, looks_numeric
from patchselect.files.grids import Row, filled
from patchselect.files.sheet import Sheet
from patchselect.files.tables import TABLE_NAME, read_table
from patchselect.scenario.names import natural
from patchselect.scenario.reader import Reader

Cells = dict[tuple[str, float], tuple[Row, int]]  # where the value of each patch and time stands


@dataclass(frozen=True)
class Headings:
    """The columns that the user has named. `area` and `growth` may instead be other tables."""

    time: str | None
    patch: str | None
    count: str | None
    area: str | None
    growth: str | None


@dataclass(frozen=True)
class Census:
    """Arrays are [time, patch], with NaN in the gaps."""

    patches: list[str]
    times: Array
    counts: Array
    growth: Array | None
    area: Array | None
    notes: list[str]


def read_census(source: Any, headings: Headings, logged: bool) -> Census:
    """Read a file or a DataFrame. `logged` says that its counts are natural logarithms."""
    sheet = _sheet(source, headings)
    notes: list[str] = []
    cells = _cells(sheet, headings, headings.count or "count", notes)
    patches = sorted({patch for patch, _ in cells}, key=natural)
    times = np.array(sorted({time for _, time in cells}))
    limits.require_at_most(f"{sheet.name}: patches", len(patches), limits.CENSUS_PATCHES)
    limits.require_at_most(f"{sheet.name}: times", len(times), limits.CENSUS_TIMES)
    counts = _array(sheet, cells, patches, times)
    if logged:
        if (counts > 50).any():
            raise InputError(
                f"{sheet.name}: {np.nanmax(counts):g} is too large for a log count; leave out --log"
            )
        counts = np.exp(counts)
    else:
        notes += _doubts_about_counts(sheet, cells, counts)

    growth = None
    if headings.growth:
        own = _sheet(headings.growth, headings) if _is_file(headings.growth) else sheet
        if own is sheet and not sheet.columns(headings.growth):
            raise _no_column(sheet, headings.growth, "--growth", ", or give the name of a table")
        column = "growth" if own is not sheet else headings.growth
        growth = _array(own, _cells(own, headings, column, notes), patches, times)
    area = _areas(sheet, headings, cells, patches) if headings.area else None
    if area is None and sheet.alike("area"):
        notes.append(f"{sheet.name}: the column of area is not used without --area.")
    return Census(patches, times, counts, growth, area, [*sheet.notes, *notes])


def _sheet(source: Any, headings: Headings) -> Sheet:
    if hasattr(source, "iloc"):
        frame = source.reset_index() if any(source.index.names) else source
        text = frame.astype(object).where(frame.notna(), "").map(_as_text)
        rows = list(filled(enumerate(text.to_numpy().tolist(), 1)))
        return Sheet("the census", [str(heading) for heading in frame.columns], rows)

    def is_header(row: Sheet) -> bool:
        named = (headings.time or "time", headings.patch or "patch")
        return len(row.header) > 1 and (any(map(row.alike, named)) or row.has_row_names)

    wanted = f"the column {headings.time or 'time or year'} (--time names another)"
    return read_table(Path(), str(source), is_header, wanted)


def _as_text(value: object) -> str:
    return f"{value:.0f}" if isinstance(value, float) and value.is_integer() else str(value)


def _cells(sheet: Sheet, headings: Headings, value: str, notes: list[str]) -> Cells:
    """Find each value, whether a row is a patch at a time, a time, or a patch."""
    found: Cells = {}
    for patch, time, row, at in _places(sheet, headings, value, notes):
        if (patch, time) in found:
            raise InputError(
                f"{sheet.name}, line {row[0]}: patch {patch!r} at time {time:g} is already on line "
                f"{found[patch, time][0][0]}. A census is of one species, with one count of each "
                "patch at each time; sum or remove the others"
            )
        found[patch, time] = row, at
    if not found:
        raise InputError(f"{sheet.name}: has no columns of counts, headed by patches or by times")
    return found


def _places(
    sheet: Sheet, headings: Headings, value: str, notes: list[str]
) -> Iterator[tuple[str, float, Row, int]]:
    """Yield the patch, time, row and column of each value."""
    time, patch = (_key(sheet, headings, name) for name in ("time", "patch"))
    values = sheet.column(value)
    if time is None and patch is None and sheet.has_row_names and not sheet.counts_rows(0):
        time, patch = (0, None) if looks_numeric(sheet.rows[0][1][0]) else (None, 0)
    if time is not None and patch is not None:  # a row for each patch at each time
        if values is None:
            raise _no_column(sheet, value, "--count")
        for row in _without_summaries(sheet, [time, patch], notes):
            yield sheet.text(row, patch), _time(sheet, row, time), row, values
    elif time is not None:  # a row for each time
        if values is not None:
            raise _no_column(sheet, "patch", "--patch")
        columns = _columns_of_patches(sheet, time, notes)
        for row in _without_summaries(sheet, [time], notes):
            yield from ((sheet.header[at], _time(sheet, row, time), row, at) for at in columns)
    else:  # a row for each patch
        bare = (heading.removeprefix("X") for heading in sheet.header)  # R writes 2001 as X2001
        years = {at: heading for at, heading in enumerate(bare) if looks_numeric(heading)}
        if patch is None or not years:
            raise _no_column(sheet, "time", "--time")
        for row in _without_summaries(sheet, [patch], notes):
            yield from (
                (sheet.text(row, patch), as_number(year), row, at) for at, year in years.items()
            )


def _key(sheet: Sheet, headings: Headings, name: str) -> int | None:
    """Return the column that holds the "time" or the "patch", if there is one."""
    given = getattr(headings, name)
    if given and not sheet.columns(given):
        raise _no_column(sheet, given, f"--{name}")
    found = sheet.alike(given or name)
    if len(found) > 1 and name == "patch":  # as site and habitat; the finest division is meant
        sizes = {at: len(set(sheet.cells(at))) for at in found}
        found = [at for at in found if sizes[at] == max(sizes.values())]
    return sheet.only(found, name)


def _time(sheet: Sheet, row: Row, column: int) -> float:
    if not looks_numeric(cell := sheet.text(row, column)):
        raise sheet.fault(row, column, f"found {cell!r}; a time must be a number, such as the year")
    return sheet.number(row, column)


def _columns_of_patches(sheet: Sheet, time: int, notes: list[str]) -> list[int]:
    columns = []
    for at, heading in enumerate(sheet.header):
        if at == time or not heading or (at == 0 and sheet.has_row_names):
            continue
        cells = [cell for cell in sheet.cells(at) if not is_missing(cell)]
        if is_summary(heading) or (cells and not any(map(looks_numeric, cells))):
            notes.append(f"{sheet.name}: the column {heading!r} is not taken for a patch.")
        else:
            columns.append(at)
    return columns


def _without_summaries(sheet: Sheet, keys: list[int], notes: list[str]) -> Iterator[Row]:
    for row in sheet.rows:
        if any(is_summary(sheet.cell(row, at)) for at in keys):
            notes.append(f"{sheet.name}: rows of totals or means are left out.")
        else:
            yield row


def _array(sheet: Sheet, cells: Cells, patches: list[str], times: Array) -> Array:
    values = np.full((len(times), len(patches)), np.nan)
    rows, columns = ({key: i for i, key in enumerate(keys)} for keys in (times.tolist(), patches))
    for (patch, time), (row, at) in cells.items():
        if patch not in columns:
            raise sheet.fault(
                row, at, f"the census has no patch {patch!r}; {suggest(patch, patches)}"
            )
        if time in rows and not is_missing(sheet.cell(row, at)):
            values[rows[time], columns[patch]] = sheet.number(row, at)
    return values


def _doubts_about_counts(sheet: Sheet, cells: Cells, counts: Array) -> list[str]:
    """Refuse a negative count, and return a note if the counts look like logarithms."""
    if (counts < 0).any():
        for row, at in cells.values():
            if not is_missing(sheet.cell(row, at)) and sheet.number(row, at) < 0:
                raise sheet.fault(
                    row, at, "a count cannot be negative; write NA for a gap, or pass --log"
                )
    known = counts[~np.isnan(counts)]
    if known.size and known.max() < 20 and (known % 1 != 0).mean() > 0.5:
        return [
            f"{sheet.name}: the counts are small and not whole. If they are logarithms, pass --log."
        ]
    return []


def _areas(sheet: Sheet, headings: Headings, cells: Cells, patches: list[str]) -> Array:
    assert headings.area
    if _is_file(headings.area):
        reader = Reader("community", Path())
        reader.names("patches", patches, "patch")
        area = reader.numbers("area", headings.area, "patch")
    else:
        if (at := sheet.column(headings.area)) is None:
            raise _no_column(sheet, headings.area, "--area", ", or give a table of patch and area")
        found: dict[str, float] = {}
        for (patch, _), (row, _) in cells.items():
            if is_missing(sheet.cell(row, at)):
                continue
            if found.setdefault(patch, sheet.number(row, at)) != sheet.number(row, at):
                raise sheet.fault(row, at, f"{patch!r} has another area above; a patch has one")
        area = np.array([found.get(patch, np.nan) for patch in patches])
    if not (area > 0).all():
        raise InputError(
            f"{headings.area}: patch {patches[(area > 0).argmin()]!r} needs an area above 0"
        )
    return area


def _is_file(name: str) -> bool:
    return bool(TABLE_NAME.fullmatch(name))


def _no_column(sheet: Sheet, name: str, option: str, other_way: str = "") -> InputError:
    hint = suggest(name, filter(None, sheet.header))
    return InputError(
        f"{sheet.name}: has no column {name!r}; name the right one with {option}{other_way}. {hint}"
    )
