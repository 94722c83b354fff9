"""The audit as CSV tables, a self-contained HTML report, and a Markdown gallery."""

import base64
import csv
import os
import re
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from patchselect.audit.verdicts import EVIDENCE, STATUSES, VERDICTS, WEIGHTS
from patchselect.core._output import as_csv
from patchselect.files._documents import flow
from patchselect.papers.catalogue import Folder
from patchselect.report.tally import tally

Audit = dict[str, Any]

_PREVIEW_ROWS = 8
_CLAIM_COLUMNS = (
    "id paper figure place claim criterion measured verdict gap note edited section evidence "
    "rests_on finding weight caveat conditions same_slip_as"
)


def render(template: str, **context: Any) -> str:
    """Fill a template. HTML is escaped always, and Markdown through the `md` filter."""
    environment = Environment(
        loader=PackageLoader("patchselect.report"),
        autoescape=lambda name: ".html" in str(name),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["md"] = lambda text: re.sub(r"([\\`*_|<>\[\]$&])", r"\\\1", text)
    environment.filters["embedded"] = lambda content: base64.b64encode(content).decode()
    return environment.get_template(template).render(
        verdicts=VERDICTS, evidence=EVIDENCE, statuses=STATUSES, weights=WEIGHTS, **context
    )


class Pages:
    """Renders the tables and pages. `described` maps each paper to its `Paper.describe()`."""

    def __init__(
        self,
        described: dict[str, Any],
        audits: list[Audit],
        images: Sequence[Path],
        summaries: Sequence[Path],
        data: Sequence[Path],
    ) -> None:
        self._described = described
        self._claims = [row for audit in audits for row in audit["claims"]]
        self._coverage = [row for audit in audits for row in audit["coverage"]]
        self._conclusions = [row for audit in audits for row in audit["conclusions"]]
        self._files = {
            (image.parent.name, image.stem): {"image": image, "summary": summary, "data": drawn}
            for image, summary, drawn in zip(images, summaries, data, strict=True)
        }
        self._papers = {audit["paper"]: self._paper(audit) for audit in audits}
        self._context = {
            "claims": self._claims,
            "tally": tally(self._claims, self._conclusions),
            "papers": self._papers,
        }

    def claims_table(self) -> str:
        """Return every claim as a row of CSV."""
        return _as_table(self._claims, _CLAIM_COLUMNS)

    def conclusions_table(self) -> str:
        """Return every conclusion as a row of CSV."""
        columns = "paper conclusion status claims qualification where support counterexample"
        return _as_table(self._conclusions, columns)

    def coverage_table(self) -> str:
        """Return every part of the papers, with the claims that evaluate it, as CSV."""
        return _as_table(self._coverage, "paper kind item content claims reason")

    def report(
        self, path: Path, comparisons: list[dict[str, Any]], **versions: dict[str, str]
    ) -> str:
        """Return the HTML report, with its figures and their data embedded."""
        from patchselect.report.sketches import draw_sketch  # slow: loads matplotlib

        helpers = {"preview": _preview, "draw_sketch": draw_sketch, "link": partial(_link, path)}
        return render(
            "report.html.j2", comparisons=comparisons, **versions, **helpers, **self._context
        )

    def gallery(self, path: Path) -> str:
        """Return the Markdown gallery. It omits library versions, because it is tracked by git."""
        return render("gallery.md.j2", link=partial(_link, path), **self._context)

    def claims_page(self, path: Path) -> str:
        """Return the Markdown list of a paper's claims. The folder of `path` names the paper."""
        return render(
            "claims.md.j2", link=partial(_link, path), paper=self._papers[path.parent.name]
        )

    def _paper(self, audit: Audit) -> dict[str, Any]:
        name, about = audit["paper"], self._described[audit["paper"]]
        parts = [
            part | _findings(audit, part) | self._files.get((name, part["name"]), {})
            for part in about["parts"]
        ]
        counted = tally(audit["claims"], audit["conclusions"])
        return audit | {"about": about, "parts": parts, "tally": counted}


def _as_table(rows: list[dict[str, Any]], columns: str) -> str:
    return as_csv({name: [row[name] for row in rows] for name in columns.split()})


def _findings(audit: Audit, part: dict[str, str]) -> dict[str, Any]:
    """Return the claims and the parameters of one figure or section."""
    claims = [row for row in audit["claims"] if (row["figure"] or row["section"]) == part["name"]]
    edits = audit["edits"][part["section"]]
    parameters = [
        {
            "name": name,
            "meaning": parameter.meaning,
            "origin": parameter.origin,
            "default": flow(parameter.value),
            "edited": _brief(flow(edits[name])) if name in edits else "",
        }
        for name, parameter in Folder(audit["paper"], part["section"]).parameters.declared().items()
    ]
    edited = [parameter for parameter in parameters if parameter["edited"]]
    return {"claims": claims, "parameters": parameters, "edited": edited}


def _link(page: Path, part: dict[str, str]) -> str:
    """Return a link from a page to a figure's folder."""
    folder = Path(part["folder"])
    return folder.as_uri() if folder.is_absolute() else os.path.relpath(folder, page.parent)


def _brief(text: str) -> str:
    return text if len(text) < 120 else f"{text[:60]} ... {text[-40:]}"


def _preview(path: Path) -> tuple[list[str], list[list[str]], int]:
    """Return a table's header, its first rows cut to five decimals, and its number of rows."""
    header, *rows = csv.reader(path.read_text(encoding="utf-8").splitlines())
    short = [[re.sub(r"(\.\d{5})\d+", r"\1", cell) for cell in row] for row in rows[:_PREVIEW_ROWS]]
    return header, short, len(rows)
