"""A paper's claims and conclusions, gathered from its folders."""

import re
from collections.abc import Iterable
from dataclasses import replace
from importlib import import_module

from patchselect.audit.claims import Claim
from patchselect.audit.conclusions import Conclusion
from patchselect.audit.coverage import Item
from patchselect.core.errors import InputError, suggest
from patchselect.papers.catalogue import Folder, paper_file, papers


def claims_of(paper: str) -> list[Claim]:
    """Return the claims folder by folder, in the order written."""
    sections = papers()[paper].sections
    titles = [folder.title for folder in papers()[paper].folders.values()]
    known = _figures_named(*titles, *(item.name for item in contents_of(paper)))
    found: dict[str, Claim] = {}
    for folder in papers()[paper].folders.values():
        for claim in _written_in(folder):
            placed = replace(claim, paper=paper, figure=folder.name if folder.is_figure else "")
            where = f"{folder.file('claims')}: {claim.check.__name__}"
            if placed.id in found:
                raise InputError(f"{where}: another claim of this paper has that name")
            for name in claim.sections:
                if name not in sections:
                    raise InputError(f"{where}: {name} is not a section; {suggest(name, sections)}")
            for figure in _figures_named(*claim.cites):
                if figure not in known:
                    problem = f"it cites {figure}, which has no folder and is not in contents.py"
                    raise InputError(f"{where}: {problem}; {suggest(figure, known)}")
            found[placed.id] = placed
    repeats = [claim.same_slip_as for claim in found.values() if claim.same_slip_as]
    _require_claims(f"papers/{paper}: same_slip_as", repeats, found.values())
    return list(found.values())


def conclusions_of(paper: str) -> list[Conclusion]:
    """Return the CONCLUSIONS in a paper's conclusions.py, if it has one."""
    if not (file := paper_file(paper, "conclusions")):
        return []
    conclusions = import_module(f"{__package__}.{paper}.conclusions").CONCLUSIONS
    _require_claims(file, [name for each in conclusions for name in each.claims], claims_of(paper))
    return conclusions


def _require_claims(where: object, names: list[str], claims: Iterable[Claim]) -> None:
    known = [claim.check.__name__ for claim in claims]
    for name in names:
        if name not in known:
            raise InputError(f"{where}: there is no claim {name!r}; {suggest(name, known)}")


def _figures_named(*texts: str) -> list[str]:
    """Return the figures that some texts name, without panels: "Figure 4B" is "Fig. 4"."""
    numbers = re.findall(r"\bfig(?:ure)?s?\.? ?([a-z]?\d+)", "; ".join(texts), re.IGNORECASE)
    return [f"Fig. {number.upper()}" for number in dict.fromkeys(numbers)]


def _written_in(folder: Folder) -> list[Claim]:
    if not folder.has("claims"):
        return []
    return [value for value in vars(folder.module("claims")).values() if isinstance(value, Claim)]


def contents_of(paper: str) -> list[Item]:
    """Return the CONTENTS in a paper's contents.py, if it has one."""
    if not paper_file(paper, "contents"):
        return []
    return import_module(f"{__package__}.{paper}.contents").CONTENTS
