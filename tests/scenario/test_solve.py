import csv
import json
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

from patchselect import Community, solve
from patchselect.core._sources import ROOT
from patchselect.scenario.load import load

EXAMPLES = sorted((ROOT / "examples").rglob("*.yaml"))
BASE = "species: [fox]\npatches: [a, b, c]\ngrowth: {fox: [1, 0.6, 0.2]}\ninteraction: -0.1\n"


def solved(cli, text):
    Path("s.yaml").write_text(text, encoding="utf-8")
    done = cli("solve", "s.yaml", "--out", "out")
    assert done.exit_code == 0, done.output
    return json.loads(Path("out/result.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_each_example_solves(cli, example):
    done = cli("solve", example, "--out", "out")
    record = json.loads(Path("out/result.json").read_text(encoding="utf-8"))
    with Path("out/result.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert done.exit_code == 0 and record["format"] == 1
    assert [row["species"] for row in rows] == record["table"]["species"]
    assert rows[0]["species"] in done.stdout
    assert Path("out/result.png").read_bytes().startswith(b"\x89PNG")


APART = abs(np.subtract.outer(range(3), range(3)))
SERIES = np.array([[1, 0.5, 0], [-1, 0, 0.2], [0.5, -1, 0], [0, 0.3, -0.4]])


@pytest.mark.parametrize(
    ("noise", "covariance"),
    [
        ("{variance: {fox: {c: 3, a: 1, b: 2}}}", np.diag([1, 2, 3])),
        ("{structure: correlated, variance: 1, correlation: 0.3}", 0.3 + 0.7 * np.eye(3)),
        ("{structure: ar1, variance: 2, correlation: 0.5}", 2 * 0.5**APART),
        (
            "{structure: regions, variance: 1, regions: [n, s, n], "
            "correlation: {fox: {n: 0.4, s: 0}}}",
            np.eye(3) + 0.4 * (APART == 2),
        ),
        (
            "{structure: distance, variance: 1, length: 10, coordinates: [[0, 0], [3, 4], [6, 8]]}",
            np.exp(-APART / 2),
        ),
        ("{structure: covariance, covariance: matrix.csv}", [[1, 0.2, 0], [0.2, 2, 0], [0, 0, 1]]),
        ("{structure: series, series: series.csv, interval: 2}", 2 * np.cov(SERIES.T)),
    ],
)
def test_each_form_of_noise_means_what_it_says(cli, noise, covariance):
    Path("matrix.csv").write_text("patch,a,b,c\na,1,0.2,0\nb,0.2,2,0\nc,0,0,1\n")
    rows = (f"{t},{'abc'[l]},{value}\n" for (t, l), value in np.ndenumerate(SERIES))
    Path("series.csv").write_text("time,patch,growth\n" + "".join(rows))
    expected = solve(Community([[1, 0.6, 0.2]], [[-0.1]], covariance))
    assert_allclose(solved(cli, f"{BASE}noise: {noise}")["table"]["strategy"], expected.strategy[0])


def test_awkward_names_stay_text(cli):
    names = ["NA", "001", "Étang", "=1+1", "<b>", "$x_$", "no", "_a"]
    text = f"species: ['$y^$']\npatches: [{', '.join(names)}]\ngrowth: 1\ninteraction: -1\n"
    assert solved(cli, text)["table"]["patch"] == names
    with Path("out/result.csv").open(encoding="utf-8") as file:
        assert [row["patch"] for row in csv.DictReader(file)] == [
            n.replace("=", "'=") for n in names
        ]


def test_absence_and_ties_are_stated(cli):
    text = "species: [a, b, c]\npatches: [x]\ngrowth: {a: 1, b: 1, c: 0.5}\ninteraction: -1\n"
    record = solved(cli, text)
    assert (record["cannot_persist"], record["uniqueness"]) == (["c"], "not unique")


def test_an_unstable_solution_has_its_own_exit_code(cli):
    rows = "a: {a: -1, b: -.5, c: -3}, b: {a: -3, b: -1, c: -.5}, c: {a: -.5, b: -3, c: -1}"
    Path("s.yaml").write_text(
        f"species: [a, b, c]\npatches: [x]\ngrowth: 1\ninteraction: {{{rows}}}"
    )
    done = cli("solve", "s.yaml")
    assert done.exit_code == 3 and "not a coESS" in done.stdout


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (BASE.replace("growth", "growht"), "growht: unknown key; did you mean 'growth'"),
        (BASE + "noise: {varience: 1}", "noise.varience: unknown key; did you mean 'variance'"),
        (BASE + "noise: {variance: 1, correlation: 0.5}", "did you mean `structure: correlated"),
        (BASE + "noise: {variance: [1, 2, 3]}", "name each species"),
        (BASE + "noise: {variance: -1}", "noise.variance.fox.a: found -1"),
        (
            BASE + "noise: {structure: correlated, variance: 1, correlation: -0.9}",
            "fox: correlation -0.9",
        ),
        (BASE + "model: comunity", "did you mean 'community'"),
        (BASE + "sweep: {growth.fox.a: [1, 2], growth: [1]}", "set some of the same values"),
        (BASE + "format: 2", "reads format 1"),
        (BASE + "sweep: {growth.fix: [1, 2]}", "no species 'fix'; did you mean 'fox'"),
        (BASE + "sweep: {growth: {start: 0, stop: 1, points: 1e9}}", "exceeds the limit"),
        (BASE.replace("0.6, ", ""), "growth.fox: has 2 values; expected 3"),
        (BASE.replace("0.6", ".nan"), "growth.fox.b: found '.nan'"),
        (BASE.replace("[1, 0.6, 0.2]", "[1,000, 2]"), "thousands"),
        (BASE.replace("-0.1", "0"), "fox has no self-limitation in patch a"),
        (BASE.replace("b, c", "a, c"), "lists 'a' more than once"),
    ],
    ids=range(16),
)
def test_bad_input_exits_with_its_cause_and_keeps_earlier_results(cli, text, message):
    before = solved(cli, BASE)
    Path("s.yaml").write_text(text)
    done = cli("solve", "s.yaml", "--out", "out")
    assert done.exit_code == 2 and "s.yaml" in done.stderr and message in done.stderr
    assert json.loads(Path("out/result.json").read_text()) == before


def test_a_gradient_from_a_table_needs_positions(cli):
    text = (
        BASE.replace("[a, b, c]", "p.csv")
        + "noise: {structure: ar1, variance: 1, correlation: 0.5}"
    )
    Path("p.csv").write_text("patch,position\na,3\nb,1\nc,2\n")
    assert solved(cli, text)["table"]["patch"] == ["b", "c", "a"]
    Path("p.csv").write_text("patch\na\nb\nc\n")
    assert "ar1 noise needs their order" in cli("solve", "s.yaml").stderr
    Path("s.yaml").write_text(BASE.replace("[a, b, c]", "p.csv"))
    assert "growth.fox: a list needs an order" in cli("solve", "s.yaml").stderr


def test_one_table_can_serve_keys_with_different_axes(cli):
    Path("t.csv").write_text("species,habitat,quality,population\nfox,a,5,3\nfox,b,4,3\n")
    keys = "quality: t.csv\npopulation: t.csv\nslope: 1"
    record = solved(cli, f"model: congestion\nspecies: [fox]\nhabitats: [a, b]\n{keys}")
    assert record["table"]["abundance"] == pytest.approx([2, 1])


def test_an_excluded_competitor_is_reported_as_such(cli):
    text = (ROOT / "examples/two_habitat.yaml").read_text()
    record = solved(cli, text.replace("mouse: [0.1, 1.2]", "mouse: [-0.5, -0.5]"))
    assert record["outcome"] == "mouse excluded" and record["table"]["density"][1] == 0


def test_the_slow_limit_is_left_out_once_the_invader_is_present(cli):
    text = (ROOT / "examples/forcing.yaml").read_text()
    assert solved(cli, text + "start: 1")["table"]["slow_limit"] == [None] * 3


def test_a_row_of_totals_is_not_taken_for_a_patch(cli):
    Path("p.csv").write_text("patch,growth\na,1\nb,2\nTotal,3\n")
    Path("s.yaml").write_text("species: [fox]\npatches: p.csv\ngrowth: p.csv\ninteraction: -1")
    assert "row of totals" in cli("solve", "s.yaml").stderr


def test_an_input_is_never_overwritten(cli):
    Path("result.csv").write_text("patch,position\na,1\nb,2\nc,3\n")
    Path("s.yaml").write_text(BASE.replace("[a, b, c]", "result.csv"))
    assert "would be overwritten" in cli("solve", "s.yaml", "--out", ".").stderr


def test_the_order_of_rows_does_not_matter(tmp_path):
    shutil.copytree(ROOT / "examples/landscape", tmp_path, dirs_exist_ok=True)
    before = load(tmp_path / "from_series.yaml").inputs.to_json()
    for table in tmp_path.glob("*.csv"):
        header, *rows = table.read_bytes().splitlines(keepends=True)
        table.write_bytes(b"".join([header, *rows[::-1]]))
    assert load(tmp_path / "from_series.yaml").inputs.to_json() == before


@pytest.mark.parametrize(
    "text",
    [
        "species: [a]\npatches: p.csv\ngrowth: 1\ninteraction: -1\n"
        "noise: {structure: covariance, covariance: 1}",
        f"species: {list(range(200))}\npatches: p.csv\ngrowth: 1\ninteraction: -1",
        BASE + "sweep: {growth: &s {start: 0, stop: 1, points: 9999}, interaction: *s}",
        (ROOT / "examples/two_habitat.yaml").read_text() + "generations: 1e12",
    ],
    ids=["dense", "species x patches", "grid", "generations"],
)
def test_oversized_problems_are_refused_under_a_cap_on_memory_and_time(tmp_path, text):
    (tmp_path / "p.csv").write_text("patch\n" + "\n".join(map(str, range(100_000))))
    (tmp_path / "s.yaml").write_text(text)
    capped = 'ulimit -v 2000000 -t 20; OPENBLAS_NUM_THREADS=1 exec "$0" -m patchselect solve s.yaml'
    done = subprocess.run(["bash", "-c", capped, sys.executable], cwd=tmp_path, capture_output=True)
    assert done.returncode == 2 and b"exceeds the limit" in done.stderr
