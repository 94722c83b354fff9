"""The computation behind Figure 4."""

from itertools import product

import numpy as np

from patchselect.community import Community, Noise, solve
from patchselect.core.results import Table, stack, table
from patchselect.papers.coess.fig4.params import Fig4


def compute(p: Fig4, threads: int) -> dict[str, Table]:
    points = [("variance", p.high_growth - p.low_growth, v) for v in p.variances]
    points += [("difference", difference, p.variance) for difference in p.differences]
    rows = []
    for k, (varied, difference, variance) in product(p.patches, points):
        inferior = np.repeat([[0, 1], [1, 0]], k // 2, axis=1)
        noise = Noise.independent(np.full(k, variance))
        ess = solve(Community(p.high_growth - difference * inferior, -np.ones((2, 2)), noise))
        # Eq. 9's left side minus its right, for species 1 in the last patch, where it is inferior.
        contribution = ess.local_growth[0] - variance * ess.strategy[0]
        found = {
            "share": ess.strategy[0] @ inferior[0],
            "density": ess.density[0],
            "advantage": contribution[-1] - ess.strategy[0] @ contribution,
        }
        place = {"varied": varied, "patches": k, "difference": difference, "variance": variance}
        rows.append(table(**place, **found, residual=ess.residual))
    return {"points": stack(rows)}
