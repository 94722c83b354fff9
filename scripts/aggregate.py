"""Reduce a simulation to the numbers that one figure draws."""

from patchselect.papers.catalogue import Folder
from patchselect.pipeline.job import Job, Outputs
from patchselect.pipeline.runs import load_runs, summary_csv


def main(job: Job) -> Outputs:
    (run,) = load_runs(job.input.run).values()
    figure = Folder(job.wildcards.paper, job.wildcards.figure)
    return {job.output.summary: summary_csv(figure, run)}
