"""Draw one figure from its summary, and read its source data back from it."""

import json

from patchselect.audit._series import panels_of
from patchselect.audit._source_data import source_data
from patchselect.charts.style import render
from patchselect.comparison.traces import traces
from patchselect.core._output import as_csv
from patchselect.papers.catalogue import Folder
from patchselect.pipeline.drawing import draw
from patchselect.pipeline.job import Job, Outputs


def main(job: Job) -> Outputs:
    folder = Folder(job.wildcards.paper, job.wildcards.figure)
    params = folder.parameters.model_validate(job.params.parameters)
    figure = draw(folder, job.input.summary, params)
    images = {job.output.png: render(figure, "png"), job.output.pdf: render(figure, "pdf")}
    names = {panel.letter: [each.name for each in traces(panel)] for panel in panels_of(figure)}
    return {
        **images,
        job.output.data: as_csv(source_data(figure).to_dict("list")),
        job.output.series: json.dumps(names),
    }
