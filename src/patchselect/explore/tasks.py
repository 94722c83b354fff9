"""What the worker process does for a page. A simulation is passed around as its run.npz."""

import io
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from patchselect.audit.findings import Finding
from patchselect.charts._plotting import figure_settings
from patchselect.comparison.overlay import overlay_files
from patchselect.comparison.supplied import files_for
from patchselect.core._blas import one_blas_thread
from patchselect.core._numba_internals import count_compilations
from patchselect.core.errors import InputError
from patchselect.explore.computed import (
    figure_folders,
    from_run,
    load_config,
    rendered,
    simulated,
)
from patchselect.explore.curves import PanelCurves, curves_of, draw_behind
from patchselect.papers.catalogue import Folder
from patchselect.papers.claims import claims_of
from patchselect.pipeline.drawing import files_of
from patchselect.pipeline.runs import load_runs


class Picture(NamedTuple):
    """A figure with the user's digitised points overlaid, and their gaps or an error message."""

    run: bytes
    png: bytes
    curves: list[PanelCurves]  # empty for a map or a diagram
    gaps: list[dict[str, Any]]
    problem: str


class Outcome(NamedTuple):
    """What the test of one claim found."""

    id: str
    says: str
    doubt: str
    verdict: str  # on the paper, and so meaningful only at the default values
    finding: Finding


def simulate(section: Folder, values: Mapping[str, Any]) -> bytes:
    return simulated(section, section.parameters.model_validate(values))


def draw(figure: Folder, values: Mapping[str, Any], behind: Sequence[PanelCurves]) -> Picture:
    """Compute and draw a figure, in front of some faint curves."""
    run = simulate(figure.section, values)
    drawn, gaps, problem = from_run(figure, run).plot(), [], ""
    with figure_settings():
        curves = curves_of(drawn)
        try:
            if files := files_for(figure):
                comparison = load_config()["published"]["comparison"].model_dump()
                gaps = overlay_files(drawn, files, comparison["digitising_error"])
        except InputError as error:
            problem = str(error)
        draw_behind(drawn, behind)
    return Picture(run, rendered(drawn, "png"), curves, gaps, problem)


def sections_needed(figure: Folder) -> list[Folder]:
    """Return the sections without a figure, such as proofs, that this figure's claims also read."""
    own = figure.section.name
    names = {
        name for each in claims_of(figure.paper) if own in each.sections for name in each.sections
    }
    sections = (Folder(figure.paper, name) for name in sorted(names - {own}))
    return [section for section in sections if not section.is_figure]


def judge(figure: Folder, stored: Sequence[bytes]) -> list[Outcome]:
    """Test each claim that reads this figure's simulation, and nothing but the runs given."""
    runs = load_runs(*map(io.BytesIO, stored))
    outcomes = []
    with one_blas_thread():
        for claim in claims_of(figure.paper):
            if figure.section.name in claim.sections and set(claim.sections) <= set(runs):
                found = claim.finding(runs)
                outcomes.append(
                    Outcome(claim.id, claim.says, claim.doubt, claim.verdict(found), found)
                )
    return outcomes


def file_of(figure: Folder, run: bytes, suffix: str) -> bytes:
    """Return the "png", "pdf" or "csv" that a build would write."""
    with figure_settings():
        return files_of(from_run(figure, run).plot())[suffix]


def start(compilations: Any) -> None:
    """Prepare a new process, and keep a shared value at the number of compilations under way."""
    count_compilations(compilations)
    figure_folders()  # so that the user's own papers are found
