"""Run one config section's simulation."""

from pathlib import Path
from typing import Any

from patchselect.pipeline.ledger import Outputs
from patchselect.pipeline.runs import as_npz, folder_and_parameters


def make(told: dict[str, Any], run: Path, threads: int) -> Outputs:
    section, params = folder_and_parameters(told)
    return {run: as_npz(told, section.module("simulate").compute(params, threads))}
