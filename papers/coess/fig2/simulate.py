"""The computation behind Figure 2."""

import numpy as np

from patchselect.core.results import Table
from patchselect.papers.coess.fig2.boundaries import boundaries
from patchselect.papers.coess.fig2.params import Fig2
from patchselect.papers.coess.predation import sink_use


def compute(p: Fig2, threads: int) -> dict[str, Table]:
    prey, predator = np.meshgrid(p.prey_variance, p.predator_variance)
    points = sink_use(p, prey.ravel(), predator.ravel(), threads)
    return {"points": points, "boundaries": boundaries(p, points, threads)}
