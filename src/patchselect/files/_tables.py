"""Finding a table in a file: its header, its rows, and the titles and notes around them."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import islice, zip_longest
from pathlib import Path

from patchselect.core import limits
from patchselect.core.errors import InputError
from patchselect.files._cells import OTHER_HEADINGS, is_missing, looks_numeric
from patchselect.files._rows import RawTable, Row, raw_tables
from patchselect.files._sheet import ADVICE_TO_QUOTE, Sheet

# A table's name ends in one of these, or in .xlsx#Sheet.
TABLE_NAME = re.compile(r"(.+\.(?:csv|tsv|txt|xlsx|xls|ods))(?:#(.+))?", re.IGNORECASE)

_HEADER_SEARCH_ROWS = 50  # rows
# The end of a row in which a number such as 0,5 may have been split at its comma.
_SPLIT_NUMBER = re.compile(r"(^|,)-?[0-9]+,[0-9]+(,-?[0-9.]+)*$")
_NOTE = re.compile(r"[#*†]|(notes?|sources?|data|nb|units?)\b.*:", re.IGNORECASE)


def file_and_sheet(folder: Path, name: str) -> tuple[Path, str | None]:
    """Return the file that a table's name refers to, and any sheet that it names."""
    match = TABLE_NAME.fullmatch(name)
    return (folder / match[1], match[2]) if match else (folder / name, None)


def is_table(given: object) -> bool:
    """Return whether a value is the name of a table."""
    return isinstance(given, str) and bool(TABLE_NAME.fullmatch(given))


def read_table(folder: Path, name: str, is_header: Callable[[Sheet], bool], wanted: str) -> Sheet:
    """Read the table under the first row that `is_header`; `wanted` describes that row."""

    def fits_with_any_corner(sheet: Sheet) -> bool:
        return is_header(replace(sheet, header=[sheet.header[0] or "(corner)", *sheet.header[1:]]))

    # An empty top-left cell is weak evidence of a header, so first look for one without using it.
    tests = [fits_with_any_corner, is_header]
    path, title = file_and_sheet(folder, name)
    (sheet, raw), *others = find_headers(path, title, _with_whole_header, tests, wanted)
    if others:
        example = Path(sheet.name).name
        raise InputError(f"{path}: several sheets have a suitable table; name one, as in {example}")
    return _with_rows(sheet, raw)


def find_headers(
    path: Path,
    title: str | None,
    arrange: Callable[[Sheet, RawTable], Sheet],
    tests: Sequence[Callable[[Sheet], object]],
    wanted: str,
) -> list[tuple[Sheet, RawTable]]:
    """Return the first header in each sheet of a file, by the first test that finds any.

    Each row near the top is tried as the header, after `arrange` has adjusted it. A result has the
    rows that were read so far, and comes with the raw table that has the rest.
    """
    raws = [(raw, list(islice(raw.rows, _HEADER_SEARCH_ROWS))) for raw in raw_tables(path, title)]
    found: dict[str, tuple[Sheet, RawTable]] = {}
    for is_header in tests:
        for raw, rows in raws:
            for at, (line, cells) in enumerate(rows):
                if raw.name in found:  # perhaps with an earlier delimiter
                    break
                sheet = Sheet(raw.name, cells, rows[at + 1 :], raw.delimiter, line, rows[:at])
                if is_header(sheet := arrange(sheet, raw)):
                    found[raw.name] = sheet, raw
        if found:
            return list(found.values())
    first_line = ", ".join(next((rows[0].cells for _, rows in raws if rows), []))[:80]
    raise InputError(f"{path}: found no header with {wanted}; the first line is {first_line!r}")


def _with_whole_header(sheet: Sheet, raw: RawTable) -> Sheet:
    """Complete a header that lacks its first cell, or that continues on the next row."""
    header = sheet.header
    if _lacks_first_heading(sheet, raw):
        return replace(sheet, header=["", *header])
    below = sheet.rows
    if len(below) > 1 and _is_header_of_two_rows(header, below[0].cells, below[1].cells):
        (line, lower), *rows = below
        pairs = list(zip_longest(header, lower, fillvalue=""))
        groups = [top for top, _ in pairs]
        for at in range(1, len(groups)):
            groups[at] = groups[at] or groups[at - 1]  # a heading spans the blanks to its right
        above = [*sheet.above, Row(sheet.header_line, header)]
        header = [low or top for top, low in pairs]
        return Sheet(raw.name, header, rows, raw.delimiter, line, above, groups)
    return sheet


