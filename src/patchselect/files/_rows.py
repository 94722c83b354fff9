"""A file as rows of text cells: CSV with any usual delimiter and encoding, or a workbook."""

import csv
import io
import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from patchselect.core import limits
from patchselect.core._output import FORMULA
from patchselect.core.errors import InputError
from patchselect.files._text import decode, read_bytes

_WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")  # how .xlsx or .ods, and .xls, begin
_MARGIN_SEARCH_ROWS = 100  # rows


class Row(NamedTuple):
    """The cells on one line of a file."""

    line: int  # counted from 1
    cells: list[str]

    def cell(self, column: int) -> str:
        """Return a cell, or "" if the row stops short of it."""
        return self.cells[column] if column < len(self.cells) else ""


class RawTable(NamedTuple):
    """One way to read a file: a sheet of a workbook, or the text split at one delimiter."""

    name: str
    rows: Iterator[Row]  # without the empty ones
    delimiter: str = ""
    quoted_lines: frozenset[int] = frozenset()  # the early lines that start with a quote


def tidy(text: str) -> str:
    """Strip whitespace and the apostrophe that escapes a formula, and normalise accents."""
    text = unicodedata.normalize("NFC", text.replace("\xa0", " ").strip())
    return text[1:] if text.startswith("'") and FORMULA.match(text) else text


def raw_tables(path: Path, sheet: str | None) -> Iterator[RawTable]:
    """Yield each sheet of a workbook, or the text split at each candidate delimiter.

    The caller chooses the one in which it finds a header.
    """
    content = read_bytes(path, limits.TABLE_BYTES)
    if content.startswith(_WORKBOOK_SIGNATURES):
        from patchselect.files._workbooks import sheets

        for title, cells in sheets(content, path, sheet):
            yield RawTable(f"{path}#{title}", _without_margin(filled(enumerate(cells, 1))))
        return
    text = decode(content, path)
    opening = text[:100_000]
    quoted = frozenset(i for i, line in enumerate(opening.split("\n"), 1) if line.startswith('"'))
    delimiters = [each for each in ",;\t|" if each in opening] or [","]
    for delimiter in delimiters:
        rows = _without_margin(filled(_split(text, delimiter, path)))
        yield RawTable(str(path), rows, delimiter, quoted)
    # A space is the delimiter only if no other appears outside quotes, numbers and comments.
    unquoted = re.sub(r'"[^"\n]*"|\d,\d|#.*', "", opening)
    if " " in opening and not re.search(r"[,;\t|]", unquoted):
        spaced = re.sub(r"(?m) +$", "", text)
        yield RawTable(str(path), filled(_split(spaced, " ", path)), " ", quoted)


def filled(lines: Iterable[tuple[int, list[str]]]) -> Iterator[Row]:
    """Tidy the cells and drop empty rows."""
    tidied = (Row(line, [tidy(cell) for cell in cells]) for line, cells in lines)
    return (row for row in tidied if any(row.cells))


def _without_margin(rows: Iterator[Row]) -> Iterator[Row]:
    """Drop any empty columns to the left of a table. A title or a note may be in them."""

    def indent(row: Row) -> int:
        return next(at for at, cell in enumerate(row.cells) if cell)

    opening = list(islice(rows, _MARGIN_SEARCH_ROWS))
    of_table = [row for row in opening if len(set(row.cells) - {""}) > 1]
    margin = min(map(indent, of_table), default=0)
    for row in chain(opening, rows):
        yield Row(row.line, row.cells[min(margin, indent(row)) :]) if margin else row


def _split(text: str, delimiter: str, path: Path) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    try:
        yield from ((reader.line_num, cells) for cells in reader)
    except csv.Error as error:
        raise InputError(f"{path}, line {reader.line_num}: {error}") from None
