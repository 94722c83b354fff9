"""Rank the readings (interpretations) of each paper by how many claims hold, and plot them."""

import json

from patchselect.charts import style
from patchselect.core._output import as_csv
from patchselect.pipeline.job import Job, Outputs
from patchselect.report.readings import draw, ranked


def main(job: Job) -> Outputs:
    trials = [row for file in job.input.reread for row in json.loads(file.read_text())["trials"]]
    readings = ranked(trials)
    return {
        job.output.table: as_csv(readings.to_dict("list")),
        job.output.image: style.render(draw(readings), "png"),
    }
