"""The papers, found by their folders."""

from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from patchselect.papers.parameters import Section


class Drawing(NamedTuple):
    """A figure: the config section whose simulation it draws, and its caption."""

    section: str
    caption: str


@dataclass(frozen=True)
class Paper:
    """What a paper's about.py says of it."""

    short: str
    citation: str
    sections: dict[str, type[Section]]
    figures: dict[str, Drawing]
    threads: dict[str, int] = field(default_factory=dict)  # for sections that repay more than one


@cache
def papers() -> dict[str, Paper]:
    """Return every paper by its folder's name."""
    names = sorted(about.parent.name for about in Path(__file__).parent.glob("*/about.py"))
    return {name: import_module(f"patchselect.papers.{name}.about").PAPER for name in names}
