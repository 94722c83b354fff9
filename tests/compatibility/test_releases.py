"""What was written for a release, or stored by it, keeps working. See README.md here."""

import json
import shutil
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pandas as pd
import pytest
import rasterio

from patchselect.audit._series import panels_of
from patchselect.comparison.matching import match_points
from patchselect.comparison.points import Point
from patchselect.files._documents import read_yaml
from patchselect.papers.catalogue import Folder
from patchselect.pipeline import config
from patchselect.pipeline.drawing import draw

RELEASES = sorted(file.parent for file in Path(__file__).parent.glob("*/program.py"))
SCENARIOS = [file for release in RELEASES for file in sorted(release.glob("examples/**/*.yaml"))]
FITS = sorted(Path(__file__).parent.glob("*/stored/fit"))
LATEST = Path(__file__).parent / "759aa93"
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)

# These say how exact a result is, and a later release may do better.
ACCURACIES = {"residual": 1e-10, "error": 1e-7}
# The releases took counting error for real fluctuation, so a census' estimates have been corrected.
CORRECTED = dict.fromkeys([".fit.strategy", ".fit.without_noise", ".long"], 0.03)
CORRECTED |= dict.fromkeys([".fit.interval", ".fit.low", ".fit.high"], 0.12)
CORRECTED |= dict.fromkeys([".fit.effect_low", ".fit.effect_high"], 0.05)


def assert_keeps(now, then, place=""):
    """Everything in `then` is in `now`, with numbers equal to six digits."""
    if isinstance(then, dict):
        for key, value in then.items():
            assert_keeps(now[key], value, f"{place}.{key}")
    elif isinstance(then, list):
        assert len(now) == len(then), place
        for new, old in zip(now, then, strict=True):
            assert_keeps(new, old, place)
    elif isinstance(then, float):
        slack = ACCURACIES.get(place.rpartition(".")[2], 1e-8)
        slack = CORRECTED.get(place, slack)
        assert now == pytest.approx(then, rel=1e-6, abs=slack, nan_ok=True), place
    else:
        assert now == then, place


def assert_files_kept(folder, stored):
    files = list(stored.iterdir())
    assert len(files) >= 2
    for file in files:
        now, then = map(_read, (folder / file.name, file))
        then.pop("patchselect", None)  # the version
        assert_keeps(now, then, file.name)


def _read(file):
    if file.suffix == ".csv":
        return pd.read_csv(file).to_dict("list")
    if file.suffix == ".tif":
        with rasterio.open(file) as raster:
            bands = dict(zip(raster.descriptions, raster.read().tolist(), strict=True))
            return bands | {"transform": list(raster.transform), "crs": str(raster.crs)}
    return json.loads(file.read_text("utf-8"))


@each_release
def test_a_program_prints_what_it_did(release):
    printed = subprocess.check_output([sys.executable, release / "program.py"])
    assert_keeps(json.loads(printed), _read(release / "program.json"))


@pytest.mark.parametrize("scenario", SCENARIOS, ids=lambda file: file.stem)
def test_a_scenario_gives_the_results_that_were_stored(cli, scenario):
    (release,) = set(RELEASES) & set(scenario.parents)
    assert cli("solve", scenario, "--out", "out").exit_code == 0
    assert_files_kept(Path("out"), release / "stored" / scenario.stem)


@each_release
def test_a_sweep_gives_the_results_that_were_stored(cli, release):
    assert cli("sweep", release / "examples/congestion.yaml", "--out", "out").exit_code == 0
    assert_files_kept(Path("out"), release / "stored/sweep")


@each_release
def test_a_config_opens_whole(release):
    loaded = config.load(config.folder_layers(release / "config"))
    for file in (release / "config").iterdir():
        for top, sections in read_yaml(file).items():
            for name, values in sections.items():
                section = loaded[top][name]
                assert section == type(section).model_validate(section.model_dump() | values)


@each_release
def test_a_build_keeps_its_claim_ids_columns_and_targets(built, release):
    names, results = _read(release / "names.json"), built.path / "results"
    assert set(names["claims"]) <= set(pd.read_csv(results / "audit/claims.csv").id)
    targets = {"all", "audit", "robustness"}
    for file, columns in names["columns"].items():
        assert set(columns) <= set(pd.read_csv(results / file).columns), file
        if file.endswith("summary.csv"):
            paper, figure, _ = file.split("/")
            targets |= {paper, f"audit_{paper}", f"{paper}_{figure}"}
    assert targets <= set(built.run("--list-target-rules").stdout.split())
    assert set(names.get("rules", ())) <= set(built.run("--list-rules").stdout.split())


@pytest.mark.parametrize("stored", FITS, ids=lambda fit: fit.parents[1].name)
def test_a_census_gives_the_results_that_were_stored(cli, stored):
    census = stored.parents[1] / "examples/census.csv"
    assert cli("fit", census, "--isolated", "--out", "out").exit_code == 0
    assert_keeps(_read(Path("out/result.csv")), _read(stored / "result.csv"), ".fit")
    assert cli("solve", stored / "scenario.yaml").exit_code == 0


def test_the_kit_keeps_its_names():
    for module, names in _read(LATEST / "names.json")["kit"].items():
        assert set(names) <= set(vars(import_module(module))), module


def test_digitised_files_can_name_the_panels_and_series_that_they_could(built):
    for figure, released in _read(LATEST / "names.json")["series"].items():
        folder = Folder(*figure.split("/"))
        summary = built.path / "results" / figure / "summary.csv"
        panels = panels_of(draw(folder, summary, folder.parameters()))
        for letter, names in released.items():
            for name in names:
                (match,) = match_points(panels, [Point(figure, letter, name, 0, 0)])
                assert match.series.name == name


@pytest.mark.slow
def test_a_paper_and_digitised_files_give_the_verdicts_that_were_stored(copy):
    for folder in ("papers", "published"):
        shutil.copytree(LATEST / folder, copy.path / folder)
    copy.build("audit_park", "published")
    # A gap is a fraction of the axes, which a later release may draw differently.
    for file, columns in {
        "park/claims.csv": "id verdict criterion measured evidence weight",
        "park/conclusions.csv": "conclusion status claims qualification",
        "published.csv": "paper figure panel series points verdict beyond_range",
    }.items():
        now = _read(copy.path / "results/audit" / file)
        then = _read(LATEST / "stored/build" / Path(file).name)
        assert set(then) <= set(now)
        assert_keeps(now, {name: then[name] for name in columns.split()}, file)
