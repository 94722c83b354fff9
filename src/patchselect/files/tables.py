"""Reading tables: CSV with any usual delimiter and encoding, or a sheet of an .xlsx workbook."""

import csv
import io
import re
import unicodedata
import zipfile
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from pathlib import Path

from patchselect import limits
from patchselect.errors import InputError, suggest
from patchselect.files.output import FORMULA
from patchselect.files.text import decode, parse_number, read_bytes

# A table's name ends in one of these, or in .xlsx#Sheet.
TABLE_NAME = re.compile(r"(.+\.(?:csv|tsv|txt|xlsx|xls|ods))(?:#(.+))?", re.IGNORECASE)

Row = tuple[int, list[str]]  # the line's number and its cells
_HEADER_WITHIN = 50  # lines
_GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")  # a decimal, or thousands?
_SPLIT = re.compile(r"(^|,)-?[0-9]+,[0-9]+(,-?[0-9.]+)*$")  # a row that ends as if 0,5 had split
_DECIMAL = re.compile(r"[+-]?[0-9]*([.,])[0-9]+([eE][+-]?[0-9]+)?")


def tidy(text: str) -> str:
    """Return a name without padding or a formula guard, with its accents in one form."""
    text = unicodedata.normalize("NFC", text.replace("\xa0", " ").strip())
    return text[1:] if text.startswith("'") and FORMULA.match(text) else text


def folded(heading: str) -> str:
    """Return a heading in the form in which headings are compared."""
    return re.sub(r"[\s_]+", "_", heading.casefold())


def looks_numeric(cell: str) -> bool:
    """Return whether a cell holds a number, with either decimal mark."""
    try:
        parse_number(cell.replace(",", "."))
    except ValueError:
        return False
    return True


@dataclass(frozen=True)
class Sheet:
    """The rows under a table's header."""

    name: str
    header: list[str]
    rows: list[Row]
    delimiter: str = ""  # none in a workbook
    header_line: int = 0
    above: Sequence[Row] = ()  # the rows before the header

    def column(self, heading: str) -> int | None:
        """Return a heading's position, preferring an exact match."""
        found = [i for i, cell in enumerate(self.header) if cell == heading]
        found = found or [
            i for i, cell in enumerate(self.header) if folded(cell) == folded(heading)
        ]
        if len(found) > 1:
            raise InputError(f"{self.name}: the column {heading!r} appears twice")
        return found[0] if found else None

    def text(self, row: Row, column: int) -> str:
        """Return a cell that must not be empty."""
        if column >= len(row[1]) or not row[1][column]:
            raise self.fault(row, column, "the cell is empty")
        return row[1][column]

    def number(self, row: Row, column: int) -> float:
        """Return a cell's number. The table's other cells settle what its decimal mark is."""
        cell = self.text(row, column)
        if _GROUPED.fullmatch(cell) and self._decimal_marks != {cell[-4]}:
            point_is_usual = self.delimiter != ";" and "," not in self._decimal_marks
            if cell[-4] == "," or not point_is_usual:
                whole, rest = cell[:-4], cell[-3:]
                raise self.fault(
                    row, column, f"{cell!r} is ambiguous; write {whole}{rest} or {whole}.{rest}0"
                )
        try:
            return parse_number(cell.replace(",", "."))
        except ValueError as error:
            raise self.fault(row, column, f"found {cell!r}; {error}") from None

    def fault(self, row: Row, column: int, problem: str) -> InputError:
        """Return an error that says where the problem is."""
        return InputError(f"{self.name}, line {row[0]}, column {self.header[column]!r}: {problem}")

    @cached_property
    def _decimal_marks(self) -> set[str]:
        cells = {cell for _, row in self.rows for cell in row}
        decimals = (_DECIMAL.fullmatch(cell) for cell in cells if not _GROUPED.fullmatch(cell))
        return {match[1] for match in decimals if match}


