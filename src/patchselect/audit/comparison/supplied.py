"""The files that a user has put in published/<paper>/, and the points in them."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from patchselect.core import limits
from patchselect.core.code_hash import short_hash
from patchselect.core.errors import InputError, suggest
from patchselect.files.cells import looks_numeric
from patchselect.files.grids import Row
from patchselect.files.sheet import Sheet
from patchselect.files.tables import TABLE_NAME, read_table
from patchselect.files.text import read_bytes
from patchselect.papers.catalogue import Folder, papers

IMAGE_SUFFIXES = (".png", ".jpg", ".jpeg")
# What may follow "fig2" in a file's name: a panel's letter, then a series, as in fig2A_prey.
_AFTER_THE_FIGURE = r"[-_. ]?(?P<panel>[a-z](?=[-_. ]|$))?([-_. ]*(?<![a-z0-9])(?P<series>.+))?"
_FORMS = "the columns series, x, y; or X, Y under each series' name; or two columns of numbers"


class Supplied(NamedTuple):
    """A file, and what its name says that it shows."""

    path: Path
    panel: str
    series: str

    @property
    def is_image(self) -> bool:
        return self.path.suffix.lower() in IMAGE_SUFFIXES


class Point(NamedTuple):
    """A digitised point. The panel and the series are as the user wrote them, or empty."""

    source: str  # the file, and the line that names the series
    panel: str
    series: str
    x: float
    y: float
    se: float | None = None


def supplied_files(root: Path) -> dict[Folder, list[Supplied]]:
    """Return the images and tables under `root`, by figure. Other kinds of file are left alone."""
    found: dict[Folder, list[Supplied]] = {}
    for path in sorted(root.rglob("*")):
        hidden = any(part.startswith((".", "~$")) for part in path.relative_to(root).parts)
        if hidden or not (path.suffix.lower() in IMAGE_SUFFIXES or TABLE_NAME.fullmatch(path.name)):
            continue
        paper = path.parent.name.lower()
        if path.parent.parent != root or paper not in papers():
            raise InputError(
                f"{path}: must be in the folder of a paper; {suggest(paper, papers())}"
            )
        figure, file = _named(path, papers()[paper].figures)
        found.setdefault(figure, []).append(file)
    return found


def _named(path: Path, figures: dict[str, Folder]) -> tuple[Folder, Supplied]:
    for name in sorted(figures, key=len, reverse=True):
        if match := re.fullmatch(name + _AFTER_THE_FIGURE, path.stem, re.IGNORECASE):
            panel = (match["panel"] or "").upper()
            return figures[name], Supplied(path, panel, match["series"] or "")
    problem = "the name must start with a figure, as in fig2.csv, fig2A.csv or fig2A_prey.csv"
    raise InputError(f"{path}: {problem}; {suggest(path.stem, figures)}")


def points_in(files: Iterable[Supplied]) -> list[Point]:
    """Return the points of every table among the files."""
    return [point for file in files if not file.is_image for point in read_points(file)]


def image_hashes(files: Iterable[Supplied]) -> dict[str, str]:
    """Return the hash of every image among the files, by its path."""
    images = [file.path for file in files if file.is_image]
    return {str(path): short_hash(read_bytes(path, limits.IMAGE_BYTES)) for path in images}


def read_points(file: Supplied) -> list[Point]:
    """Read a table of points in any of its three forms."""
    sheet = read_table(file.path.parent, file.path.name, _starts_the_points, _FORMS)
    if _is_pair_of_numbers(sheet.header):
        points = list(_bare(sheet, file))
    elif _is_x_and_y_repeated(sheet.header) and (sheet.above or len(sheet.header) > 2):
        points = list(_side_by_side(sheet, file))
    else:
        points = list(_tidy(sheet, file))
    if not points:
        raise InputError(f"{file.path}: holds no points")
    return points


def _starts_the_points(row: Sheet) -> bool:
    if _is_pair_of_numbers(row.header) or _is_x_and_y_repeated(row.header):
        return True
    return {"x", "y"} <= {heading.lower() for heading in row.header}


def _is_pair_of_numbers(cells: list[str]) -> bool:
    return len(cells) > 1 and not any(cells[2:]) and all(map(looks_numeric, cells[:2]))


def _is_x_and_y_repeated(cells: list[str]) -> bool:
    return bool(re.fullmatch(r"(x,y,)+,*", ",".join(cells).lower() + ","))


def _bare(sheet: Sheet, file: Supplied) -> Iterator[Point]:
    """Yield the points of a table with no header. A faulty first row must not pass for a title."""
    faulty = [row for row in sheet.above if any(map(looks_numeric, row.cells))]
    rows = [*faulty, Row(sheet.header_line, sheet.header), *sheet.rows]
    sheet = replace(sheet, header=["x", "y"], rows=rows)
    for row in rows:
        if any(row.cells[2:]):
            raise InputError(f"{sheet.name}, line {row.line}: has more than the two cells x and y")
        yield Point(sheet.name, file.panel, file.series, sheet.number(row, 0), sheet.number(row, 1))


def _side_by_side(sheet: Sheet, file: Supplied) -> Iterator[Point]:
    """Yield the points of WebPlotDigitizer's export of all datasets."""
    names = sheet.above[-1] if sheet.above else Row(sheet.header_line, [])
    source = f"{sheet.name}, line {names.line}"
    sheet = replace(sheet, header=[cell for cell in sheet.header if cell])
    for x in range(0, len(sheet.header), 2):
        if not (heading := names.cell(x)):
            raise InputError(f"{source}: no series is named above column {x + 1}")
        name = file.series if file.series and len(sheet.header) == 2 else heading
        named = replace(sheet, header=[f"{heading} {axis}" for axis in sheet.header])
        for row in sheet.rows:
            if row.cell(x) or row.cell(x + 1):  # shorter columns are padded with empty cells
                at = named.number(row, x), named.number(row, x + 1)
                yield Point(source, file.panel, name, *at)


def _tidy(sheet: Sheet, file: Supplied) -> Iterator[Point]:
    """Yield the points of a table with columns x and y, and perhaps se, panel and series."""
    x, y, se = (sheet.column(name) for name in ("x", "y", "se"))
    assert x is not None and y is not None

    def text(row: Row, heading: str, otherwise: str) -> str:
        column = sheet.column(heading)
        return otherwise if column is None else sheet.text(row, column)

    for row in sheet.rows:
        error = None
        if se is not None and row.cell(se):
            error = sheet.number(row, se)
            if error < 0:
                raise sheet.fault(row, se, "a standard error cannot be negative")
        panel, series = text(row, "panel", file.panel).upper(), text(row, "series", file.series)
        at = sheet.number(row, x), sheet.number(row, y)
        yield Point(f"{sheet.name}, line {row.line}", panel, series, *at, error)
