"""Fill a model's kernel cache by calling each of its kernels once."""

from patchselect.files.output import write
from patchselect.pipeline import job, warm_up


def compile_model(spec_file: str, marker: str) -> None:
    getattr(warm_up, job.read_spec(spec_file)["name"])()
    write(marker, "")


job.main(compile_model)
