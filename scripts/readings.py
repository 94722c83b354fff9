"""Rank the readings (interpretations) of each paper by how many claims hold, and plot them."""

import json

from patchselect.audit.report.readings import draw, ranked
from patchselect.charts import style
from patchselect.files.output import as_csv
from patchselect.pipeline.job import Job, Outputs


def main(job: Job) -> Outputs:
    trials = [row for file in job.input.reread for row in json.loads(file.read_text())["trials"]]
    readings = ranked(trials)
    return {
        job.output.table: as_csv(readings.to_dict("list")),
        job.output.image: style.render(draw(readings), "png"),
    }
