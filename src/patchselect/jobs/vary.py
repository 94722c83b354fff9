"""Repeat one simulation with each of some edits, and judge its claims again."""

import json

from patchselect.audit.claims import claims_of, verdict_of
from patchselect.errors import ConvergenceError
from patchselect.files.output import write
from patchselect.pipeline import job


def vary(output: str, spec_file: str, *run_files: str) -> None:
    spec, runs = job.read_spec(spec_file), job.load_runs(*run_files)
    section, simulate = spec["name"], job.stage(spec, "simulate")
    claims = [claim for claim in claims_of(spec["paper"]) if section in claim.sections]
    base, rows = runs[section].params, []
    usual = {claim.id: verdict_of(claim.finding(runs)) for claim in claims}
    for edit in spec["edits"]:
        ((key, value),) = edit.items()
        params = base.model_validate(base.model_dump() | edit)
        try:
            varied = runs | {section: job.as_run(params, simulate(params, 1))}
            findings = [claim.finding(varied) for claim in claims]
            results = [(verdict_of(finding), finding.measured) for finding in findings]
        except ConvergenceError as error:  # itself a finding about this variation
            results = [("did not converge", str(error))] * len(claims)
        trial = {"parameter": f"{spec['paper']}.{section}.{key}", "value": value}
        rows += [
            {"id": claim.id, **trial, "usual": usual[claim.id], "verdict": v, "measured": measured}
            for claim, (v, measured) in zip(claims, results, strict=True)
        ]
    write(output, json.dumps({"trials": rows}))


job.main(vary)
