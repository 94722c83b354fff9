"""Figure 5: the share in region 1, and the total abundance, as that region loses patches."""

import numpy as np
from scipy.linalg import block_diag

from tests.independent.expected import Labels, Point
from tests.independent.schreiber.model import Landscape, correlated

LOST = "Patches lost from region 1"
PANELS = {
    "A": Labels(
        "Where the population lives, with rho2 = 0.5", LOST, "Share of individuals in region 1"
    ),
    "B": Labels("Its size, with rho2 = 0.5", LOST, "Total mean abundance, E[N]"),
}
CHECKED = [("A", "Region 1 is preferred")]


def expected():
    for lost in range(20):
        left = 20 - lost
        yield Point("A", "Share of patches in region 1", lost, left / (left + 10))
        for correlation in (0.1, 0.5, 0.9):
            covariance = block_diag(correlated(left, 2, correlation), correlated(10, 2, 0.5))
            land = Landscape(np.full(left + 10, 2.0), 0.5, 200, covariance)
            p = land.ess()
            yield Point("A", f"rho1 = {correlation}", lost, p[:left].sum())
            yield Point("B", f"rho1 = {correlation}", lost, land.total(p))


def check(data, figure):
    """The shading must reach from the share of patches to the top of the panel."""
    outline = data[data.series == CHECKED[0][1]]
    edges = outline.groupby("x").y.agg(["min", "max"])
    left, top = 20 - edges.index, figure.axes[0].get_ylim()[1]
    if len(edges) != 20 or not np.allclose(edges, np.c_[left / (left + 10), [top] * 20], atol=1e-5):
        yield "the shading is not where region 1 is preferred"
