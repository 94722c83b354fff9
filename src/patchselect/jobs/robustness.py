"""Count how often each verdict holds over seeds, and where it moves with our choices."""

from pathlib import Path

from patchselect.audit.robustness import outputs
from patchselect.files.output import write_all
from patchselect.pipeline import job


def robustness(trials: str, summary: str, page: str, *trial_files: str) -> None:
    rows = [row for file in trial_files for row in job.read_spec(file)["trials"]]
    write_all(dict(zip(map(Path, (trials, summary, page)), outputs(rows), strict=True)))


job.main(robustness)
