"""Judge one paper's claims, and record the parameters behind them."""

import json
from pathlib import Path
from typing import Any

from patchselect.audit.coverage import coverage
from patchselect.papers.claims import claims_of, contents_of
from patchselect.pipeline.ledger import Outputs
from patchselect.pipeline.runs import load_runs


def make(told: dict[str, Any], runs: list[Path], audit: Path) -> Outputs:
    paper, simulated = told["paper"], load_runs(*runs)
    edits = {
        name: run.params.model_dump(include=set(run.params.edited()))
        for name, run in simulated.items()
    }
    claims = claims_of(paper)
    judged = {
        "paper": paper,
        "edits": edits,
        "claims": [claim.judge(simulated) for claim in claims],
        "coverage": coverage(paper, contents_of(paper), claims),
    }
    return {audit: json.dumps(judged)}
