"""Gather a sweep's chunks into one table, one summary and one plot."""

from pathlib import Path

from patchselect.files.output import write_all
from patchselect.pipeline import job
from patchselect.scenario.sweep import gather


def sweep_gather(table: str, summary: str, plot: str, plan_file: str, chunks: str) -> None:
    files = [str(Path(plan_file).with_name(f"{chunk}.json")) for chunk in range(int(chunks))]
    contents = gather(job.read_spec(plan_file), files)
    write_all(dict(zip(map(Path, (table, summary, plot)), contents, strict=True)))


job.main(sweep_gather)
