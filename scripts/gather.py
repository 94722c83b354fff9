"""Gather a sweep's chunks into one table, one summary and one plot."""

import json
from pathlib import Path
from typing import Any

from patchselect.pipeline.ledger import Outputs
from patchselect.scenario.sweep import gather


def make(told: dict[str, Any], plan: Path, table: Path, summary: Path, plot: Path) -> Outputs:
    chunks = [plan.with_name(f"{chunk}.json") for chunk in range(told["chunks"])]
    contents = gather(json.loads(plan.read_text()), chunks)
    return dict(zip((table, summary, plot), contents, strict=True))
