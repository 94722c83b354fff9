"""Judge one paper's claims, and record the parameters behind them."""

import json

from patchselect.audit.claims import claims_of
from patchselect.files.output import write
from patchselect.pipeline import job


def audit(output: str, spec_file: str, *run_files: str) -> None:
    paper, runs = job.read_spec(spec_file)["paper"], job.load_runs(*run_files)
    edits = {
        name: run.params.model_dump(include=set(run.params.edited())) for name, run in runs.items()
    }
    claims = [claim.judge(runs) | {"section": claim.sections[0]} for claim in claims_of(paper)]
    write(output, json.dumps({"paper": paper, "edits": edits, "claims": claims}))


job.main(audit)
