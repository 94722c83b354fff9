"""What an edit reruns, found by running Snakemake on a copy of the project."""

import os
import shutil

import pandas as pd
import pytest

from tests.checkout import Checkout

PAPER = "holt_barfield"
SOURCES = f"src/patchselect/papers/{PAPER}"
FIGURES = ("fig2", "fig3", "fig4")


def drawn(*figures):
    return {f"figures/{PAPER}/{figure}.{kind}" for figure in figures for kind in ("png", "pdf")}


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
        "src/patchselect/forcing/kernel.py", "\nimport numpy", "\n# A remark.\nimport numpy"
    )
    checkout.edit(f"config/{PAPER}.yaml", "a2: 0.2 ", "a2: '2e-1' ")
    for source in checkout.path.glob("s*/**/*.py"):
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
    ("file", "old", "new"),
    [
        (f"{SOURCES}/plot.py", "Time, $t$", "Time"),
        ("src/patchselect/style.py", "#0072B2", "#0072B3"),
    ],
)
def test_plot_code_only_redraws(checkout, file, old, new):
    checkout.edit(file, old, new)
    assert checkout.build(PAPER) == drawn(*FIGURES)


def test_another_models_kernel_reruns_nothing_here(checkout):
    checkout.edit("src/patchselect/two_habitat/kernel.py", "_RARE = 1e-100", "_RARE = 1e-99")
    assert checkout.build(PAPER) == set()


def test_an_edit_in_another_file_reaches_a_cached_kernel(checkout):
    """The kernel has these column numbers compiled in; with a stale cache it would misread."""
    summary = checkout.path / f"results/{PAPER}/fig2/summary.csv"
    before, models = pd.read_csv(summary), "src/patchselect/forcing/models.py"
    checkout.edit(models, "GROWTH, IMMIGRATION = 3, 4", "GROWTH, IMMIGRATION = 4, 3")
    for old, new in [
        ("-self.m, 0]", "0, -self.m]"),
        ("self.r1, 0]", "0, self.r1]"),
        ("self.r2, self.I]", "self.I * 2, self.r2]"),
    ]:
        checkout.edit(models, old, new)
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
    checkout.edit("src/patchselect/forcing/averages.py", "_HALVINGS = 10", "_HALVINGS = 1")
    done = checkout.run(f"{PAPER}_fig2")
    assert done.returncode != 0 and "no periodic orbit" in done.stderr and not checkout.outputs()
