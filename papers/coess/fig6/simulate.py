"""The computation behind Figure 6."""

import numpy as np

from patchselect.community import Community, Noise, efficient_frontier, solve
from patchselect.core.results import Table, stack, table
from patchselect.papers.coess.fig6.params import Fig6
from patchselect.papers.patch_table import patch_table


def compute(p: Fig6, threads: int) -> dict[str, Table]:
    noise = Noise.independent(p.variance)
    ess = solve(Community([p.growth_1, p.growth_2], np.full((2, 2), -p.competition), noise))
    frontiers = [efficient_frontier(growth, noise, points=201) for growth in ess.local_growth]
    rows = [
        table(species=i, variance=f.variance, growth=f.mean) for i, f in enumerate(frontiers, 1)
    ]
    return {"patches": patch_table(ess), "frontier": stack(rows)}
