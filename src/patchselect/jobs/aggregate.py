"""Reduce a simulation to the numbers that one figure draws."""

from patchselect.files.output import as_csv, write
from patchselect.pipeline import job


def aggregate(spec_file: str, run_file: str, output: str) -> None:
    (run,) = job.load_runs(run_file).values()
    summary = job.stage(job.read_spec(spec_file), "aggregate")(run)
    write(output, as_csv(summary.to_dict("list")))


job.main(aggregate)
