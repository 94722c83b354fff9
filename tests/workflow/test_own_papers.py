"""An author's own papers and figures, and the mistakes that an author makes."""

import shutil
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

from patchselect.core._sources import ROOT
from tests.checkout import Checkout
from tests.workflow.toy import PARAMS

pytestmark = pytest.mark.slow
FOLDER = "papers/smith/fig1"
RELEASED = ROOT / "tests/compatibility/4861d8c/papers"


def test_a_new_paper_builds_with_nothing_else_in_the_folder(cli):
    cli("new", "smith")
    assert (
        cli("reproduce", "smith_fig1").exit_code == cli("reproduce", "audit_smith").exit_code == 0
    )
    points = pd.read_csv("results/smith/fig1/summary.csv")
    # By Eq. 9, a sink that loses 0.1 is used once half the source's variance exceeds that.
    assert list(points.in_sink > 1e-9) == list(points.variance > 0.2)
    assert list(pd.read_csv("results/audit/smith/claims.csv").verdict) == ["reproduced"]
    assert "lives in the sink at the ESS" in Path("results/audit/smith/report.html").read_text()


@pytest.mark.parametrize("name", ["coess", "audit", "claims", "two words", "../up", "1st", ""])
def test_a_name_that_cannot_work_is_refused(cli, name):
    assert cli("new", name).exit_code == 2 and not list(Path().iterdir())


def test_a_paper_is_not_overwritten_and_solving_does_not_run_its_code(cli):
    cli("new", "smith")
    Path(FOLDER, "params.py").write_text("open('ran', 'w')")
    assert "exists already" in cli("new", "smith").stderr
    assert cli("solve", ROOT / "examples/community.yaml").exit_code == 0
    assert not Path("ran").exists()


def test_a_figure_needs_only_params_simulate_and_plot(smith):
    for optional in ("about.py", "fig1/claims.py"):
        (smith.path / "papers/smith" / optional).unlink()
    (smith.path / "papers/to read/2024").mkdir(parents=True)  # which is no paper
    assert "figures/smith/fig1.png" in smith.build("audit_smith")


@pytest.mark.parametrize("place", ["papers", "src/patchselect/papers"])
def test_folders_written_for_4861d8c_still_build(copy, place):
    if place != "papers":
        sources = Checkout(copy.path.with_name("sources")).path
        for folder in ("src", "papers"):
            shutil.copytree(sources / folder, copy.path / folder)
    checkout = Checkout(copy.path, own_sources=place != "papers")
    shutil.copytree(RELEASED, checkout.path / place, dirs_exist_ok=True)
    written = checkout.build("--config", "holt_barfield={fig7: {cycles: 2}}")
    assert {name for name in written if name.endswith(".png")} == {
        f"figures/{name}.png" for name in ("holt_barfield/fig7", "lee/fig1", "lee/fig2")
    }
    claims = pd.read_csv(checkout.path / "results/audit/claims.csv", index_col="id")
    assert set(claims.verdict[["lee.cost_of_noise", "holt_barfield.predator_persists"]]) == {
        "reproduced"
    }
    gallery = (checkout.path / "figures/README.md").read_text("utf-8")
    assert 'src="holt_barfield/fig7.png"' in gallery and "Density falls with" in gallery
    article = (checkout.path / "figures/holt_barfield/README.md").read_text("utf-8")
    assert f'href="../../{place}/holt_barfield/fig7"' in article
    assert "figures/holt_barfield/fig7.png" in (checkout.path / "codecheck.yml").read_text()


@pytest.mark.parametrize(
    ("file", "text", "message"),
    [
        ("simulate.py", None, "fig1: simulate.py is missing"),
        ("plot.py", "def plot(): ...", "plot.py: must define the function `draw`"),
        ("about.py", "SECTION = 'fig11'", "SECTION is 'fig11'"),
        ("claims.py", "def (", "claims.py, line 1"),
        ("params.py", "undefined", "params.py: NameError"),
    ],
)
def test_a_faulty_folder_is_named_before_anything_runs(smith, file, text, message):
    broken = smith.path / FOLDER / file
    broken.unlink() if text is None else broken.write_text(text)
    done = smith.run("-n")
    assert done.returncode == 2 and message in done.stderr and "Traceback" not in done.stderr


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("params.py", 'paper(0.5, "mean growth rate in the source")', "0.5", "with paper(...) or"),
        ("simulate.py", '{"points": table(', "{**table(", "compute must return tables"),
        ("claims.py", '"points"', '"point"', "has no table 'point'; did you mean 'points'"),
        ("claims.py", '"Fig. 1"', '"Figure 9B"', "it cites Fig. 9, which has no folder"),
    ],
)
def test_a_mistake_is_explained(smith, file, old, new, message):
    smith.edit(f"{FOLDER}/{file}", old, new)
    done = smith.run("audit_smith")
    assert done.returncode and message in done.stderr and "Traceback" not in done.stderr


def test_a_config_file_that_overrides_an_edit_to_params_is_pointed_out(smith):
    (smith.path / "config/smith.yaml").write_text("smith: {fig1: {source_growth: 0.5}}")
    assert "Note:" not in smith.run("smith_fig1", "-n").stdout
    smith.edit(f"{FOLDER}/params.py", "paper(0.5,", "paper(0.4,")
    smith.build("smith_fig1")
    note = "config/smith.yaml sets smith.fig1.source_growth to 0.5, in place of 0.4 in params.py"
    assert note in smith.said


def test_a_valid_value_that_leads_past_a_limit_is_named(smith):
    check = "Table]:\n    from patchselect.core.limits import require_at_most"
    check += "\n    require_at_most('points', len(p.variance), 21)"
    smith.edit(f"{FOLDER}/simulate.py", "Table]:", check)
    done = smith.run("smith_fig1", "--config", "smith={fig1: {variance: {points: 22}}}")
    assert "smith.fig1.variance: with this edit, points: 22 exceeds the limit" in done.stderr


def test_init_writes_a_config_that_gives_every_kind_of_value_back(toy):
    fields = """
    cap: Number | None = ours(None, "no cap")
    order: Literal[1, 2] = ours(1, "an order")
    flags: tuple[bool, ...] = ours([True, False], "two\\nflags")
    words: tuple[str, ...] = ours(["a, b", "", "#1", "007", "x: y", 'say "é"'], "awkward text")
    """
    toy.write("papers/toy/fig1/params.py", f"from typing import Literal{PARAMS}{fields}")
    init = [sys.executable, "-m", "patchselect", "init"]
    subprocess.run(init, cwd=toy.path, check=True, capture_output=True)
    assert "height: 3" in (toy.path / "config/toy.yaml").read_text("utf-8")
    toy.add_to_snakefile(after="print(config['toy']['fig1'])")
    done = toy.run("--list-rules")
    assert "'cap': None, 'order': 1" in done.stdout and "Note:" not in done.stderr
    toy.write("config/toy.yaml", "toy: {fig1: {cap: 5}}")
    done = toy.run("--list-rules", "--config", "toy={fig1: {cap: null, order: 2, flags: [false]}}")
    assert "'cap': None, 'order': 2, 'flags': [False]" in done.stdout
