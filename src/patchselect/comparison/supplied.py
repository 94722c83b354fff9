"""The files that a user has put in published/<paper>/: which are used, and for which figure."""

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from patchselect.comparison.points import Point
from patchselect.comparison.projects import read_project
from patchselect.comparison.tables import read_table_of_points
from patchselect.core import limits
from patchselect.core._code_hash import short_hash
from patchselect.core.errors import InputError, suggest
from patchselect.files._tables import TABLE_NAME
from patchselect.files._text import read_bytes
from patchselect.papers.catalogue import Folder, papers

IMAGE_SUFFIXES = (".png", ".jpg", ".jpeg")
# What may follow "fig2" in a file's name: a panel's letter, then a series, as in fig2A_prey.
_AFTER_THE_FIGURE = r"[-_. ]?(?P<panel>[a-z](?=[-_. ]|$))?([-_. ]*(?<![a-z0-9])(?P<series>.+))?"
# Files that operating systems, spreadsheet programs and git leave in a folder.
_SYSTEM_FILE = re.compile(r"\.DS_Store|Thumbs\.db|desktop\.ini|(\._|~\$|\.~lock\.|\.git).*")
_WHY_NOT_READ = {
    ".tar": "if it is a WebPlotDigitizer project, unpack its wpd.json and name it after the figure",
    ".dig": "Engauge's own documents are not read; export the curves as .csv",
}
_KINDS_READ = (
    "only images (.png, .jpg), tables (.csv, .tsv, .txt, .xlsx, .xls, .ods) and WebPlotDigitizer "
    "projects (.json) are read"
)


class Supplied(NamedTuple):
    """A user's file, with the figure, panel and series given by its name."""

    path: Path
    figure: Folder
    panel: str
    series: str

    @property
    def is_image(self) -> bool:
        return self.path.suffix.lower() in IMAGE_SUFFIXES


class Skipped(NamedTuple):
    """A file or folder that is not used."""

    path: Path
    reason: str


class Published(NamedTuple):
    """What a folder holds: images and files of points, and a sentence on each file not used."""

    by_figure: dict[Folder, list[Supplied]]
    skipped: list[str]


def scan(root: Path = Path("published")) -> Published:
    """Sort the user's files."""
    found = Published({}, [])
    for file in _scan_folder(root, root):
        if isinstance(file, Supplied):
            found.by_figure.setdefault(file.figure, []).append(file)
        else:
            sentence = f"{file.path} is skipped: {file.reason}."
            found.skipped.append(os.fsencode(sentence).decode(errors="replace"))
    return found


def files_for(figure: Folder, root: Path = Path("published")) -> list[Supplied]:
    """Return the user's images and files of points for one figure."""
    return scan(root).by_figure.get(figure, [])


def _scan_folder(folder: Path, root: Path) -> Iterator[Supplied | Skipped]:
    try:
        paths = sorted(folder.iterdir()) if folder.is_dir() else []
    except OSError as error:
        yield Skipped(folder, f"it cannot be read ({error.strerror})")
        return
    tables = {path.stem.lower(): path for path in paths if TABLE_NAME.fullmatch(path.name)}
    for path in paths:
        suffix = path.suffix.lower()
        if _SYSTEM_FILE.fullmatch(path.name) or path == root / "README.md":  # `init` writes it
            continue
        if path.name.startswith("."):
            yield Skipped(path, "its name starts with a dot, so it is hidden")
        elif path.is_dir():
            if path.is_symlink() and not (folder == root and path.name.lower() in papers()):
                yield Skipped(path, "a link to a folder is followed only if it is a paper's folder")
            else:
                yield from _scan_folder(path, root)
        elif suffix in IMAGE_SUFFIXES or TABLE_NAME.fullmatch(path.name):
            yield _named(path, root)
        elif suffix == ".json":
            yield _project(path, root, tables.get(path.stem.lower()))
        else:
            yield Skipped(path, _WHY_NOT_READ.get(suffix, _KINDS_READ))


def _project(path: Path, root: Path, export: Path | None) -> Supplied | Skipped:
    """Classify a .json file. A misnamed one is only skipped, as it may be an unrelated file."""
    if export:  # reading both would count each point twice
        return Skipped(path, f"{export.name} is taken to be its export, and is read instead")
    try:
        return _named(path, root)
    except InputError as error:
        return Skipped(path, str(error).removeprefix(f"{path}: ").rstrip("."))


def _named(path: Path, root: Path) -> Supplied:
    paper = path.parent.name.lower()
    if path.parent.parent != root or paper not in papers():
        raise InputError(f"{path}: must be in the folder of a paper; {suggest(paper, papers())}")
    figures = papers()[paper].figures
    for name in sorted(figures, key=len, reverse=True):
        if match := re.fullmatch(name + _AFTER_THE_FIGURE, path.stem, re.IGNORECASE):
            panel = (match["panel"] or "").upper()
            return Supplied(path, figures[name], panel, match["series"] or "")
    problem = "the name must start with a figure, as in fig2.csv, fig2A.csv or fig2A_prey.csv"
    raise InputError(f"{path}: {problem}; {suggest(path.stem, figures)}")


def points_in(files: Iterable[Supplied]) -> list[Point]:
    """Return the points of every table and project among the files."""
    return [point for file in files if not file.is_image for point in read_points(file)]


def points_hash(files: Iterable[Supplied]) -> str:
    """Return a hash of the points among the files. An invalid file raises an error."""
    return short_hash(ascii(points_in(files)).encode())


def image_hashes(files: Iterable[Supplied]) -> dict[str, str]:
    """Return the hash of every image among the files, by its path."""
    images = [file.path for file in files if file.is_image]
    return {str(path): short_hash(read_bytes(path, limits.IMAGE_BYTES)) for path in images}


def read_points(file: Supplied) -> list[Point]:
    """Read a file's points. Its name gives the panel and the series where its content does not."""
    read = read_project if file.path.suffix.lower() == ".json" else read_table_of_points
    points = read(file.path, file.series)
    if not points:
        raise InputError(f"{file.path}: contains no points")
    if len(points) > limits.DIGITISED_POINTS:
        raise InputError(f"{file.path}: exceeds the limit of {limits.DIGITISED_POINTS:,} points")
    return [
        point._replace(panel=point.panel or file.panel, series=point.series or file.series)
        for point in points
    ]
