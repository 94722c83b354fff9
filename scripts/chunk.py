"""Solve one chunk of a sweep."""

import json
from pathlib import Path
from typing import Any

from patchselect.pipeline.ledger import Outputs
from patchselect.scenario.sweep import solve_chunk


def make(told: dict[str, Any], plan: Path, points: Path) -> Outputs:
    return {points: solve_chunk(json.loads(plan.read_text()), told["chunk"])}
