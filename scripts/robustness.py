"""Count how often each verdict holds across seeds, and list the choices that change it."""

import json

import pandas as pd

from patchselect.pipeline.job import Job, Outputs
from patchselect.report.robustness import outputs


def main(job: Job) -> Outputs:
    rows = [row for file in job.input.varied for row in json.loads(file.read_text())["trials"]]
    trials, summary, page = outputs(rows, pd.read_csv(job.input.readings), job.input.image)
    return {job.output.trials: trials, job.output.summary: summary, job.output.page: page}
