import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from patchselect import Community, InputError, Noise, solve
from patchselect.scenario.inputs import Inputs
from patchselect.scenario.sweep import make_plan, solve_chunk

SCENARIO = """\
species: [fox]
patches: [st. mary, =b]
growth: {fox: [0.5, -0.1]}
interaction: -0.01
noise: {variance: {fox: [1, 0]}}
sweep:
"""


def test_a_failing_point_is_reported_and_loses_no_other(cli):
    Path("s.yaml").write_text(SCENARIO + "  noise.variance.fox.st. mary: [0.1, -1, 1]")
    done = cli("sweep", "s.yaml", "--cores", 2, "--chunk-size", 2)
    table = pd.read_csv("s-sweep/sweep.csv")
    assert done.exit_code == 1 and "Solved 2 of 3" in done.stdout
    assert (
        list(table.status) == ["ok", "ok", "failed", "ok", "ok"] and "variance" in table.message[2]
    )
    expected = solve(Community([[0.5, -0.1]], [[-0.01]], np.diag([1, 0]))).strategy[0]
    assert_allclose(table.strategy[[0, 1, 3, 4]], [1, 0, *expected])
    assert json.loads(Path("s-sweep/sweep.json").read_text())["failed"] == 1


def test_a_killed_sweep_resumes_to_the_same_bytes(cli):
    grid = "  growth.*.=b: {start: -0.2, stop: 0, points: 3}\n  interaction: [-0.01, -0.02]"
    Path("s.yaml").write_text(SCENARIO + grid)
    arguments = ["sweep", "s.yaml", "--chunk-size", "1", "--out"]
    assert cli(*arguments, "whole", "--cores", 4).exit_code == 0
    command = [sys.executable, "-m", "patchselect", *arguments, "cut", "--cores", "1"]
    with subprocess.Popen(command, start_new_session=True, stderr=subprocess.DEVNULL) as process:
        while len(done := list(Path("cut").glob(".sweep/*/[0-9].json"))) < 3:
            assert process.poll() is None
            time.sleep(0.02)
        os.killpg(process.pid, signal.SIGKILL)
    earliest = min(done, key=lambda chunk: chunk.stat().st_mtime_ns)
    written = earliest.stat().st_mtime_ns
    assert cli(*arguments, "cut").exit_code == 0
    assert earliest.stat().st_mtime_ns == written
    for name in ("sweep.csv", "sweep.json", "sweep.png"):
        assert Path("cut", name).read_bytes() == Path("whole", name).read_bytes()


def test_an_edited_scenario_never_reuses_old_points(cli):
    densities = []
    for limitation in ("-0.01", "-0.02", "-0.01"):
        Path("s.yaml").write_text(SCENARIO.replace("-0.01", limitation) + "  noise.variance: [0]")
        assert cli("sweep", "s.yaml").exit_code == 0
        densities.append(pd.read_csv("s-sweep/sweep.csv").mean_density[0])
    assert densities == pytest.approx([50, 25, 50])


def test_sweeping_one_covariance_keeps_the_matrix_symmetric():
    labels = {"species": ["fox"], "patch": ["a", "b"], "other_patch": ["a", "b"]}
    inputs = Inputs(
        "community", labels, {"noise.covariance": [*labels]}, {"noise.covariance": np.eye(2)[None]}
    )
    changed = inputs.changed({"noise.covariance.fox.a.b": 0.3})
    assert changed.arrays["noise.covariance"].tolist() == [[[1, 0.3], [0.3, 1]]]
    assert inputs.arrays["noise.covariance"][0, 0, 1] == 0


def test_a_dry_run_neither_writes_nor_reports_an_old_sweep(cli):
    Path("s.yaml").write_text(SCENARIO + "  interaction: [-1, -2]")
    assert "1 of 1 jobs" in cli("sweep", "s.yaml", "-n").stdout and not Path("s-sweep").exists()
    assert "Solved 2 of 2" in cli("sweep", "s.yaml").stdout
    Path("s.yaml").write_text(SCENARIO + "  interaction: [-1, -3]")
    for stopping_early in (["-np"], ["--until", "chunk"]):
        assert "Solved" not in cli("sweep", "s.yaml", *stopping_early).stdout


DISTANCES = """\
species: [fox]
patches: [a, b]
growth: 1
interaction: -1
noise: {structure: distance, variance: 1, length: 1, distances: [[0, 1], [1, 0]]}
"""


def test_a_swept_distance_is_set_in_both_directions(tmp_path):
    (tmp_path / "s.yaml").write_text(DISTANCES + "sweep: {noise.distances.a.b: [2]}")
    plan = make_plan(tmp_path / "s.yaml", tmp_path / "out", None)
    (point,) = json.loads(solve_chunk(plan, 0))
    assert point["labels"]["status"] == "ok", point["labels"]["message"]
    farther = Noise.from_distances([1, 1], [[0, 2], [2, 0]], 1)
    expected = solve(Community([[1, 1]], [[-1]], farther)).density[0]
    assert_allclose(point["measures"]["Mean regional density"]["fox"], expected)


def test_a_pair_of_patches_cannot_be_swept_in_both_orders(tmp_path):
    both = "sweep: {noise.distances.a.b: [2], noise.distances.b.a: [3]}"
    (tmp_path / "s.yaml").write_text(DISTANCES + both)
    with pytest.raises(InputError, match="set some of the same values"):
        make_plan(tmp_path / "s.yaml", tmp_path / "out", None)
