"""Fill a model's kernel cache by calling each of its kernels once."""

from patchselect.core.compiled import always_compile
from patchselect.pipeline import warm_up
from patchselect.pipeline.job import Job, Outputs


def main(job: Job) -> Outputs:
    always_compile()
    getattr(warm_up, job.wildcards.model)()
    return {job.output.marker: ""}
