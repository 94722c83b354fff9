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

# Stands in for patchselect.jobs: it makes the real job's imports, and saves an empty plot or file.
EMPTY_JOB = """
import json, os, sys
from importlib import import_module
from pathlib import Path

job, spec, *arguments = sys.argv[1:]
told = json.loads(Path(spec).read_text())["told"]
import_module(f"patchselect.jobs.{job}")
if job in ("aggregate", "judge"):
    import pandas
if job in ("simulate", "aggregate", "plot"):
    import_module(f"patchselect.papers.{told['paper']}.{told['name']}.{job}")
for file in (Path(each) for each in arguments if "/" in each):
    if job == "plot" and file.suffix in (".png", ".pdf"):
        from patchselect import style
        file.write_bytes(style.render(style.panels()[0], file.suffix[1:]))
    elif not file.exists():
        file.touch()
os._exit(0)
"""


def _project(folder: Path) -> Path:
    for part in ("workflow", "profiles", "config"):
        shutil.copytree(ROOT / part, folder / part)
    shutil.copy(ROOT / "Snakefile", folder)
    return folder


def _snakemake(folder: Path, **environment: str) -> Side:
    command = [sys.executable, "-m", "snakemake", "--cores", "2"]
    options = {"cwd": folder, "env": os.environ | environment, "stderr": subprocess.DEVNULL}
    _, seconds, megabytes = process(command, **options)
    return Side(seconds, None, megabytes)


def build() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as scratch:
        cold, warm, empty = (_project(Path(scratch, name)) for name in ("cold", "warm", "empty"))
        shutil.copytree(ROOT / "src", empty / "src")
        (empty / "src/patchselect/jobs/__main__.py").write_text(EMPTY_JOB)
        first, second = (
            _snakemake(each, NUMBA_CACHE_DIR=f"{scratch}/cache") for each in (cold, warm)
        )
        floor = _snakemake(empty, PYTHONPATH=str(empty / "src"))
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
