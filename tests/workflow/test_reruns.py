"""What an edit reruns, found by running Snakemake on a copy of the project."""

import os
import shutil
import sys
import time
from pathlib import Path

import pandas as pd
import pytest

from tests.checkout import Checkout

pytestmark = pytest.mark.slow
PAPER = "holt_barfield"
SOURCES = f"papers/{PAPER}"
FIGURES = ("fig2", "fig3", "fig4")


def drawn(*figures):
    kinds = ("png", "pdf", "csv")
    return {f"figures/{PAPER}/{figure}.{kind}" for figure in figures for kind in kinds}


def remade(*figures):
    files = ("run.npz", "summary.csv")
    return drawn(*figures) | {f"results/{PAPER}/{fig}/{file}" for fig in figures for file in files}


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    copy = Checkout(tmp_path_factory.mktemp("reruns"))
    copy.edit(f"config/{PAPER}.yaml", "points: 201", "points: 9")
    assert copy.build(PAPER) == remade(*FIGURES)
    return copy


def test_a_second_run_comments_touches_and_equal_values_rerun_nothing(checkout):
    checkout.edit(
        "src/patchselect/forcing/_steps.py", "\nimport numpy", "\n# A remark.\nimport numpy"
    )
    checkout.edit(f"config/{PAPER}.yaml", "a2: 0.2 ", "a2: '2e-1' ")
    for source in checkout.path.glob("[sp]*/**/*.py"):
        os.utime(source)
    assert checkout.build(PAPER, "--config", f"{PAPER}={{fig3: {{cycles: 3.0}}}}") == set()


@pytest.mark.parametrize("metadata", ["kept", "deleted"])
def test_a_parameter_reruns_only_its_figure(checkout, metadata):
    if metadata == "deleted":
        shutil.rmtree(checkout.path / ".snakemake")
    values = ["amplitude: 0.5 ", "amplitude: 0.4 "][:: 1 if metadata == "kept" else -1]
    checkout.edit(f"config/{PAPER}.yaml", *values)
    assert checkout.build(PAPER) == remade("fig3")


@pytest.mark.parametrize(
    ("file", "old", "new", "expected"),
    [
        (f"{SOURCES}/fig3/plot.py", "Time, $t$", "Time", drawn("fig3")),
        (f"{SOURCES}/fig3/simulate.py", ", 200", ", 100", remade("fig3")),
        (f"{SOURCES}/drawing.py", "Influx", "Inflow", drawn("fig2", "fig4")),
        ("src/patchselect/charts/style.py", "#0072B2", "#0072B3", drawn(*FIGURES)),
    ],
)
def test_code_reruns_only_what_uses_it(checkout, file, old, new, expected):
    checkout.edit(file, old, new)
    assert checkout.build(PAPER) == expected


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ([PAPER, "-R", f"{PAPER}_fig3"], remade("fig3")),
        (["-f", f"{PAPER}_fig3"], remade("fig3")),
        ([f"{PAPER}_fig3", "-R", "simulate"], remade("fig3")),
        ([f"{PAPER}_fig3", "-R", "plot"], drawn("fig3")),
        ([f"{PAPER}_fig3", "-R", "simulate", "--omit-from", "simulate"], set()),
        (
            [f"{PAPER}_fig3", "-R", "simulate", "--until", "simulate"],
            {f"results/{PAPER}/fig3/run.npz"},
        ),
    ],
)
def test_forcing_and_stopping(checkout, arguments, expected):
    assert checkout.build(*arguments) == expected
    checkout.build(PAPER)


def test_a_simulation_is_a_rule_that_takes_the_settings_of_its_stage(checkout):
    settings = ["--set-threads", "simulate=7", "--set-resources", "simulate:mem_mb=123"]
    shown = checkout.run("-n", "-f", f"{PAPER}_fig3", *settings).stdout
    assert f"rule simulate_{PAPER}_fig3:" in shown and "threads: 7" in shown and "=123" in shown
    assert f"simulate_{PAPER}_fig3" in checkout.run("--rulegraph", "dot").stdout
    assert "max_rss" in (checkout.path / f"results/benchmarks/{PAPER}/fig3.tsv").read_text()


@pytest.mark.parametrize(("library", "expected"), [("matplotlib", drawn), ("numba", remade)])
def test_an_upgrade_remakes_what_the_library_made(checkout, library, expected):
    record = checkout.path / f"src/{library}-99.dist-info"
    record.mkdir()
    (record / "METADATA").write_text(f"Name: {library}\nVersion: 99\n")
    assert checkout.build(f"{PAPER}_fig3") == expected("fig3")
    shutil.rmtree(record)
    checkout.build(PAPER)


def test_a_replaced_figure_is_remade(checkout):
    image = checkout.path / f"figures/{PAPER}/fig3.png"
    right = image.read_bytes()
    shutil.copy(image.with_stem("fig2"), image)
    assert checkout.build(PAPER) == drawn("fig3") and image.read_bytes() == right


