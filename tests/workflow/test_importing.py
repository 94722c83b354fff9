"""Importing the workflow into another."""

import subprocess
import sys

import pandas as pd
import pytest

pytestmark = pytest.mark.slow

IMPORTER = """
import patchselect

configfile: "config/own.yaml"

rule all:
    input: "theory/results/audit/milchtaich/report.html"

module ps:
    snakefile: patchselect.SNAKEFILE
    config: {**config, "milchtaich": {"fig1": {"generic_population": [1, 2, 3, 4]}}}
    prefix: "theory"

use rule * from ps as ps_*
"""


def test_another_workflow_can_import_this_one(tmp_path):
    (tmp_path / "config").mkdir()
    (tmp_path / "config/own.yaml").write_text("samples: [a, b]")
    (tmp_path / "Snakefile").write_text(IMPORTER)
    command = [sys.executable, "-m", "snakemake", "--cores", "2"]
    first, second = (subprocess.run(command, cwd=tmp_path, capture_output=True) for _ in range(2))
    assert first.returncode == 0 and b"Nothing to be done" in second.stderr, first.stderr
    edges = pd.read_csv(tmp_path / "theory/results/milchtaich/fig1/summary.csv")
    assert edges.query("case == 'generic'").abundance.sum() == pytest.approx(10)
    assert {each.name for each in tmp_path.iterdir()} == {
        ".snakemake",
        "Snakefile",
        "config",
        "theory",
    }


def test_stage_names_follow_the_importers_renaming(tmp_path):
    (tmp_path / "config").mkdir()
    (tmp_path / "config/own.yaml").write_text("samples: [a, b]")
    (tmp_path / "Snakefile").write_text(IMPORTER)
    command = [sys.executable, "-m", "snakemake", "-n", "--cores", "8", "ps_milchtaich_fig1"]
    command += ["--set-threads", "ps_simulate=7", "--until", "ps_simulate"]
    shown = subprocess.check_output(command, cwd=tmp_path, text=True)
    assert "threads: 7" in shown and "ps_simulate_milchtaich_fig1" in shown
    assert "ps_plot" not in shown
