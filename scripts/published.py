"""Gather the comparisons with published figures into one table and one page."""

import json
from pathlib import Path
from typing import Any

from patchselect.audit.report.pages import render
from patchselect.files.output import as_csv
from patchselect.pipeline.ledger import Outputs

_COLUMNS = "paper figure panel series points largest_gap rms_gap verdict beyond_range"


def make(told: dict[str, Any], comparisons: list[Path], table: Path, page: Path) -> Outputs:
    found = [json.loads(file.read_text()) for file in comparisons]
    rows = [figure | row for figure in found for row in figure["rows"]]
    return {
        table: as_csv({name: [row[name] for row in rows] for name in _COLUMNS.split()}),
        page: render("published.html.j2", comparisons=found),
    }
