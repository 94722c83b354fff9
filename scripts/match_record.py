"""Compare each figure's source data with the reference data shipped with this version."""

from pathlib import Path

from patchselect.audit._recorded import (
    DIFFERS,
    EDITED,
    MATCHES,
    TOLERANCE,
    UNRECORDED,
    recorded_file,
)
from patchselect.audit._source_data import largest_difference, read_source_data
from patchselect.core._output import as_csv
from patchselect.pipeline.job import Job, Outputs


def main(job: Job) -> Outputs:
    rows = [_match(file, job.params.edited) for file in job.input.data]
    names = ("paper", "figure", "status", "difference", "where")
    return {job.output.table: as_csv(dict(zip(names, zip(*rows, strict=True), strict=True)))}


def _match(file: Path, edited: list[str]) -> tuple[str, str, str, float | None, str]:
    paper, figure = file.parent.name, file.stem
    record = recorded_file(paper, figure)
    if not record.is_file():
        return paper, figure, UNRECORDED, None, ""
    size, where = largest_difference(read_source_data(file), read_source_data(record))
    status = MATCHES if size <= TOLERANCE else DIFFERS
    return paper, figure, EDITED if f"{paper}_{figure}" in edited else status, size, where
