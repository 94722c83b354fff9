"""Each job loads only what it needs. `make lint` checks that imports run one way."""

import subprocess
import sys

import pytest

from patchselect.core._sources import ROOT
from patchselect.papers.catalogue import papers

MODELS = ["community", "two_habitat", "forcing", "congestion"]


def stage(name):
    folders = [folder for paper in papers().values() for folder in paper.folders.values()]
    return [f"papers.{each.paper}.{each.name}.{name}" for each in folders if each.has(name)]


@pytest.mark.parametrize(
    ("modules", "unwanted"),
    [
        (MODELS, ["pandas", "matplotlib", "pydantic", "patchselect.papers"]),
        ([*stage("simulate"), "scripts/simulate.py"], ["matplotlib", "pandas"]),
        ([*stage("plot"), "scripts/plot.py"], ["numba"]),
        ([*stage("aggregate"), *stage("claims"), "scripts/judge.py"], ["numba", "matplotlib"]),
        (["audit.claims"], ["patchselect.papers", "patchselect.report"]),
        (["cli", "pipeline.config", "pipeline.closing", "comparison.supplied"], ["numpy"]),
    ],
)
def test_imports(modules, unwanted):
    loads = [
        f"runpy.run_path({str(ROOT / name)!r})" if "/" in name else f"import patchselect.{name}"
        for name in modules
    ]
    code = "; ".join(["import runpy, sys", *loads, "print(*sys.modules)"])
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not set(unwanted) & set(loaded)
