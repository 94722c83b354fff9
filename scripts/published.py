"""Gather the comparisons with published figures into one table and one page."""

import json

from patchselect.core._output import as_csv
from patchselect.pipeline.job import Job, Outputs
from patchselect.report.rendering import render

_COLUMNS = "paper figure panel series points largest_gap rms_gap verdict beyond_range"


def main(job: Job) -> Outputs:
    found = [json.loads(file.read_text()) for file in job.input.comparisons]
    rows = [figure | row for figure in found for row in figure["rows"]]
    return {
        job.output.table: as_csv({name: [row[name] for row in rows] for name in _COLUMNS.split()}),
        job.output.page: render("published.html.j2", comparisons=found, skipped=job.params.skipped),
    }
