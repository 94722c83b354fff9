"""The computation behind Figure 4."""

import numpy as np

from patchselect.community import Noise
from patchselect.results import Table, stack

from ..landscapes import birth_rates, solved_patches
from .params import Fig4


def compute(p: Fig4, threads: int) -> dict[str, Table]:
    births = birth_rates(p, p.birth_width)

    def solved(variance: float, rho: float) -> Table:
        noise = Noise.correlated(np.full(p.patches, variance), rho)
        alone = np.maximum(p.capacity * (1 - (p.death + variance / 2) / births), 0)
        rows = solved_patches(births, p.death, p.capacity, noise, level=rho)
        return rows | {"matching": alone / (alone.sum() or np.nan)}

    return {
        "patches": stack([solved(p.variance, rho) for rho in p.correlation]),
        "synchronous": stack([solved(variance, 1.0) for variance in p.synchronous_variance]),
    }
