"""Repeat one simulation under each reading of its paper, and judge its claims again.

A reading is one interpretation of the paper's methods. A paper lists them in readings.py, which
defines READINGS and `simplest`. Every section that has the parameters set by the readings must
define `recipes` in its simulate.py.
"""

import json
from collections.abc import Callable, Mapping
from importlib import import_module
from typing import Any

import pandas as pd

from patchselect.audit.claims import Claim
from patchselect.audit.parameters import Section
from patchselect.audit.run import Run
from patchselect.audit.verdicts import COMPUTED, NOT_CONVERGED
from patchselect.core.errors import ConvergenceError
from patchselect.core.results import Table
from patchselect.papers.catalogue import Folder
from patchselect.papers.claims import claims_of
from patchselect.pipeline.job import Job, Outputs

OUTCOMES = {True: "holds", False: "fails", None: "undecided"}


class TablesOnDemand(dict[str, pd.DataFrame]):
    """A section's tables, each simulated when a claim first reads it."""

    def __init__(self, recipes: Mapping[str, Callable[[], Table]]) -> None:
        self._recipes = recipes

    def __missing__(self, name: str) -> pd.DataFrame:
        self[name] = pd.DataFrame(self._recipes[name]())
        return self[name]


def main(job: Job) -> Outputs:
    section = Folder(job.wildcards.paper, job.wildcards.section)
    base = section.validated(job.params.parameters)
    simplest = import_module(f"patchselect.papers.{section.paper}.readings").simplest
    recipes = section.module("simulate").recipes
    claims = [claim for claim in claims_of(section.paper) if _tests_a_reading(claim, section.name)]
    judged: dict[str, list[dict[str, Any]]] = {}
    rows = []
    for reading in job.params.readings:
        edit = simplest(reading, base)  # equivalent readings are judged only once
        key = json.dumps(edit)
        if key not in judged:
            params = base.model_validate(base.model_dump() | edit)
            run = Run(params, TablesOnDemand(recipes(params, 1)))
            judged[key] = [_judge(claim, {section.name: run}) for claim in claims]
        about = {"paper": section.paper, "reading": reading, **_changes_from_default(reading, base)}
        rows += [about | row for row in judged[key]]
    return {job.output.trials: json.dumps({"trials": rows})}


def _tests_a_reading(claim: Claim, section: str) -> bool:
    """Return whether a claim can distinguish between readings.

    It must be about this section's simulation alone, and the paper must clearly make it.
    """
    return claim.sections == [section] and claim.evidence == COMPUTED and not claim.doubt


def _judge(claim: Claim, runs: dict[str, Run[Any]]) -> dict[str, Any]:
    try:
        finding = claim.finding(runs)
        outcome, measured = OUTCOMES[finding.holds], finding.measured
    except ConvergenceError as error:  # failure to converge is a result for this reading
        outcome, measured = NOT_CONVERGED, str(error)
    return {"id": claim.id, "figure": claim.figure, "outcome": outcome, "measured": measured}


def _changes_from_default(reading: dict[str, Any], params: Section) -> dict[str, str]:
    """Describe how a reading differs from the default, and whether it alters a published value."""
    declared = params.declared()
    changed = {name: value for name, value in reading.items() if value != declared[name].value}
    fitted = any(declared[name].origin == "paper" for name in changed)
    return {
        "changes": ", ".join(f"{name}: {value}" for name, value in changed.items()) or "as printed",
        "fidelity": "fitted" if fitted else "faithful",
    }
