"""Computing a figure in this process, and finding where its second implementation disagrees."""

import io

from patchselect.audit._series import panels_of
from patchselect.audit._source_data import source_data
from patchselect.pipeline.drawing import draw
from patchselect.pipeline.runs import as_run, compute, summary_csv
from tests.independent.appearance import faults_in_appearance
from tests.independent.numbers import faults_in_numbers
from tests.independent.programs import expectations, program_of


def drawn(folder, run=None):
    """Draw a figure as the build does, from a stored run or else from a new one."""
    if run is None:
        params = folder.parameters()
        run = as_run(params, compute(folder.section, params))
    return draw(folder, io.StringIO(summary_csv(folder, run)), run.params)


def faults_in(folder, figure):
    """Return a sentence for each disagreement."""
    program, data = program_of(folder), source_data(figure)
    if hasattr(program, "rearranged"):
        data = program.rearranged(data)
    panels = {panel.letter: panel for panel in panels_of(figure)}
    faults = list(faults_in_appearance(figure, panels, program))
    if list(panels) == list(program.PANELS):
        checked = getattr(program, "CHECKED", ())
        faults += faults_in_numbers(data, panels, expectations(program), checked)
    if hasattr(program, "check") and not faults:
        faults += program.check(data, figure)
    return faults