def _is_header_of_two_rows(top: list[str], lower: list[str], third: list[str]) -> bool:
    """Return whether `lower` holds more headings, and the data start on the `third` row."""
    if not any(top[1:]) or looks_numeric(top[0]) or not any(map(looks_numeric, third)):
        return False
    spanned = [above for above, cell in zip_longest(top[1:], lower[1:], fillvalue="") if cell]
    # An upper heading spans several columns: it is repeated, or blanks follow it.
    has_groups = "" in spanned or len(set(spanned)) < len(spanned)
    # The first column's heading takes up both rows.
    continues = lower[0] in ("", top[0]) and third[0] not in ("", top[0])
    is_row_of_gaps = lower[0] and all(map(is_missing, lower[1:]))
    if is_row_of_gaps or any(map(looks_numeric, lower)):  # it could be data, so require both signs
        return has_groups and continues
    return has_groups or continues or not top[0]


def _lacks_first_heading(sheet: Sheet, raw: RawTable) -> bool:
    """Return whether each row starts with a name that has no heading, as from R's write.table.

    A delimiter at the end of each row, or a decimal comma in each, also gives a cell too many.
    """
    rows = [row for row in sheet.rows if not _NOTE.match(row.cells[0]) and len(row.cells) > 1]
    if {len(cells) for _, cells in rows} != {len(sheet.header) + 1}:
        return False
    if looks_numeric(sheet.header[0]) and sheet.header_line not in raw.quoted_lines:
        return False
    names = [cells[0] for _, cells in rows]
    if len(set(names)) < len(names):
        return False
    quoted = {sheet.header_line, rows[0].line} <= raw.quoted_lines
    # R quotes its headings and its row names, which by default count from 1.
    if quoted and names == [str(i + 1) for i in range(len(names))]:
        return True
    starts_with_a_key = any(
        0 in sheet.columns_like(key) for key in OTHER_HEADINGS if key != "growth"
    )
    if not any(cells[-1] for _, cells in rows):  # the extra cell may be from a trailing delimiter
        return quoted and not starts_with_a_key and not sheet.has_row_names
    if raw.delimiter != ",":  # no decimal comma can have made the extra cell
        return True
    return not starts_with_a_key and not any(map(looks_numeric, names))


def _with_rows(sheet: Sheet, raw: RawTable) -> Sheet:
    """Read on to the end of the table, and leave out any notes under it."""
    width = max(i for i, heading in enumerate(sheet.header, 1) if heading)
    rows = list(sheet.rows)
    for row in raw.rows:
        rows.append(row)
        limits.require_at_most(f"{sheet.name}: cells", len(rows) * width, limits.TABLE_CELLS)
    end, notes = end_of_data(rows, has_names=True), []
    if end < len(rows):
        notes.append(f"{sheet.name}: the text from line {rows[end].line} on is treated as a note.")
    rows = rows[:end]
    if not rows and not all(map(looks_numeric, sheet.header[:width])):
        raise InputError(f"{sheet.name}: has a header but no rows")
    _require_regular(sheet, rows, width)
    if {len(cells) for _, cells in rows} == {len(sheet.header) + 1}:
        notes.append(
            f"{sheet.name}: every row ends in a delimiter that the header lacks. If the first "
            "column holds row names, start the header with a delimiter."
        )
    return replace(sheet, rows=rows, notes=notes)


def end_of_data(rows: list[Row], *, has_names: bool) -> int:
    """Return where the notes under a table begin: at a mark such as "Source:", or at a sentence.

    If the rows may start with names, a note needs more evidence, since a name can look like one.
    """
    end = len(rows)
    for at in range(len(rows) - 1, 0, -1):
        line, (first, *rest) = rows[at]
        is_marked = bool(_NOTE.match(first))
        is_sentence = first.count(" ") > 1 and not any(rest)
        if has_names:
            stands_alone = not any(rest) and any(rows[0].cells[1:])
            is_after_a_gap = line > rows[at - 1].line + 1
            is_marked = is_marked and (stands_alone or bool(re.match(r"\w.*:", first)))
            is_note = is_marked or (is_sentence and stands_alone and is_after_a_gap)
        else:
            is_note = is_marked or (is_sentence and first[0].isalpha())
        if is_note:
            end = at
        elif any(map(looks_numeric, rest if has_names else rows[at].cells)):  # the last of the data
            break
    return end


def _require_regular(sheet: Sheet, rows: list[Row], width: int) -> None:
    """Reject a row with more cells than it should have."""
    for row in rows:
        sheet.require_width(row, width)
    # If rows omit an optional last column, a number split at its comma could fill it unnoticed.
    lengths = [len(cells) for _, cells in rows]
    shortest = min(lengths, default=width)
    is_triangle = (
        len(rows) > 1
        and lengths == list(range(shortest, shortest + len(rows)))
        and len(rows) >= width - 1
    )
    if sheet.delimiter == "," and shortest < width and not is_triangle:
        for number, cells in rows:
            if len(cells) > shortest and _SPLIT_NUMBER.search(",".join(cells)):
                problem = f"has more numbers than other lines; {ADVICE_TO_QUOTE}"
                raise InputError(f"{sheet.name}, line {number}: {problem}")
