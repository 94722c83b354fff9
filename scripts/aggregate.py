"""Reduce a simulation to the numbers that one figure draws."""

from patchselect.files.output import as_csv
from patchselect.papers.catalogue import Folder
from patchselect.pipeline.job import Job, Outputs
from patchselect.pipeline.runs import load_runs, summarise


def main(job: Job) -> Outputs:
    (run,) = load_runs(job.input.run).values()
    rows = summarise(Folder(job.wildcards.paper, job.wildcards.figure), run)
    return {job.output.summary: as_csv(rows.to_dict("list"))}
