"""The papers and their figures, found by their folders.

A paper is a folder whose about.py sets SHORT and CITATION, and whose contents.py lists what it
states. Each folder in it is a figure, a section of the config with its simulation, or both, and
holds these files. The last column says which folders need each.

    params.py      one subclass of Section               a section
    simulate.py    compute(params, threads) -> tables    a section
    aggregate.py   summarise(run) -> DataFrame           a figure
    plot.py        draw(summary, params) -> Figure       a figure
    about.py       CAPTION                               a figure
                   SECTION, whose simulation it draws    a figure that is not a section
                   THREADS, if several make it faster    optional
    claims.py      functions under @claim                optional
"""

import re
from dataclasses import dataclass
from functools import cache, cached_property
from importlib import import_module
from pathlib import Path
from types import ModuleType

from patchselect.audit.parameters import Section
from patchselect.errors import InputError, suggest

ENTRY_POINTS = {"simulate": "compute", "aggregate": "summarise", "plot": "draw"}
_HERE = Path(__file__).parent


@dataclass(frozen=True)
class Folder:
    """All that concerns one figure or section."""

    paper: str
    name: str

    @property
    def path(self) -> Path:
        return _HERE / self.paper / self.name

    @property
    def target(self) -> str:
        return f"{self.paper}_{self.name}"

    @property
    def title(self) -> str:
        """The name as a heading: "fig2" is "Figure 2", and "theory" is "Theory"."""
        capitalised = self.name[0].upper() + self.name[1:].replace("_", " ")
        return re.sub(r"^Fig(?=[\dA-Z])", "Figure ", capitalised)

    @property
    def is_figure(self) -> bool:
        return self.has("plot") or self.has("aggregate")

    @property
    def caption(self) -> str:
        return self._about.get("CAPTION") or str(self.parameters.__doc__)

    @property
    def threads(self) -> int:
        return self._about.get("THREADS", 1)

    @property
    def section(self) -> "Folder":
        """The folder with this one's parameters and simulation, which is usually itself."""
        return Folder(self.paper, self._about["SECTION"]) if "SECTION" in self._about else self

    @cached_property
    def parameters(self) -> type[Section]:
        module = self.section.module("params")
        own = [
            value
            for value in vars(module).values()
            if isinstance(value, type) and value.__module__ == module.__name__
            if issubclass(value, Section)
        ]
        if len(own) != 1 or not own[0].__doc__:
            raise InputError(f"{module.__file__}: must define one Section, with a docstring")
        return own[0]

    def file(self, stem: str) -> Path:
        return self.path / f"{stem}.py"

    def has(self, stem: str) -> bool:
        return self.file(stem).is_file()

    def module(self, stem: str) -> ModuleType:
        return import_module(f"{__package__}.{self.paper}.{self.name}.{stem}")

    @cached_property
    def _about(self) -> dict:
        return vars(self.module("about")) if self.has("about") else {}


@dataclass(frozen=True)
class Paper:
    """A paper's names, and its folders with the numbered figures first."""

    short: str
    citation: str
    folders: dict[str, Folder]

    @property
    def figures(self) -> dict[str, Folder]:
        return {name: folder for name, folder in self.folders.items() if folder.is_figure}

    @property
    def sections(self) -> dict[str, Folder]:
        return {name: folder for name, folder in self.folders.items() if folder.section == folder}


@cache
def papers() -> dict[str, Paper]:
    """Return every paper by its folder's name."""
    return {path.name: _paper(path) for path in _folders_in(_HERE)}


def figures(*chosen: str) -> list[Folder]:
    """Return the figures of the chosen papers, or of all."""
    return [figure for name in chosen or papers() for figure in papers()[name].figures.values()]


def _folders_in(path: Path) -> list[Path]:
    def order(folder: Path) -> tuple[bool, str]:
        """Put the numbered figures first, and fig2 before fig10."""
        padded = re.sub(r"\d+", lambda number: number[0].zfill(9), folder.name)
        return not folder.name.startswith("fig"), padded

    found = sorted({file.parent for file in path.glob("[!._]*/*.py")}, key=order)
    for folder in found:
        if not re.fullmatch(r"[A-Za-z]\w*", folder.name, re.ASCII):
            raise InputError(f"{folder}: name the folder with letters, digits and _, as in fig7")
    return found


def _paper(path: Path) -> Paper:
    has_about = (path / "about.py").is_file()
    about = vars(import_module(f"{__package__}.{path.name}.about")) if has_about else {}
    if not {"SHORT", "CITATION"} <= set(about):
        raise InputError(f"{path / 'about.py'}: a paper needs this file, with SHORT and CITATION")
    folders = {folder.name: Folder(path.name, folder.name) for folder in _folders_in(path)}
    paper = Paper(about["SHORT"], about["CITATION"], folders)
    for folder in folders.values():
        _require_whole(folder, paper)
    return paper


def _require_whole(folder: Folder, paper: Paper) -> None:
    """Refuse a folder that lacks a part of the convention."""
    section = folder.section.name
    if section not in paper.sections:
        hint = suggest(section, paper.sections)
        raise InputError(f"{folder.file('about')}: SECTION is {section!r}; {hint}")
    is_section = section == folder.name
    needed = ["params", "simulate"] if is_section else []
    if folder.is_figure or not is_section:
        needed += ["aggregate", "plot", "about"]
    for stem in needed:
        if not folder.has(stem):
            raise InputError(f"{folder.path}: {stem}.py is missing; see how to add a figure")
    if folder.is_figure and "CAPTION" not in folder._about:
        raise InputError(f"{folder.file('about')}: a figure needs a CAPTION")
