import os
import subprocess
import sys
from pathlib import Path

import pytest

from patchselect.core._sources import ROOT


@pytest.mark.parametrize("command", [[], ["solve"], ["sweep"], ["reproduce"]])
def test_help_has_examples(cli, command):
    done = cli(*command, "--help")
    assert done.exit_code == 0 and "Example" in done.stdout


def test_version_and_misuse(cli):
    assert cli("--version").stdout.startswith("patchselect 0.")
    assert cli("reproduce", "--cores", "0").exit_code == cli("solve", "absent.yaml").exit_code == 2


def test_init_never_overwrites(cli):
    cli("init")
    Path("config/coess.yaml").write_text("mine")
    assert "Kept  config/coess.yaml" in cli("init").stdout
    assert Path("config/coess.yaml").read_text() == "mine"
    assert Path("examples/landscape/rates.csv").exists()


def test_reproduce_takes_a_local_config_and_a_file_in_utf_16(cli):
    Path("there/config").mkdir(parents=True)
    Path("there/config/mine.yaml").write_text("holt_barfield: {fig3: {frequency: 0.1}}")
    Path("more.yaml").write_text("holt_barfield: {fig3: {cycles: 2}}", encoding="utf-16")
    assert (
        cli("reproduce", "holt_barfield_fig3", "--configfile", "more.yaml", "-d", "there").exit_code
        == 0
    )
    last_row = Path("there/results/holt_barfield/fig3/summary.csv").read_text().splitlines()[-1]
    assert last_row.startswith("20.0,")


def solve_twice(**environment):
    command = [sys.executable, "-m", "patchselect", "solve", ROOT / "examples/two_habitat.yaml"]
    options = {"env": os.environ | environment, "capture_output": True, "text": True, "check": True}
    return [subprocess.run(command, **options).stderr for _ in range(2)]


def test_a_plot_is_made_from_a_notebook_with_no_home(tmp_path):
    scenario = ROOT / "examples/congestion.yaml"
    strange = {"MPLBACKEND": "module://matplotlib_inline.backend_inline", "HOME": "/dev/null"}
    command = [sys.executable, "-m", "patchselect", "solve", scenario, "--out", tmp_path]
    said = subprocess.run(command, env=os.environ | strange, capture_output=True, check=True).stderr
    assert (tmp_path / "result.png").exists() and b"Matplotlib created" not in said


def test_a_first_solve_says_that_it_compiles(tmp_path):
    assert ["Compiling" in said for said in solve_twice(NUMBA_CACHE_DIR=str(tmp_path))] == [
        True,
        False,
    ]


def test_it_works_with_nowhere_to_cache(tmp_path):
    (tmp_path / "file").touch()
    nowhere = {"NUMBA_CACHE_DIR": str(tmp_path / "file/cache")}
    said = solve_twice(NUMBA_CACHE_LOCATOR_CLASSES="UserProvidedCacheLocator", **nowhere)
    assert all("Compiling" in each and "Traceback" not in each for each in said)


def test_a_target_after_config_is_explained(cli):
    refused = cli("reproduce", "--config", "coess={fig3: {patches: 9}}", "coess_fig3", "-n")
    assert refused.exit_code == 2 and "put targets before it" in refused.output


def test_solving_does_not_overwrite_a_fit(cli):
    assert cli("fit", ROOT / "examples/census.csv", "--isolated", "--out", "f").exit_code == 0
    fitted = Path("f/result.csv").read_bytes()
    refused = cli("solve", "f/scenario.yaml", "--out", "f")
    assert refused.exit_code == 2 and "is the result of a fit" in refused.output
    assert Path("f/result.csv").read_bytes() == fitted
