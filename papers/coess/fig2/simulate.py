"""The computation behind Figure 2."""

import numpy as np

from patchselect.results import Table

from ..predation import sink_use
from .boundaries import boundaries
from .params import Fig2


def compute(p: Fig2, threads: int) -> dict[str, Table]:
    prey, predator = np.meshgrid(p.prey_variance, p.predator_variance)
    points = sink_use(p, prey.ravel(), predator.ravel(), threads)
    return {"points": points, "boundaries": boundaries(p, points, threads)}
