"""Ways in which an old result could pass as current."""

import errno
import fcntl
import shutil
import subprocess
import time

import pandas as pd
import pytest

from patchselect.pipeline.lock import take_lock

pytestmark = pytest.mark.slow
FOLDER = "papers/smith/fig1"
READ_A_NUMBER = """
    import pathlib
    number = float((pathlib.Path(__file__).parent / {!r}).read_text())"""
WAIT_FOR_THE_GATE = """
    import pathlib, time
    while not pathlib.Path("gate").exists():
        pathlib.Path("waiting").touch()
        time.sleep(0.05)"""


def summary(smith):
    return pd.read_csv(smith.path / "results/smith/fig1/summary.csv")


@pytest.mark.parametrize("name", ["number.csv", "data/number.txt", "number.py", "../shared.csv"])
def test_a_file_in_a_figures_folder_is_an_input(smith, name):
    file = smith.path / FOLDER / name
    file.parent.mkdir(exist_ok=True)
    smith.edit(f"{FOLDER}/simulate.py", "Table]:", "Table]:" + READ_A_NUMBER.format(name))
    smith.edit(f"{FOLDER}/simulate.py", "in_sink=in_sink", "in_sink=number")
    for number in (1, 2):
        file.write_text(str(number))
        assert "figures/smith/fig1.png" in smith.build("smith_fig1")
        assert set(summary(smith).in_sink) == {number}
    (smith.path / "papers/smith/README.md").write_text("Words about the paper.")
    assert smith.build("smith_fig1") == set()


def test_an_edit_to_a_papers_readme_remakes_only_its_article(smith):
    smith.build("audit_smith")
    (smith.path / "papers/smith/README.md").write_text("## Question\n\nWhere do voles live?\n")
    assert all(name.startswith("results/audit/smith/") for name in smith.build("audit_smith"))
    assert "Where do voles live?" in (smith.path / "results/audit/smith/report.html").read_text()


def test_what_was_made_from_code_edited_during_a_build_is_remade(smith):
    smith.edit(f"{FOLDER}/simulate.py", "Table]:", "Table]:" + WAIT_FOR_THE_GATE)
    options = {"cwd": smith.path, "env": smith.env, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(smith.command("smith_fig1"), **options) as build:
        while not (smith.path / "waiting").exists():
            assert build.poll() is None
            time.sleep(0.05)
        smith.edit(f"{FOLDER}/plot.py", "summary.in_sink", "-summary.in_sink")
        (smith.path / "gate").touch()
        said = build.communicate()[1]
    assert build.returncode == 0 and "plot.py was edited while it was being built" in said
    wrong = smith.outputs()["figures/smith/fig1.png"]
    smith.edit(f"{FOLDER}/plot.py", "-summary.in_sink", "summary.in_sink")
    assert "results/smith/fig1/run.npz" not in smith.build("smith_fig1")
    assert smith.outputs()["figures/smith/fig1.png"] != wrong and smith.build("smith_fig1") == set()


def test_the_cache_is_keyed_on_the_values_and_is_used(smith):
    (cache := smith.path / "cache").mkdir()
    smith.env["SNAKEMAKE_OUTPUT_CACHE"] = str(cache)
    entries = []
    for last in (1, 0.5, 1):
        values = f"smith={{fig1: {{variance: {{stop: {last}}}}}}}"
        smith.build("smith_fig1", "--cache", "aggregate", "--config", values)
        assert summary(smith).variance.max() == last
        entries.append(len(list(cache.glob("*.csv"))))
    assert entries == [1, 2, 2] and smith.build("smith_fig1", "--cache", "aggregate") == set()


def test_a_replaced_simulation_is_not_drawn(smith):
    smith.build("smith_fig1", "--config", "smith={fig1: {variance: {stop: 0.5}}}")
    run = smith.path / "results/smith/fig1/run.npz"
    shutil.copy2(run, smith.path / "older.npz")
    smith.build("smith_fig1")
    shutil.copy2(smith.path / "older.npz", run)
    smith.build("smith_fig1", "-R", "aggregate")
    assert summary(smith).variance.max() == 1


def test_a_file_system_without_locks_gets_a_warning(tmp_path, monkeypatch, capsys):
    def refuse(*_):
        raise OSError(errno.ENOLCK, "No locks available")

    monkeypatch.setattr(fcntl, "flock", refuse)
    with take_lock(tmp_path):
        assert "cannot lock" in capsys.readouterr().err
