"""Finding the workflow, and the files behind modules and papers, without importing them."""

import os
import time
from collections.abc import Iterable
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]
# The workflow and the papers are inside the installed package, or else in the checkout.
ROOT = PACKAGE / "_bundle" if (PACKAGE / "_bundle").is_dir() else PACKAGE.parents[1]
SNAKEFILE = str(ROOT / "Snakefile")  # for the `module` directive of another workflow
# These two pages are within ROOT. `init` joins them into a guide to published/.
GUIDE = Path("docs/how-to/compare-with-the-paper.md")
SERIES_NAMES = Path("docs/reference/series.md")

# The search path of the package patchselect.papers. Earlier folders take precedence.
PAPER_FOLDERS = [str(ROOT / "papers"), str(PACKAGE / "papers")]

# The files of a figure's folder that the build itself imports.
STAGES = ("params", "simulate", "aggregate", "plot", "claims", "about")
IMPORTED_AT = time.time_ns()  # when this process began to import patchselect

# Files of these kinds are usually notes. One counts as an input only if a job is seen to read it.
_DOCUMENTS = ".md .markdown .txt .text .rst .org .tex .bib .pdf .doc .docx .odt .rtf .html .ipynb"

Name = tuple[str, ...]  # a dotted name, split at its dots
_PAPERS = ("patchselect", "papers")


def module_file(name: Name) -> Path | None:
    """Return the file that Python would run for a module or package of patchselect."""
    folders, file = [str(PACKAGE)], f"{PACKAGE}/__init__.py"
    for depth in range(1, len(name)):
        search_path = PAPER_FOLDERS if name[:depth] == _PAPERS else folders
        folders, file = _look_up(name[depth], search_path)
    return Path(file) if file else None


def _look_up(name: str, search_path: list[str]) -> tuple[list[str], str]:
    """Return a module's own search path and its file. A namespace package has no file."""
    stems = [f"{folder}/{name}" for folder in search_path]  # strings, as Paths are slow to create
    for stem in stems:
        if os.path.isfile(f"{stem}/__init__.py"):  # noqa: PTH113
            return [stem], f"{stem}/__init__.py"
        if os.path.isfile(f"{stem}.py"):  # noqa: PTH113
            return [], f"{stem}.py"
    return list(filter(os.path.isdir, stems)), ""


def package_of(file: Path) -> Name:
    """Return the package that holds a file, or () if it is not part of patchselect."""
    tops: dict[str, Name] = dict.fromkeys(PAPER_FOLDERS, _PAPERS)
    for folder, top in [*tops.items(), (str(PACKAGE), ("patchselect",))]:
        parts = Path(folder).parts
        if file.parts[: len(parts)] == parts:
            return top + file.parts[len(parts) : -1]
    return ()


def stage_files(folder: Path) -> list[Path]:
    """Return the files of a folder that the build imports. A figure's folder has some."""
    return [file for stem in STAGES if (file := folder / f"{stem}.py").is_file()]


def companions(folder: Path) -> list[Path]:
    """Return the files that the modules in a folder may read.

    In a paper, these are the files of the figure's folder, and the data files that the whole paper
    shares, apart from documents. In the library, they are the templates.
    """
    package = package_of(folder / "__init__.py")
    if package[:2] != _PAPERS or len(package) == 2:
        return _files_in(folder / "templates")
    paper = Path(*folder.parts[: len(folder.parts) - len(package) + 3])
    found = []
    for entry in _entries(paper):
        if entry.is_dir() and stage_files(entry):
            found += _files_in(entry) if folder.is_relative_to(entry) else []
        else:
            found += [file for file in _files_in(entry) if file.suffix != ".py"]
    return [file for file in found if file.suffix.lower() not in ("", *_DOCUMENTS.split())]


def _files_in(path: Path) -> list[Path]:
    if path.is_dir():
        return [file for entry in _entries(path) for file in _files_in(entry)]
    return [path] if path.is_file() else []


def _entries(folder: Path) -> list[Path]:
    """List a folder, without the caches and backups that Python and editors leave in it."""
    return [
        entry
        for entry in sorted(folder.iterdir())
        if not entry.name.startswith((".", "__pycache__", "~$")) and not entry.name.endswith("~")
    ]


def edited_since(files: Iterable[Path], nanoseconds: int) -> list[Path]:
    """Return the files that were written or removed after a time.

    This uses the time of the last status change (ctime), which restoring a file cannot set back.
    """
    return [file for file in files if not file.exists() or file.stat().st_ctime_ns > nanoseconds]
