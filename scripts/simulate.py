"""Run one config section's simulation."""

from patchselect.papers.catalogue import Folder
from patchselect.pipeline.job import Job, Outputs
from patchselect.pipeline.runs import as_npz, compute


def main(job: Job) -> Outputs:
    section = Folder(**job.params.section)
    params = section.validated(job.params.parameters)
    return {job.output.run: as_npz(section, params, compute(section, params, job.threads))}
