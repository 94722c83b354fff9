"""What a build shows while it runs, and that its closing words are true."""

import os
import pty
import subprocess

import pytest

from tests.checkout import Checkout

pytestmark = pytest.mark.slow

FAIL_ONCE = """
    import pathlib
    if not pathlib.Path("tried").exists():
        pathlib.Path("tried").touch()
        raise OSError("a passing fault")"""


def test_a_terminal_gets_a_bar_that_names_the_jobs(tmp_path):
    checkout, (screen, terminal) = Checkout(tmp_path, own_sources=False), pty.openpty()
    subprocess.run(["stty", "cols", "100", "rows", "24"], stdin=terminal, check=True)
    subprocess.run(
        checkout.command("holt_barfield_fig3"), cwd=tmp_path, stderr=terminal, check=True
    )
    shown = os.read(screen, 100_000).decode()
    assert "2/5 |" in shown and "aggregate holt_barfield_fig3" in shown and shown.count("\n") < 6


def test_a_job_that_succeeds_when_retried_is_no_failure(smith):
    smith.edit("papers/smith/fig1/simulate.py", "Table]:", "Table]:" + FAIL_ONCE)
    smith.build("smith_fig1", "--retries", "1")
    assert (smith.path / "tried").exists()
    assert "Remade: smith_fig1." in smith.said and "Failed" not in smith.said


def test_touching_remakes_nothing_and_hides_nothing(smith):
    edited = ["--config", "smith={fig1: {source_growth: 0.4}}"]
    smith.build("smith_fig1")
    before = smith.outputs()
    smith.build("smith_fig1", "--touch", *edited)
    assert smith.outputs() == before and "Remade: no figure." in smith.said
    assert "smith_fig1: source_growth changed from 0.5 to 0.4" in smith.said
    smith.build("smith_fig1", *edited)
    assert smith.outputs() != before and "Remade: smith_fig1." in smith.said


def test_a_failure_is_explained_even_when_quiet(smith):
    smith.edit("papers/smith/fig1/simulate.py", "Table]:", "Table]:" + FAIL_ONCE)
    done = smith.run("smith_fig1", "--quiet", "all")
    assert done.returncode and "Failed: simulate_smith_fig1\n  Error: a passing" in done.stderr
