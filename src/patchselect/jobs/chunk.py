"""Solve one chunk of a sweep."""

from patchselect.pipeline import job
from patchselect.scenario.sweep import solve_chunk


def sweep_chunk(plan_file: str, chunk: str, output: str) -> None:
    solve_chunk(job.read_spec(plan_file), int(chunk), output)


job.main(sweep_chunk)
