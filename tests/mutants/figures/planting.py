"""Plant a fault in a copy of a figure's code, and see if its second implementation finds it."""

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
from tests.independent.__main__ import DISAGREES

# Every figure has a fault of each of these kinds, or a reason why that kind does not apply.
KINDS = SERIES, PANELS, COLUMN, SIGN, PARAMETER = (
    "two series swapped",
    "two panels or axes swapped",
    "a neighbouring column",
    "a sign flipped",
    "the wrong parameter",
)
OTHER = "another mistake"


class Fault(NamedTuple):
    """One wrong edit of one file of a paper."""

    figure: str
    kind: str
    file: str  # within the paper's folder
    right: str  # text that occurs once in it
    wrong: str


def plan_of(paper):
    """Return the module with a paper's FAULTS, and its NOT_APPLICABLE reasons by (figure, kind)."""
    return import_module(f"tests.mutants.figures.{paper}")


def outcome(folder, fault, results):
    """Return "found", "missed" or "crashed", and the first thing that the check said."""
    command = [sys.executable, "-m", "tests.independent", folder.target]
    simulating = [folder.section.file(stem) for stem in ("simulate", "params")]
    run = results / folder.paper / folder.section.name / "run.npz"
    original = ROOT / "papers" / folder.paper / fault.file
    if run.exists() and original not in CodeHashes(Path(os.devnull)).with_imports(*simulating):
        command += ["--run", run.resolve()]
    with tempfile.TemporaryDirectory() as papers:
        faulty = (
            shutil.copytree(ROOT / "papers" / folder.paper, Path(papers, folder.paper)) / fault.file
        )
        faulty.write_text(original.read_text("utf-8").replace(fault.right, fault.wrong), "utf-8")
        for bytecode in faulty.parent.glob("__pycache__/*.pyc"):
            bytecode.unlink()
        options = {"cwd": ROOT, "env": os.environ | {"OPENBLAS_NUM_THREADS": "1"}, "timeout": 900}
        done = subprocess.run(
            [*command, "--papers", papers], capture_output=True, text=True, **options
        )
    if done.returncode == DISAGREES:
        return "found", done.stdout.splitlines()[1].strip()
    return ("crashed", done.stderr.splitlines()[-1]) if done.returncode else ("missed", "")
