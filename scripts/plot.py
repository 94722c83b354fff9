"""Draw one figure from its summary, and read its source data back from it."""

import json

from patchselect.audit._series import panels_of
from patchselect.comparison.traces import traces
from patchselect.papers.catalogue import Folder
from patchselect.pipeline.drawing import draw, files_of
from patchselect.pipeline.job import Job, Outputs


def main(job: Job) -> Outputs:
    folder = Folder(job.wildcards.paper, job.wildcards.figure)
    params = folder.validated(job.params.parameters)
    figure = draw(folder, job.input.summary, params)
    files = files_of(figure)
    names = {panel.letter: [each.name for each in traces(panel)] for panel in panels_of(figure)}
    return {
        job.output.png: files["png"],
        job.output.pdf: files["pdf"],
        job.output.data: files["csv"],
        job.output.series: json.dumps(names),
    }
