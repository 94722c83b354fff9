"""Judge one paper's claims and conclusions, and store the parameters behind them."""

import json

from patchselect.audit.conclusions import judge_conclusions, with_final_weight
from patchselect.audit.coverage import coverage
from patchselect.papers.claims import claims_of, conclusions_of, contents_of
from patchselect.pipeline.job import Job, Outputs
from patchselect.pipeline.runs import load_runs


def main(job: Job) -> Outputs:
    paper, simulated = job.wildcards.paper, load_runs(*job.input.runs)
    edits = {
        name: run.params.model_dump(include=set(run.params.edited()))
        for name, run in simulated.items()
    }
    claims, conclusions = claims_of(paper), conclusions_of(paper)
    rows = [with_final_weight(claim.judge(simulated), conclusions) for claim in claims]
    judged = {
        "paper": paper,
        "edits": edits,
        "claims": rows,
        "conclusions": judge_conclusions(paper, conclusions, rows),
        "coverage": coverage(paper, contents_of(paper), claims),
    }
    return {job.output.audit: json.dumps(judged)}
