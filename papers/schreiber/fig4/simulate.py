"""The computation behind Figure 4."""

import numpy as np

from patchselect.community import Noise
from patchselect.core.results import Table, stack
from patchselect.papers.schreiber.fig4.params import Fig4
from patchselect.papers.schreiber.landscapes import birth_rates, solved_patches
from patchselect.papers.schreiber.matching import isolated_abundance


def compute(p: Fig4, threads: int) -> dict[str, Table]:
    births = birth_rates(p, p.birth_width)

    def solved(variance: float, rho: float) -> Table:
        noise = Noise.correlated(np.full(p.patches, variance), rho)
        alone = np.maximum(isolated_abundance(births, p.death, p.capacity, variance), 0)
        rows = solved_patches(births, p.death, p.capacity, noise, level=rho)
        return rows | {"matching": alone / (alone.sum() or np.nan)}

    def as_variance_rises(rho: float) -> Table:
        return stack([solved(variance, rho) for variance in p.synchronous_variance])

    lowest_possible = -1 / (p.patches - 1)  # of a correlation that all pairs of patches share
    return {
        "patches": stack([solved(p.variance, rho) for rho in p.correlation]),
        "synchronous": as_variance_rises(1.0),
        "strong": as_variance_rises(p.strong_correlation),
        "independent": as_variance_rises(0.0),
        "negative": as_variance_rises(lowest_possible / 2),
    }
