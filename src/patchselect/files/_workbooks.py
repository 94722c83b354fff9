"""The cells of an .xlsx, .xls or .ods workbook, as text."""

import io
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from python_calamine import CalamineWorkbook

from patchselect.core import limits
from patchselect.core.errors import InputError, suggest
from patchselect.files._cells import UNCALCULATED, may_be_thousands

_PLACE = rb'[^>]*?\br="([A-Z]+)([0-9]+)"[^>]*(?<!/)>'
_CELL = rb"<(?:\w+:)?c " + _PLACE
# Programs other than spreadsheets write a formula with no value. A formula whose value is empty
# text looks the same, but is marked t="str".
_FORMULA_ALONE = rb"\s*<f\b[^>]*(?:/>|>[^<]*</f>)\s*(?:<v\s*/>|<v></v>)?\s*</c>"
_UNCALCULATED_CELL = rb'<c (?![^>]*t="str")' + _PLACE + _FORMULA_ALONE

Place = tuple[int, int]  # row and column, from 0


def sheets(content: bytes, path: Path, only: str | None) -> list[tuple[str, list[list[str]]]]:
    """Return the title and the cells of one sheet, or of all."""
    try:
        parts = dict(_xml_of_sheets(content, path))
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        if only and only not in book.sheet_names:
            raise InputError(f"{path}: has no sheet {only!r}; {suggest(only, book.sheet_names)}")
        titles = [only] if only else book.sheet_names
        return [(title, _cells(book, title, parts.get(title, b""), path)) for title in titles]
    except InputError:
        raise
    except Exception as error:  # each parser has errors of its own
        raise InputError(
            f"{path}: is not a readable .xlsx, .xls or .ods workbook ({error}); save it again, "
            "with no password"
        ) from None


def _cells(book: CalamineWorkbook, title: str, xml: bytes, path: Path) -> list[list[str]]:
    used = list(_places(_CELL, xml))
    height = max((row + 1 for row, _ in used), default=0)
    width = max((column + 1 for _, column in used), default=0)
    limits.require_at_most(f"{path}#{title}: cells", height * width, limits.TABLE_CELLS)
    sheet = book.get_sheet_by_name(title)
    cells = [[_as_text(value) for value in row] for row in sheet.to_python(skip_empty_area=False)]
    _mark_uncalculated(cells, xml)
    _fill_merged(cells, sheet.merged_cell_ranges or [])
    return cells


def _mark_uncalculated(cells: list[list[str]], xml: bytes) -> None:
    for row, column in _places(_UNCALCULATED_CELL, xml):
        cells += [[] for _ in range(row + 1 - len(cells))]
        cells[row] += [""] * (column + 1 - len(cells[row]))
        cells[row][column] = UNCALCULATED


def _fill_merged(cells: list[list[str]], ranges: list[tuple[Place, Place]]) -> None:
    """Repeat a merged cell's value in all that it covers, unless it is a title."""
    margin = min((at for line in cells[:100] for at, cell in enumerate(line) if cell), default=0)
    for (top, left), (bottom, right) in ranges:
        is_title = left == margin and bottom == top
        if is_title or top >= len(cells):
            continue
        value = cells[top][left] if left < len(cells[top]) else ""
        for line in cells[top : bottom + 1]:
            line[left : right + 1] = [value] * len(line[left : right + 1])


def _as_text(value: object) -> str:
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        return str(int(value))
    # A number cell is exact; the exponent keeps 1.234 from looking like thousands.
    exact = isinstance(value, float) and may_be_thousands(str(value))
    return f"{value}e0" if exact else str(value)


def _places(pattern: bytes, xml: bytes) -> Iterator[Place]:
    """Yield the place of each cell that matches, from its name such as "AB12"."""
    for letters, number in re.findall(pattern, xml):
        column = sum((letter - ord("A") + 1) * 26**i for i, letter in enumerate(letters[::-1]))
        yield int(number) - 1, column - 1


def _xml_of_sheets(content: bytes, path: Path) -> Iterator[tuple[str, bytes]]:
    """Yield the title and XML of each sheet of an .xlsx, which show its size and formulas."""
    if not content.startswith(b"PK"):
        return
    archive = zipfile.ZipFile(io.BytesIO(content))
    size = sum(entry.file_size for entry in archive.infolist())
    limits.require_at_most(f"{path}: size unpacked", size, limits.UNPACKED_WORKBOOK_BYTES)
    if "xl/workbook.xml" in archive.namelist():
        links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
        files = {link.attrib["Id"]: link.attrib["Target"] for link in links}
        workbook = ElementTree.fromstring(archive.read("xl/workbook.xml"))
        for sheet in workbook.iterfind(".//{*}sheet"):
            link = next(value for key, value in sheet.items() if key.endswith("}id"))
            yield sheet.attrib["name"], archive.read("xl/" + files[link].removeprefix("/xl/"))
