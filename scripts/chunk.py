"""Solve one chunk of a sweep."""

import json

from patchselect.pipeline.job import Job, Outputs
from patchselect.scenario.sweep import solve_chunk


def main(job: Job) -> Outputs:
    plan = json.loads(job.input.plan.read_text())
    return {job.output.points: solve_chunk(plan, int(job.wildcards.chunk))}
