"""A raster, from a table of cells to a map."""

from pathlib import Path

import numpy as np
import pandas as pd
from numpy.testing import assert_allclose

from patchselect import Community, Noise, solve

SCENARIO = """
species: [vole]
patches: cells.csv
growth: cells.csv
interaction: -0.01
noise: {structure: distance, variance: 0.5, coordinates: cells.csv, length: 200}
"""


def test_the_command_and_python_agree_and_both_give_places(cli):
    x, y = 30.0 * np.indices((20, 25)).reshape(2, -1)[:, 7:] + [[500_000], [6_000_000]]
    growth = 0.2 + 0.3 * np.sin(x / 90) * np.cos(y / 140)
    cells = pd.DataFrame({"x": x, "y": y, "growth": growth}).rename_axis("patch")
    cells.to_csv("cells.csv")
    Path("raster.yaml").write_text(SCENARIO)
    assert cli("solve", "raster.yaml", "--out", "out").exit_code == 0
    written = pd.read_csv("out/result.csv").sort_values(["x", "y"])

    ess = solve(Community([growth], [[-0.01]], Noise.distance(0.5, cells[["x", "y"]].values, 200)))
    assert_allclose(written.strategy, ess.strategy[0], atol=1e-12)
    (image,) = ess.plot().axes[0].images
    assert list(image.get_extent()) == [499_985, 500_585, 5_999_985, 6_000_735]
