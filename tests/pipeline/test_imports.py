"""Imports run one way, and each job loads only what it needs."""

import subprocess
import sys

import pytest

from patchselect.papers.catalogue import papers

MODELS = ["community", "two_habitat", "forcing", "congestion"]


def stage(name):
    folders = [folder for paper in papers().values() for folder in paper.folders.values()]
    return [f"papers.{each.paper}.{each.name}.{name}" for each in folders if each.has(name)]


@pytest.mark.parametrize(
    ("modules", "unwanted"),
    [
        (MODELS, ["pandas", "matplotlib", "pydantic", "patchselect.papers"]),
        ([*stage("simulate"), "jobs.simulate"], ["matplotlib", "pandas"]),
        ([*stage("plot"), "jobs.plot"], ["numba"]),
        ([*stage("aggregate"), *stage("claims"), "jobs.judge"], ["numba", "matplotlib"]),
        (["audit.claims"], ["patchselect.papers", "patchselect.audit.report"]),
        (["cli", "pipeline.plan"], ["numpy"]),
    ],
)
def test_imports(modules, unwanted):
    code = (
        "".join(f"import patchselect.{module};" for module in modules)
        + "import sys; print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not set(unwanted) & set(loaded)
