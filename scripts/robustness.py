"""Count how often each verdict holds over seeds, and where it moves with our choices."""

import json
from pathlib import Path
from typing import Any

import pandas as pd

from patchselect.audit.report.robustness import outputs
from patchselect.pipeline.ledger import Outputs


def make(
    told: dict[str, Any],
    varied: list[Path],
    readings: Path,
    image: Path,
    trials: Path,
    summary: Path,
    page: Path,
) -> Outputs:
    rows = [row for file in varied for row in json.loads(file.read_text())["trials"]]
    contents = outputs(rows, pd.read_csv(readings), image)
    return dict(zip((trials, summary, page), contents, strict=True))