def read_table(folder: Path, name: str, is_header: Callable[[Sheet], bool], wanted: str) -> Sheet:
    """Read the table under the first row that `is_header`; `wanted` describes that row."""
    match = TABLE_NAME.fullmatch(name)
    assert match
    path, sheet = folder / match[1], match[2]
    content, first_line = read_bytes(path, limits.TABLE_BYTES), ""
    if content.startswith(b"\xd0\xcf\x11\xe0") or path.suffix.lower() == ".ods":
        raise InputError(f"{path}: is .xls, .ods or encrypted; save it as plain .xlsx or CSV")
    if content.startswith(b"PK\x03\x04"):
        readings = _workbook(content, path, sheet)
    else:
        readings = _delimited(decode(content, path), path)
    found = []
    for title, delimiter, lines in readings:
        above: list[Row] = []
        for line, cells in islice(lines, _HEADER_WITHIN):
            first_line = first_line or ", ".join(cells)[:80]
            if is_header(Sheet(title, cells, [])):
                rows = _body(title, cells, lines, delimiter)
                found.append(Sheet(title, cells, rows, delimiter, line, above))
                break
            above.append((line, cells))
    if len({table.name for table in found}) > 1:
        raise InputError(f"{path}: several sheets fit; name one, as in {path.name}#Sheet")
    if not found:
        raise InputError(f"{path}: found no header with {wanted}; the first line is {first_line!r}")
    return found[0]


def _body(title: str, header: list[str], lines: Iterator[Row], delimiter: str) -> list[Row]:
    width, rows = max(i for i, heading in enumerate(header, 1) if heading), []
    advice = "quote any cell that holds the delimiter, as in 1,000 or 0,5"
    for number, cells in lines:
        if any(cells[width:]):
            raise InputError(
                f"{title}, line {number}: has {len(cells)} cells under {width} headings; {advice}"
            )
        rows.append((number, cells))
        limits.require_at_most(f"{title}: cells", len(rows) * width, limits.TABLE_CELLS)
    if not rows and not all(map(looks_numeric, header[:width])):
        raise InputError(f"{title}: has a header but no rows")
    # Where rows leave out an optional last column, a split number could slide into it unseen.
    shortest = min((len(cells) for _, cells in rows), default=width)
    for number, cells in rows if delimiter == "," and shortest < width else ():
        if len(cells) > shortest and _SPLIT.search(",".join(cells)):
            raise InputError(f"{title}, line {number}: has more numbers than other lines; {advice}")
    return rows


def _filled(lines: Iterator[Row]) -> Iterator[Row]:
    """Tidy the cells and drop empty rows."""
    tidied = ((number, [tidy(cell) for cell in cells]) for number, cells in lines)
    return (row for row in tidied if any(row[1]))


def _delimited(text: str, path: Path) -> Iterator[tuple[str, str, Iterator[Row]]]:
    """Yield a reading for each delimiter in use. Only the right one shows the header."""

    def lines(delimiter: str) -> Iterator[Row]:
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        try:
            yield from ((reader.line_num, cells) for cells in reader)
        except csv.Error as error:
            raise InputError(f"{path}, line {reader.line_num}: {error}") from None

    for delimiter in [d for d in ",;\t|" if d in text[:100_000]] or [","]:
        yield str(path), delimiter, _filled(lines(delimiter))


def _workbook(
    content: bytes, path: Path, only: str | None
) -> Iterator[tuple[str, str, Iterator[Row]]]:
    from openpyxl import load_workbook

    def as_text(value: object) -> str:
        # A number cell is exact; the exponent keeps 1.234 from looking like thousands.
        typed = isinstance(value, float) and _GROUPED.fullmatch(str(value))
        return "" if value is None else f"{value}{'e0' * bool(typed)}"

    try:
        size = sum(entry.file_size for entry in zipfile.ZipFile(io.BytesIO(content)).infolist())
        limits.require_at_most(f"{path}: size unpacked", size, 5 * limits.TABLE_BYTES)
        book = load_workbook(io.BytesIO(content), read_only=True, data_only=True)
        if only and only not in book.sheetnames:
            raise InputError(f"{path}: has no sheet {only!r}; {suggest(only, book.sheetnames)}")
        sheets = {}
        for sheet in [book[only]] if only else book.worksheets:
            sheet.reset_dimensions()  # some programs record a wrong size
            cells = ([*map(as_text, row)] for row in sheet.iter_rows(values_only=True))
            sheets[f"{path}#{sheet.title}"] = list(_filled(enumerate(cells, 1)))
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever its parsers raise
        raise InputError(f"{path}: is not a readable .xlsx workbook ({error})") from None
    for title, rows in sheets.items():
        yield title, "", iter(rows)
