"""Adding a figure, and importing the workflow into another."""

import os
import pty
import shutil
import subprocess
import sys

import pandas as pd
import pytest

from tests.checkout import Checkout

pytestmark = pytest.mark.slow

CLAIM = """
from patchselect.audit.claims import claim
from patchselect.audit.findings import above

@claim("Fig. 7", "The predator persists.")
def predator_persists(fig7):
    return above("its least density", fig7["path"].predator.min(), 0)
"""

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


def add_figure(checkout):
    paper = checkout.path / "src/patchselect/papers/holt_barfield"
    shutil.copytree(paper / "fig3", paper / "fig7", ignore=shutil.ignore_patterns("__pycache__"))
    (paper / "fig7/claims.py").write_text(CLAIM)
    return paper / "fig7"


def test_adding_a_figure_is_adding_a_folder(copy):
    shutil.copytree(Checkout(copy.path.with_name("sources")).path / "src", copy.path / "src")
    checkout = Checkout(copy.path)
    add_figure(checkout)
    written = checkout.build("--config", "holt_barfield={fig7: {cycles: 2}}")
    assert all("fig7" in name or "audit" in name or "README" in name for name in written)
    gallery = (checkout.path / "figures/README.md").read_text("utf-8")
    assert "holt_barfield/fig7.png" in gallery and "holt_barfield.predator_persists" in gallery
    assert "](../src/patchselect/papers/holt_barfield/fig7)" in gallery
    assert "figures/holt_barfield/fig7.png" in (checkout.path / "codecheck.yml").read_text()


@pytest.mark.parametrize(
    ("file", "text", "message"),
    [
        ("aggregate.py", None, "fig7: aggregate.py is missing"),
        ("plot.py", "def plot(): ...", "plot.py: must define the function `draw`"),
        ("about.py", "CAPTION = 'x'\nSECTION = 'fig33'", "did you mean 'fig3'"),
        ("claims.py", "def (", "claims.py, line 1"),
    ],
)
def test_a_breach_of_the_convention_is_named(tmp_path, file, text, message):
    checkout = Checkout(tmp_path)
    broken = add_figure(checkout) / file
    broken.unlink() if text is None else broken.write_text(text)
    done = checkout.run("-n")
    assert done.returncode == 2 and message in done.stderr and "Traceback" not in done.stderr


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


def test_a_terminal_gets_a_bar_that_names_the_jobs(tmp_path):
    checkout, (screen, terminal) = Checkout(tmp_path, own_sources=False), pty.openpty()
    subprocess.run(["stty", "cols", "100", "rows", "24"], stdin=terminal, check=True)
    subprocess.run(
        checkout.command("holt_barfield_fig3"), cwd=tmp_path, stderr=terminal, check=True
    )
    shown = os.read(screen, 100_000).decode()
    assert "2/5 |" in shown and "aggregate holt_barfield_fig3" in shown and shown.count("\n") < 6
