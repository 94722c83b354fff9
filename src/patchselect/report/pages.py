"""The audit as a table, a self-contained page, and a gallery for a code host."""

import base64
import csv
import platform
import re
from collections import Counter
from importlib.metadata import version
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from patchselect.audit.verdicts import VERDICTS
from patchselect.files.output import as_csv
from patchselect.papers.catalogue import papers
from patchselect.pipeline.config import flow

Audit = dict[str, Any]

_PACKAGES = ("patchselect", "numpy", "scipy", "numba", "pandas", "matplotlib", "snakemake")
_PREVIEW_ROWS = 8


def render(template: str, **context: Any) -> str:
    """Fill a template. HTML is escaped always, and Markdown through the `md` filter."""
    environment = Environment(
        loader=PackageLoader("patchselect.audit"),
        autoescape=lambda name: ".html" in str(name),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["md"] = lambda text: re.sub(r"([\\`*_|<>\[\]$&])", r"\\\1", text)
    environment.filters["embedded"] = lambda path: base64.b64encode(path.read_bytes()).decode()
    return environment.get_template(template).render(verdicts=VERDICTS, **context)


def claims_table(audits: list[Audit]) -> str:
    """Return every claim as a row of CSV."""
    rows = [row for audit in audits for row in audit["claims"]]
    return as_csv({key: [row[key] for row in rows] for key in rows[0]})


def report(audits: list[Audit]) -> str:
    """Return the page, with its figures and their data inside it."""
    versions = {"Python": platform.python_version()} | {name: version(name) for name in _PACKAGES}
    return render("report.html.j2", versions=versions, preview=_preview, **_context(audits))


def gallery(audits: list[Audit]) -> str:
    """Return the Markdown gallery. It is tracked, so it names no versions."""
    return render("gallery.md.j2", **_context(audits))


def _context(audits: list[Audit]) -> dict[str, Any]:
    claims = [row for audit in audits for row in audit["claims"]]
    return {
        "claims": claims,
        "counts": Counter(row["verdict"] for row in claims),
        "papers": {audit["paper"]: _paper(audit) for audit in audits},
    }


def _paper(audit: Audit) -> dict[str, Any]:
    name, claims = audit["paper"], audit["claims"]
    paper = papers()[name]
    parts = [
        _part(audit, drawing.section, [row for row in claims if row["figure"] == figure])
        | {
            "figure": figure,
            "title": re.sub(r"^fig", "Figure ", figure).capitalize().replace(" d", " D"),
            "caption": drawing.caption,
            "image": Path(f"figures/{name}/{figure}.png"),
            "data": Path(f"results/{name}/{figure}/summary.csv"),
        }
        for figure, drawing in paper.figures.items()
    ]
    drawn = {drawing.section for drawing in paper.figures.values()}
    for section, model in paper.sections.items():
        rows = [row for row in claims if not row["figure"] and row["section"] == section]
        if rows or section not in drawn:
            about = {"figure": "", "title": section.capitalize(), "caption": model.__doc__}
            parts.append(_part(audit, section, rows) | about)
    counts = Counter(row["verdict"] for row in claims)
    return {"about": paper, "parts": parts, "counts": counts}


def _part(audit: Audit, section: str, claims: list[dict[str, str]]) -> dict[str, Any]:
    edits = audit["edits"][section]
    parameters = [
        {
            "name": name,
            "meaning": parameter.meaning,
            "origin": parameter.origin,
            "recorded": flow(parameter.value),
            "edited": _brief(flow(edits[name])) if name in edits else "",
        }
        for name, parameter in papers()[audit["paper"]].sections[section].record().items()
    ]
    edited = [parameter for parameter in parameters if parameter["edited"]]
    return {"section": section, "claims": claims, "parameters": parameters, "edited": edited}


def _brief(text: str) -> str:
    return text if len(text) < 120 else f"{text[:60]} ... {text[-40:]}"


def _preview(path: Path) -> tuple[list[str], list[list[str]], int]:
    header, *rows = csv.reader(path.read_text(encoding="utf-8").splitlines())
    short = [[re.sub(r"(\.\d{5})\d+", r"\1", cell) for cell in row] for row in rows[:_PREVIEW_ROWS]]
    return header, short, len(rows)
