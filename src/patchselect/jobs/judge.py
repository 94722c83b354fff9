"""Judge one paper's claims, and record the parameters behind them."""

import json
from pathlib import Path
from typing import Any

from patchselect.papers.claims import claims_of
from patchselect.pipeline.ledger import Outputs
from patchselect.pipeline.runs import load_runs


def make(told: dict[str, Any], runs: list[Path], audit: Path) -> Outputs:
    paper, simulated = told["paper"], load_runs(*runs)
    edits = {
        name: run.params.model_dump(include=set(run.params.edited()))
        for name, run in simulated.items()
    }
    claims = [claim.judge(simulated) | {"section": claim.sections[0]} for claim in claims_of(paper)]
    return {audit: json.dumps({"paper": paper, "edits": edits, "claims": claims})}
