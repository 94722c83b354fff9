"""Draw one figure from its summary, and list the series in it."""

import json

import pandas as pd

from patchselect.audit.series import panels_of
from patchselect.charts.style import render
from patchselect.papers.catalogue import Folder
from patchselect.pipeline.job import Job, Outputs


def main(job: Job) -> Outputs:
    folder = Folder(job.wildcards.paper, job.wildcards.figure)
    params = folder.parameters.model_validate(job.params.parameters)
    figure = folder.module("plot").draw(pd.read_csv(job.input.summary), params)
    images = {job.output.png: render(figure, "png"), job.output.pdf: render(figure, "pdf")}
    names = {panel.letter: [each.name for each in panel.series] for panel in panels_of(figure)}
    return {**images, job.output.series: json.dumps(names)}
