"""Figure 5: the share in region 1, and the total abundance, as that region loses patches."""

import numpy as np
from scipy.linalg import block_diag

from tests.independent.expected import Labels, Point
from tests.independent.schreiber.model import Landscape, correlated

LOST = "Patches lost from region 1"
PANELS = {
    "A": Labels("rho2 = 0.5", LOST, "Share of individuals in region 1"),
    "B": Labels("rho2 = 0.5", LOST, "Total mean abundance, E[N]"),
}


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
