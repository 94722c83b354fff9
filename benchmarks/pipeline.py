"""Builds and reruns on two cores, beside the release's, by the CPU time of all their processes."""

import os
import re
import resource
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.measure import RELEASE, ROOT, Row, Side, costs, process, release

PAPERS = ("coess", "holt_barfield", "milchtaich", "schmidt", "schreiber")
RELEASED_KERNELS = [f"results/.compiled/{name}" for name in ("community", "forcing", "two_habitat")]
PEER = f"release {RELEASE}"


@dataclass(frozen=True)
class Project:
    """A workflow, the folder to run it in, and the variables to set for it."""

    snakefile: Path
    folder: Path
    variables: dict[str, str] = field(default_factory=dict)

    def make(self, *targets: str) -> Side:
        environment = os.environ | self.variables
        environment.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed package has its bytecode
        command = [sys.executable, "-m", "snakemake", *targets]
        command += ["--snakefile", str(self.snakefile), "--cores", "2"]
        before = _cpu_of_children()
        *_, megabytes = process(
            command, cwd=self.folder, env=environment, stderr=subprocess.DEVNULL
        )
        return Side(_cpu_of_children() - before, None, megabytes)

    def figures_then_all(self) -> tuple[Side, Side]:
        """Return the cost of the figures, and of the figures and all the rest together."""
        figures, rest = self.make(*PAPERS), self.make()
        megabytes = max(figures.megabytes, rest.megabytes)
        return figures, Side(figures.seconds + rest.seconds, None, megabytes)

    def figure_3_after_edit(self, peak_variance: float) -> tuple[Side, Side]:
        """Return the CPU time that it takes, and the time that the user waits."""
        config = self.folder / "config/coess.yaml"
        edited, found = re.subn(
            r"peak_variance: \S+", f"peak_variance: {peak_variance}", config.read_text("utf-8")
        )
        assert found == 1
        config.write_text(edited, "utf-8")
        started = time.perf_counter()
        cpu = self.make("coess_fig3")
        return cpu, cpu._replace(seconds=time.perf_counter() - started)


def _cpu_of_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def _project(source: Path, folder: Path, **variables: str) -> Project:
    """Return a project with nothing built, which runs the workflow and package in `source`."""
    shutil.copytree(source / "config", folder / "config")
    return Project(source / "Snakefile", folder, {"PYTHONPATH": str(source / "src"), **variables})


def build() -> Iterator[Row]:
    with TemporaryDirectory() as name:
        scratch, kernels = Path(name), f"{name}/kernels"
        cold = _project(ROOT, scratch / "cold", NUMBA_CACHE_DIR=kernels).make()
        ours = _project(ROOT, scratch / "ours", NUMBA_CACHE_DIR=kernels)
        figures, whole = ours.figures_then_all()

        _project(release(), scratch / "compiling").make(*RELEASED_KERNELS)
        old_figures, old_whole = _project(release(), scratch / "released").figures_then_all()

        trivial = Project(scratch / "Snakefile", scratch)
        trivial.snakefile.write_text("rule all:\n    input: 'Snakefile'\n")
        idle = min(ours.make() for _ in range(3))
        start = min(trivial.make() for _ in range(3))
    yield costs("The 24 figures, kernels cached", figures, PEER, old_figures, 0.7)
    yield costs("Whole build, kernels cached", whole, PEER, old_whole, 1)
    yield costs("Whole build, cold cache", cold, f"{PEER}, kernels cached", old_whole, 2.3)
    yield costs("Rerun with nothing to do", idle, "Snakemake's start", start, 1.5)


def rerun() -> Iterator[Row]:
    with TemporaryDirectory() as scratch:
        ours, released = (
            _project(ROOT, Path(scratch, "ours")),
            _project(release(), Path(scratch, "old")),
        )
        ours.make("coess_fig3")
        released.make("coess_fig3")
        new, old = [], []
        for peak_variance in (2.7, 2.8, 2.9):
            new.append(ours.figure_3_after_edit(peak_variance))
            old.append(released.figure_3_after_edit(peak_variance))
    for column, clock in enumerate(("CPU time", "time waited")):
        ours_least, old_least = (min(run[column] for run in runs) for runs in (new, old))
        case = f"Edit one parameter, get coESS Figure 3: {clock}"
        yield costs(case, ours_least, PEER, old_least, 0.7)
