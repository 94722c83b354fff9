"""Reduce a simulation to the numbers that one figure draws."""

from pathlib import Path
from typing import Any

from patchselect.files.output import as_csv
from patchselect.papers.catalogue import Folder
from patchselect.pipeline.ledger import Outputs
from patchselect.pipeline.runs import load_runs


def make(told: dict[str, Any], run: Path, summary: Path) -> Outputs:
    (simulated,) = load_runs(run).values()
    rows = Folder(told["paper"], told["name"]).module("aggregate").summarise(simulated)
    return {summary: as_csv(rows.to_dict("list"))}
