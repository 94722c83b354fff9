"""Real jobs on a one-node Slurm. Run through `make test-slurm`, which starts one."""

import re
import subprocess
from pathlib import Path

import pandas as pd
import pytest

from patchselect.core._sources import ROOT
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


def test_jobs_finish_after_a_typo_is_saved_in_the_config(smith):
    config = smith.path / "config/smith.yaml"
    config.write_text("smith: {fig1: {variance: {stop: 0.5}}}")
    typo = f"Table]:\n    open({str(config)!r}, 'w').write('smith: {{fig1: {{varaince: 1}}}}')"
    smith.edit("papers/smith/fig1/simulate.py", "Table]:", typo)
    smith.build("smith_fig1", "--profile", "profiles/slurm")
    assert "varaince" in config.read_text() and "Remade: smith_fig1." in smith.said
    assert pd.read_csv(smith.path / "results/smith/fig1/summary.csv").variance.max() == 0.5


def test_a_failed_group_blames_the_job_that_failed(smith):
    smith.edit("papers/smith/fig1/plot.py", "Figure:", "Figure:\n    raise OSError('no ink')")
    grouped = ["--groups", "aggregate=drawing", "plot=drawing"]
    done = smith.run("smith_fig1", "--profile", "profiles/slurm", *grouped)
    assert done.returncode and "Failed: plot smith_fig1\n  Error: no ink" in done.stderr
    assert "Failed: aggregate" not in done.stderr and "Remade" not in done.stderr
