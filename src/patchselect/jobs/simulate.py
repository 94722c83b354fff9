"""Run one config section's simulation."""

from patchselect.pipeline import job


def simulate(spec_file: str, output: str, threads: str) -> None:
    spec = job.read_spec(spec_file)
    job.save_run(output, spec, job.stage(spec, "simulate")(job.parameters(spec), int(threads)))


job.main(simulate)
