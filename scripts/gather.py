"""Gather a sweep's chunks into one table, one summary and one plot."""

import json

from patchselect.pipeline.job import Job, Outputs
from patchselect.scenario.sweep import gather


def main(job: Job) -> Outputs:
    table, summary, plot = gather(json.loads(job.input.plan.read_text()), job.input.chunks)
    return {job.output.table: table, job.output.summary: summary, job.output.plot: plot}
