"""Real jobs on a one-node Slurm. Run through `make test-slurm`, which starts one."""

import re
import subprocess
from pathlib import Path

import pytest

from patchselect.core.bundle import ROOT
from tests.checkout import Checkout

pytestmark = pytest.mark.slurm


def completed_jobs():
    states = subprocess.check_output(["squeue", "--states=all", "--format=%T"], text=True)
    return len(re.findall("COMPLETED", states))


def test_a_sweep_gives_the_same_bytes(cli):
    scenario, before = ROOT / "examples/community.yaml", completed_jobs()
    assert cli("sweep", scenario, "--out", "local").exit_code == 0
    assert cli("sweep", scenario, "--out", "cluster", "--profile", "slurm").exit_code == 0
    assert completed_jobs() >= before + 4
    assert Path("cluster/sweep.csv").read_bytes() == Path("local/sweep.csv").read_bytes()


def test_a_paper_gives_the_same_bytes(tmp_path):
    local, cluster = (Checkout(tmp_path / name, own_sources=False) for name in ("local", "cluster"))
    before = completed_jobs()
    local.build("holt_barfield")
    cluster.build("holt_barfield", "--profile", "profiles/slurm")
    assert completed_jobs() >= before + 10 and cluster.outputs() == local.outputs()
