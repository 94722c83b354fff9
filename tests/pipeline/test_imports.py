"""Imports run one way, and each job loads only what it needs."""

import subprocess
import sys

import pytest

from patchselect.papers.catalogue import papers

MODELS = ["community", "two_habitat", "forcing", "congestion"]


def stage(name):
    return [f"papers.{paper}.{name}" for paper in papers()] + ["pipeline.job"]


@pytest.mark.parametrize(
    ("modules", "unwanted"),
    [
        (MODELS, ["pandas", "matplotlib", "pydantic", "patchselect.papers"]),
        (stage("simulate"), ["matplotlib", "pandas"]),
        (stage("plot"), ["numba"]),
        (stage("aggregate") + stage("claims"), ["numba", "matplotlib"]),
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
