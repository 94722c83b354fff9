"""Plant a fault in a copy of the package, simulate again, and see which verdicts change."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from patchselect.core._code_hash import CodeHashes
from patchselect.core._sources import ROOT
from patchselect.papers.catalogue import papers
from patchselect.papers.claims import claims_of
from patchselect.pipeline.runs import as_run, load_runs


class Fault(NamedTuple):
    """One wrong edit of one file of the package."""

    name: str
    file: str  # within src/patchselect, or starting with papers/
    right: str  # text that occurs once in it
    wrong: str
    sections: tuple[str, ...] | None = None  # to simulate again; by default all that import it

    def path(self, root=ROOT):
        return root / ("" if self.file.startswith("papers/") else "src/patchselect") / self.file


def faults_of(paper):
    return import_module(f"tests.mutants.{paper}").FAULTS


def changed_by(paper, fault, results):
    """Return the claims whose outcome the fault changes, with the old and new outcomes.

    A claim that merely becomes undecided does not count.
    """
    stored = load_runs(*results.glob(f"{paper}/*/run.npz"))
    usual = {claim.id: _outcome(claim.finding(stored)) for claim in claims_of(paper)}
    code, sections = CodeHashes(Path(os.devnull)), fault.sections
    if sections is None:
        sections = [
            name
            for name, folder in papers()[paper].sections.items()
            if fault.path() in code.with_imports(folder.file("simulate"))
        ]
    with tempfile.TemporaryDirectory() as scratch:
        for folder in ("src", "papers"):
            shutil.copytree(ROOT / folder, Path(scratch, folder))
        faulty = fault.path(Path(scratch))
        text = faulty.read_text("utf-8")
        assert text.count(fault.right) == 1, f"{fault.name}: the text must occur exactly once"
        faulty.write_text(text.replace(fault.right, fault.wrong), "utf-8")
        for bytecode in faulty.parent.glob("__pycache__/*.pyc"):
            bytecode.unlink()
        environment = os.environ | {"PYTHONPATH": f"{scratch}/src", "OPENBLAS_NUM_THREADS": "1"}
        command = [sys.executable, "-P", __file__, paper, results.resolve(), *sections]
        done = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, done.stderr
    now = json.loads(done.stdout.splitlines()[-1])
    return {
        name: [usual[name], outcome]
        for name, outcome in now.items()
        if outcome not in (usual[name], "undecided")
    }


def _outcome(finding):
    if finding.holds and finding.corrected:
        return "holds once corrected"
    return {True: "holds", False: "fails", None: "undecided"}[finding.holds]


def _judge_again(paper, results, *sections):
    """Print each claim's outcome. A crash is no verdict, so claims that meet one are left out."""
    runs, outcomes = load_runs(*Path(results).glob(f"{paper}/*/run.npz")), {}
    for name in sections:
        params = runs.pop(name).params
        try:
            tables = papers()[paper].sections[name].module("simulate").compute(params, 1)
        except Exception:
            continue
        runs[name] = as_run(params, tables)
    for claim in claims_of(paper):
        try:
            finding = claim.finding(runs)
        except Exception:
            continue
        if finding.criterion != "not applied":
            outcomes[claim.id] = _outcome(finding)
    print(json.dumps(outcomes))


if __name__ == "__main__":
    _judge_again(*sys.argv[1:])
