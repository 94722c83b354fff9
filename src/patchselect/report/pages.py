"""The audit as CSV tables, as Markdown pages, and as an HTML report that stands alone."""

from functools import partial
from pathlib import Path
from typing import Any

from patchselect.core._output import as_csv
from patchselect.report.contents import arranged
from patchselect.report.media import Embedded, Linked, url_of
from patchselect.report.pictures import width_of
from patchselect.report.rendering import render
from patchselect.report.tally import tally

_CLAIM_COLUMNS = (
    "id paper figure place claim criterion measured verdict gap note edited section evidence "
    "rests_on finding weight caveat conditions same_slip_as outcome"
)


class Pages:
    """Renders the tables and pages.

    `described` maps each paper to its `Paper.describe()`, and `figures` is the folder of figures.
    """

    def __init__(
        self, described: dict[str, Any], audits: list[dict[str, Any]], figures: Path
    ) -> None:
        self._audits, self._figures = audits, figures
        self._papers = {
            audit["paper"]: arranged(audit, described[audit["paper"]], figures) for audit in audits
        }

    def claims_table(self) -> str:
        """Return every claim as a row of CSV."""
        return self._table("claims", _CLAIM_COLUMNS)

    def conclusions_table(self) -> str:
        """Return every conclusion as a row of CSV."""
        columns = "paper conclusion status claims qualification where support counterexample"
        return self._table("conclusions", columns)

    def coverage_table(self) -> str:
        """Return every part of the papers, with the claims that evaluate it, as CSV."""
        return self._table("coverage", "paper kind item content claims reason")

    def report(
        self, path: Path, comparisons: list[dict[str, Any]], versions: dict[str, str]
    ) -> str:
        """Return the HTML report. For one paper it is the article; for more, the gallery leads."""
        medium = Embedded(path)
        extras = {"comparisons": comparisons, "versions": versions}
        return medium.embed(self._render("report.html.j2", medium, self._papers, **extras))

    def gallery(self, path: Path) -> str:
        """Return the Markdown gallery. It omits library versions, because it is tracked by git."""
        return self._render("gallery.md.j2", Linked(path, self._figures), self._papers)

    def article(self, path: Path) -> str:
        """Return a paper's article in Markdown. The folder of `path` names the paper."""
        paper = {path.parent.name: self._papers[path.parent.name]}
        return self._render("article.md.j2", Linked(path, self._figures), paper)

    def summary(self, path: Path) -> str:
        """Return the few lines that stand in the project's README."""
        return self._render("summary.md.j2", Linked(path, self._figures), self._papers)

    def _render(
        self, template: str, medium: Linked | Embedded, papers: dict[str, Any], **extras: Any
    ) -> str:
        claims = [row for paper in papers.values() for row in paper["claims"]]
        conclusions = [row for paper in papers.values() for row in paper["conclusions"]]
        helpers = {"url_of": partial(url_of, page=medium.page), "width_of": width_of}
        counted = tally(claims, conclusions)
        return render(template, medium=medium, papers=papers, tally=counted, **helpers, **extras)

    def _table(self, kind: str, columns: str) -> str:
        rows = [row for audit in self._audits for row in audit[kind]]
        return as_csv({name: [row[name] for row in rows] for name in columns.split()})
