"""Judge one paper's claims, and record the parameters behind them."""

import json

from patchselect.audit.coverage import coverage
from patchselect.papers.claims import claims_of, contents_of
from patchselect.pipeline.job import Job, Outputs
from patchselect.pipeline.runs import load_runs


def main(job: Job) -> Outputs:
    paper, simulated = job.wildcards.paper, load_runs(*job.input.runs)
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
    return {job.output.audit: json.dumps(judged)}
