"""Repeat one simulation with each parameter change in turn, and judge its claims again."""

import json

from patchselect.audit.verdicts import NOT_CONVERGED
from patchselect.core.errors import ConvergenceError
from patchselect.papers.catalogue import Folder
from patchselect.papers.claims import claims_of
from patchselect.pipeline.job import Job, Outputs
from patchselect.pipeline.runs import as_run, compute, load_runs


def main(job: Job) -> Outputs:
    paper, section = job.wildcards.paper, job.wildcards.section
    simulated = load_runs(*job.input.runs)
    claims = [claim for claim in claims_of(paper) if section in claim.sections]
    base, rows = simulated[section].params, []
    usual = {claim.id: claim.verdict(claim.finding(simulated)) for claim in claims}
    for edit in job.params.edits:
        ((key, value),) = edit.items()
        params = base.model_validate(base.model_dump() | edit)
        try:
            varied = simulated | {section: as_run(params, compute(Folder(paper, section), params))}
            results = []
            for claim in claims:
                finding = claim.finding(varied)
                results.append((claim.verdict(finding), finding.measured))
        except ConvergenceError as error:  # failure to converge is a result too
            results = [(NOT_CONVERGED, str(error))] * len(claims)
        trial = {"parameter": f"{paper}.{section}.{key}", "value": value}
        # `rests_on` must list each of our choices that changes the verdict, except the seed.
        must_be_listed = base.declared()[key].origin == "our choice" and key != "seed"
        for claim, (verdict, measured) in zip(claims, results, strict=True):
            moved = verdict not in (usual[claim.id], NOT_CONVERGED)
            unlisted = moved and must_be_listed and f"{section}.{key}" not in claim.rests_on
            found = {"verdict": verdict, "measured": measured, "unlisted": unlisted}
            rows.append({"id": claim.id, **trial, "usual": usual[claim.id], **found})
    return {job.output.trials: json.dumps({"trials": rows})}