def test_outputs_of_the_future_are_remade_after_an_edit(checkout):
    for name in [*remade("fig3"), *checkout.path.glob("results/.receipts/**/fig3.json")]:
        os.utime(checkout.path / name, (time.time() + 1e6,) * 2)
    shutil.rmtree(checkout.path / ".snakemake")
    checkout.edit(f"{SOURCES}/fig3/plot.py", '"Predator"', '"Predators"')
    assert checkout.build(PAPER) >= drawn("fig3")
    checkout.edit(f"config/{PAPER}.yaml", "cycles: 18", "cycles: 17")
    assert checkout.build(PAPER) == remade("fig3")


def test_a_dry_run_writes_nothing_and_says_why_a_job_would_run(checkout):
    def times():
        return {file: file.stat().st_mtime_ns for file in checkout.path.glob("[rf]*/**/*")}

    before, done = times(), checkout.run(PAPER, "-n", "--config", f"{PAPER}={{fig3: {{m: 2}}}}")
    assert f"{PAPER}_fig3: m changed from 1 to 2" in done.stdout
    assert times() == before and checkout.build(PAPER) == set()


def test_a_renamed_folder_and_another_launcher_rerun_nothing(checkout, tmp_path, monkeypatch):
    (tmp_path / "same env").symlink_to(sys.prefix)
    python = tmp_path / "same env" / Path(sys.executable).relative_to(sys.prefix)
    monkeypatch.setattr(sys, "executable", str(python))
    renamed = Checkout(checkout.path.rename(tmp_path / "renamed"))
    try:
        assert renamed.build(PAPER) == set()
    finally:
        renamed.path.rename(checkout.path)


@pytest.mark.parametrize("extra", [[], ["--verbose"]])
def test_a_build_from_a_notebook_with_no_home(checkout, extra):
    strange = {"MPLBACKEND": "module://matplotlib_inline.backend_inline", "HOME": "/dev/null"}
    usual = {name: value for name, value in checkout.env.items() if not name.startswith("XDG_")}
    assert checkout.build("-f", f"{PAPER}_fig3", *extra, env=usual | strange) == remade("fig3")
    assert (f"localrule simulate_{PAPER}_fig3:" in checkout.said) == ("--verbose" in extra)


def test_another_models_kernel_reruns_nothing_here(checkout):
    checkout.edit("src/patchselect/two_habitat/_kernel.py", "_RARE = 1e-100", "_RARE = 1e-99")
    assert checkout.build(PAPER) == set()


def test_an_edit_in_another_file_reaches_a_cached_kernel(checkout):
    """The kernels in circuits.py have this function compiled in."""
    summary = checkout.path / f"results/{PAPER}/fig2/summary.csv"
    before, influx = pd.read_csv(summary), "_term(terms, i, IMMIGRATION, s)"
    checkout.edit("src/patchselect/forcing/_steps.py", influx, f"2 * {influx}")
    assert checkout.build(PAPER) == remade(*FIGURES)
    unforced = pd.read_csv(summary).mean_predator[before.amplitude == 0]
    assert list(unforced) == pytest.approx([4] * len(unforced))  # Eq. 2 with twice the influx


def test_tracked_figures_alone_do_not_count_as_built(checkout):
    shutil.rmtree(checkout.path / "results")
    assert checkout.build(f"{PAPER}_fig3") == remade("fig3")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (
            [PAPER, "--config", f"{PAPER}={{fig3: {{amplitude: 2}}}}"],
            f"--config: {PAPER}.fig3.amplitude",
        ),
        ([PAPER, "--configfile", "twice.yaml"], "twice.yaml, line 2"),
        (["holt_barfeld"], "did you mean 'holt_barfield'"),
        ([f"figures/{PAPER}/fig33.png"], "did you mean 'fig3'"),
    ],
)
def test_bad_input_stops_before_anything_runs(checkout, arguments, message):
    (checkout.path / "twice.yaml").write_text(f"{PAPER}: {{fig3: {{cycles: 2}}}}\n" * 2)
    before, done = checkout.outputs(), checkout.run(*arguments)
    assert done.returncode != 0 and message in done.stderr and "Traceback" not in done.stderr
    assert checkout.outputs() == before


def test_an_unconverged_solve_fails_the_build_and_draws_nothing(tmp_path):
    checkout = Checkout(tmp_path)
    checkout.edit("src/patchselect/forcing/_orbit.py", "_HALVINGS = 12", "_HALVINGS = 3")
    done = checkout.run(f"{PAPER}_fig2")
    assert done.returncode != 0 and not checkout.outputs() and "CalledProcess" not in done.stderr
    failed, cause, log = done.stderr.splitlines()[-3:]
    assert failed == f"Failed: simulate_{PAPER}_fig2" and "Error: for the amplitudes" in cause
    assert log == f"  Log: results/logs/simulate/{PAPER}/fig2.log"
