"""The whole build and its reruns on two cores, beside what Snakemake and imports alone cost."""

import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.measure import Row, Side, costs, process

ROOT = Path(__file__).parents[1]

# Stands in for every script: it makes the real job's imports, and saves an empty plot or file.
EMPTY_JOB = """
import re, sys
from importlib import import_module
from pathlib import Path
from patchselect.pipeline import job

def empty(*arguments):
    stage, files = Path(sys.argv[0]).stem, [Path(a) for a in arguments if "/" in a]
    paper = re.search(r"(?:simulate|aggregate|plot|audit)/(\\w+)", " ".join(arguments))
    if stage in ("aggregate", "plot", "audit"):
        import pandas
    if stage == "report":
        import patchselect.audit.pages
    elif paper:
        import_module(f"patchselect.papers.{paper[1]}.{stage.replace('audit', 'claims')}")
    for file in files:
        if stage == "plot" and file.suffix in (".png", ".pdf"):
            from patchselect import style
            file.write_bytes(style.render(style.panels()[0], file.suffix[1:]))
        elif not file.exists():
            file.touch()

job.main(empty)
"""


def _project(folder: Path) -> Path:
    for part in ("workflow", "scripts", "profiles", "config"):
        shutil.copytree(ROOT / part, folder / part)
    for file in ("Snakefile", "environment.yml"):
        shutil.copy(ROOT / file, folder)
    return folder


def _snakemake(folder: Path, **environment: str) -> Side:
    command = [sys.executable, "-m", "snakemake", "--cores", "2"]
    options = {"cwd": folder, "env": os.environ | environment, "stderr": subprocess.DEVNULL}
    _, seconds, megabytes = process(command, **options)
    return Side(seconds, None, megabytes)


def build() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as scratch:
        cold, warm, empty = (_project(Path(scratch, name)) for name in ("cold", "warm", "empty"))
        for script in (empty / "scripts").glob("*.py"):
            script.write_text(EMPTY_JOB)
        first, second, floor = (
            _snakemake(folder, NUMBA_CACHE_DIR=f"{scratch}/cache") for folder in (cold, warm, empty)
        )
    yield costs("Whole build, kernels cached", second, "empty jobs", floor, 2)
    yield costs("Whole build, cold cache", first, "empty jobs", floor, 4)


def rerun() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "Snakefile").write_text("rule all:\n    input: 'Snakefile'\n")
        project, edits = _project(Path(scratch, "project")), []
        _snakemake(project)
        config = project / "config/coess.yaml"
        text = config.read_text("utf-8")
        for variance in (2.7, 2.8, 2.9):
            config.write_text(
                text.replace("peak_variance: 3 ", f"peak_variance: {variance} "), "utf-8"
            )
            edits.append(_snakemake(project))
        idle, start = (
            min(_snakemake(folder) for _ in range(5)) for folder in (project, Path(scratch))
        )
    yield costs("Rerun after an edit to coESS Figure 3", min(edits), "Snakemake's start", start, 6)
    yield costs("Rerun with nothing to do", idle, "Snakemake's start", start, 1.5)
