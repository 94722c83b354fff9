"""The computation behind Figure 5."""

from itertools import product

import numpy as np

from patchselect.community import Noise
from patchselect.core.results import Table, stack
from patchselect.papers.schreiber.fig5.params import Fig5
from patchselect.papers.schreiber.landscapes import solved_patches


def compute(p: Fig5, threads: int) -> dict[str, Table]:
    rows = []
    for rho, lost in product(p.correlation_1, range(p.patches_1)):
        region = [1] * (p.patches_1 - lost) + [2] * p.patches_2
        noise = Noise.regions(
            np.full(len(region), p.variance), region, {1: rho, 2: p.correlation_2}
        )
        solved = solved_patches(p.birth, p.death, p.capacity, noise, correlation_1=rho, lost=lost)
        rows.append(solved | {"region": np.array(region)})
    return {"patches": stack(rows)}
