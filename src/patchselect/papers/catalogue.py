"""The papers and their figures, found by their folders.

Each folder of a paper is a figure, a section of the config with its simulation, or both.
docs/how-to/add-a-figure.md describes the files in it.
"""

import ast
import re
import sys
from collections.abc import Iterable, Mapping
from contextlib import redirect_stdout
from dataclasses import dataclass
from functools import cache, cached_property
from importlib import import_module, invalidate_caches
from pathlib import Path
from types import ModuleType
from typing import Any

from patchselect.audit.parameters import Section
from patchselect.core._sources import PAPER_FOLDERS, module_file, stage_files
from patchselect.core.errors import InputError, suggest
from patchselect.files.schema import validate


@dataclass(frozen=True)
class Folder:
    """The folder of one figure or section, with its files and metadata."""

    paper: str
    name: str

    @cached_property
    def path(self) -> Path:
        places = [Path(root, self.paper, self.name) for root in PAPER_FOLDERS]
        return next(filter(stage_files, places), places[0])

    @property
    def target(self) -> str:
        return f"{self.paper}_{self.name}"

    @property
    def title(self) -> str:
        """The name as a heading: "fig2" is "Figure 2", and "theory" is "Theory"."""
        capitalised = self.name[0].upper() + self.name[1:].replace("_", " ")
        return re.sub(r"^Fig(?=[\dA-Z])", "Figure ", capitalised)

    @cached_property
    def is_figure(self) -> bool:
        return self.has("plot") or self.has("aggregate")

    @cached_property
    def caption(self) -> str:
        """CAPTION in about.py, or else the docstring of plot.py, or else that of the parameters."""
        # Parsed and not imported, as matplotlib is slow to load.
        plot = ast.parse(self.file("plot").read_bytes() if self.is_figure else "")
        text = self._about.get("CAPTION") or ast.get_docstring(plot) or self.parameters.__doc__
        return " ".join(str(text).split())

    @property
    def threads(self) -> int:
        return self._about.get("THREADS", 1)

    @property
    def inputs(self) -> list[str]:
        """INPUTS in about.py: the files that the folder's code reads, from the working folder."""
        given = self._about.get("INPUTS", [])
        if not isinstance(given, list | tuple) or not all(isinstance(x, str | Path) for x in given):
            raise InputError(
                f"{self.file('about')}: INPUTS must be a list, as in ['data/rain.csv']"
            )
        return list(map(str, given))

    @cached_property
    def section(self) -> "Folder":
        """The folder with this one's parameters and simulation, which is usually itself."""
        return Folder(self.paper, self._about["SECTION"]) if "SECTION" in self._about else self

    @cached_property
    def parameters(self) -> type[Section]:
        module = _import_declarations(self.paper, self.section.name, "params")
        own = [
            value
            for value in vars(module).values()
            if isinstance(value, type) and value.__module__ == module.__name__
            if issubclass(value, Section)
        ]
        if len(own) != 1 or not own[0].__doc__:
            raise InputError(f"{module.__file__}: must define one Section, with a docstring")
        for name, field in own[0].model_fields.items():
            if not field.json_schema_extra:
                raise InputError(f"{module.__file__}: declare {name} with paper(...) or ours(...)")
        return own[0]

    def validated(self, values: Mapping[str, Any]) -> Section:
        """Return the parameters with these values, and the defaults for any others."""
        return validate(self.parameters, values, lambda _: "params", self.paper, self.section.name)

    def file(self, stem: str) -> Path:
        return paper_file(self.paper, self.name, stem) or self.path / f"{stem}.py"

    def has(self, stem: str) -> bool:
        return paper_file(self.paper, self.name, stem) is not None

    def module(self, stem: str) -> ModuleType:
        return import_module(f"{__package__}.{self.paper}.{self.name}.{stem}")

    @cached_property
    def _about(self) -> dict[str, Any]:
        return _about(self.paper, self.name)


