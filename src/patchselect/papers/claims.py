"""A paper's claims, gathered from its folders."""

from dataclasses import replace
from importlib import import_module
from importlib.util import find_spec

from patchselect.audit.claims import Claim
from patchselect.audit.coverage import Item
from patchselect.errors import InputError, suggest
from patchselect.papers.catalogue import Folder, papers


def claims_of(paper: str) -> list[Claim]:
    """Return the claims folder by folder, in the order written."""
    sections = papers()[paper].sections
    found: dict[str, Claim] = {}
    for folder in papers()[paper].folders.values():
        for claim in _written_in(folder):
            placed = replace(claim, paper=paper, figure=folder.name if folder.is_figure else "")
            where = f"{folder.file('claims')}: {claim.check.__name__}"
            if placed.id in found:
                raise InputError(f"{where}: another claim of this paper has that name")
            for name in claim.sections:
                if name not in sections:
                    raise InputError(f"{where}: {name} is no section; {suggest(name, sections)}")
            found[placed.id] = placed
    return list(found.values())


def _written_in(folder: Folder) -> list[Claim]:
    if not folder.has("claims"):
        return []
    return [value for value in vars(folder.module("claims")).values() if isinstance(value, Claim)]


def contents_of(paper: str) -> list[Item]:
    """Return the CONTENTS in a paper's contents.py, if it has one."""
    name = f"{__package__}.{paper}.contents"
    return import_module(name).CONTENTS if find_spec(name) else []