@dataclass(frozen=True)
class Paper:
    """A paper's names, README and folders, with the numbered figures first."""

    short: str
    title: str
    citation: str
    readme: Path | None
    folders: dict[str, Folder]

    @property
    def figures(self) -> dict[str, Folder]:
        return {name: folder for name, folder in self.folders.items() if folder.is_figure}

    @property
    def sections(self) -> dict[str, Folder]:
        return {name: folder for name, folder in self.folders.items() if folder.section == folder}

    def files(self, stem: str) -> list[Path]:
        """Return the file of this name in each folder that has one."""
        return [folder.file(stem) for folder in self.folders.values() if folder.has(stem)]

    def describe(self) -> dict[str, Any]:
        """Describe the paper for the reports. Paths inside the working folder are made relative."""
        parts = [
            {
                "name": folder.name,
                "figure": folder.name if folder.is_figure else "",
                "section": folder.section.name,
                "title": folder.title,
                "caption": folder.caption,
                "folder": _from_here(folder.path),
            }
            for folder in self.folders.values()
        ]
        names = {"short": self.short, "title": self.title, "citation": self.citation}
        return names | {"readme": _from_here(self.readme) if self.readme else "", "parts": parts}


def _from_here(path: Path) -> str:
    return str(path).removeprefix(f"{Path.cwd()}/")


def search_first(*folders: Path) -> None:
    """Put `papers/` folders at the front of the search path. Their code will be run."""
    resolved = [str(folder.resolve()) for folder in folders if folder.is_dir()]
    PAPER_FOLDERS[:] = dict.fromkeys([*resolved, *PAPER_FOLDERS])
    invalidate_caches()
    papers.cache_clear()


@cache
def papers() -> dict[str, Paper]:
    """Return every paper by its folder's name. Folders with no figure or section are ignored."""
    found: dict[str, list[Path]] = {}
    for root in PAPER_FOLDERS:
        for folder in Path(root).glob("[!._]*/[!._]*/"):
            if stage_files(folder):
                found.setdefault(folder.parent.name, []).append(folder)
    return {name: _paper(name, found[name]) for name in sorted(found)}


def figures(*chosen: str) -> list[Folder]:
    """Return the figures of the chosen papers, or of all."""
    return [figure for name in chosen or papers() for figure in papers()[name].figures.values()]


def paper_file(*name: str) -> Path | None:
    """Return the file of a paper's module, such as ("coess", "contents"), if there is one."""
    return module_file(("patchselect", "papers", *name))


def require_plain_name(folder: Path) -> None:
    """Reject a folder whose name could not be imported or used in a target."""
    if not re.fullmatch(r"[A-Za-z]\w*", folder.name, re.ASCII):
        raise InputError(f"{folder}: name the folder with letters, digits and _, as in fig7")


def _paper(name: str, paths: Iterable[Path]) -> Paper:
    def order(path: Path) -> tuple[bool, str]:
        """Put the numbered figures first, and fig2 before fig10."""
        padded = re.sub(r"\d+", lambda number: number[0].zfill(9), path.name)
        return not path.name.startswith("fig"), padded

    folders = {}
    for path in sorted(paths, key=order):
        require_plain_name(path.parent)
        require_plain_name(path)
        folders[path.name] = Folder(name, path.name)
    about = _about(name)
    short = about.get("SHORT", name.replace("_", " ").title())
    readme = next(
        filter(Path.is_file, (Path(root, name, "README.md") for root in PAPER_FOLDERS)), None
    )
    paper = Paper(short, about.get("TITLE", short), about.get("CITATION", short), readme, folders)
    for folder in folders.values():
        _require_complete(folder, paper)
    return paper


def _about(*place: str) -> dict[str, Any]:
    return vars(_import_declarations(*place, "about")) if paper_file(*place, "about") else {}


def _import_declarations(*name: str) -> ModuleType:
    """Import a params.py or an about.py, and name the file if that fails."""
    try:
        with redirect_stdout(sys.stderr):  # another program may be reading ours, as after --dag
            return import_module(".".join([__package__, *name]))
    except Exception as error:
        file = paper_file(*name) or Path("papers", *name)
        raise InputError(f"{file}: {type(error).__name__}: {error}") from error


def _require_complete(folder: Folder, paper: Paper) -> None:
    """Reject a folder that lacks a required file."""
    section = folder.section.name
    if section not in paper.sections:
        hint = suggest(section, paper.sections)
        raise InputError(f"{folder.file('about')}: SECTION is {section!r}; {hint}")
    needed = ["params", "simulate"] if section == folder.name else ["plot"]
    for stem in needed + ["plot"] * folder.is_figure:
        if not folder.has(stem):
            raise InputError(
                f"{folder.path}: {stem}.py is missing; see docs/how-to/add-a-figure.md"
            )
