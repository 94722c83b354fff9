"""Competitors (Eq. 16): Figures 4 to 6."""

from itertools import product

import numpy as np

from patchselect.community import Community, Noise, efficient_frontier, replicator, solve
from patchselect.errors import ConvergenceError, InputError
from patchselect.papers.coess.params import Fig4, Fig5, Fig6
from patchselect.papers.coess.simulate.gradient import positions
from patchselect.papers.patch_table import patch_table
from patchselect.results import Table, column, stack, table


def fig4(p: Fig4, threads: int) -> dict[str, Table]:
    axes = [("variance", p.high_growth - p.low_growth, v) for v in p.variances]
    axes += [("difference", difference, p.variance) for difference in p.differences]
    rows = []
    for k, (varied, difference, variance) in product(p.patches, axes):
        inferior = np.repeat([[0, 1], [1, 0]], k // 2, axis=1)
        noise = Noise.independent(np.full(k, variance))
        ess = solve(Community(p.high_growth - difference * inferior, -np.ones((2, 2)), noise))
        found = {"share": ess.strategy[0] @ inferior[0], "density": ess.density[0]}
        place = {"varied": varied, "patches": k, "difference": difference, "variance": variance}
        rows.append(table(**place, **found, residual=ess.residual))
    return {"points": stack(rows)}


def fig5(p: Fig5, threads: int) -> dict[str, Table]:
    noisy = gradient(p, p.variance)
    start = noisy.growth + 3 * p.loss + 1e-9  # an even start would make Eq. 5 singular
    try:
        evolved = replicator(noisy, p.replicator_time, start / start.sum(1, keepdims=True)).strategy
    except (ConvergenceError, InputError):  # it needs distinct species that all persist
        evolved = np.full(noisy.shape, np.nan)
    return {
        "constant": patch_table(solve(gradient(p, 0.0))),
        "noisy": patch_table(solve(noisy)) | {"evolved": evolved.ravel()},
        "printed": patch_table(solve(gradient(p, p.variance, printed=True))),
    }


def fig6(p: Fig6, threads: int) -> dict[str, Table]:
    noise = Noise.independent(p.variance)
    ess = solve(Community([p.growth_1, p.growth_2], np.full((2, 2), -p.competition), noise))
    frontiers = [efficient_frontier(growth, noise, points=201) for growth in ess.local_growth]
    rows = [
        table(species=i, variance=f.variance, growth=f.mean) for i, f in enumerate(frontiers, 1)
    ]
    return {"patches": patch_table(ess), "frontier": stack(rows)}


def gradient(p: Fig5, variance: float, printed: bool = False) -> Community:
    """Return the community of Figure 5."""
    z, n = positions(p.half_length, p.patches, printed=printed), len(p.optima)
    growth = p.peak_growth * np.exp(-((z - column(p.optima)) ** 2)) - p.loss
    noise = Noise.independent(np.full(p.patches, variance))
    return Community(growth, np.full((n, n), -p.competition), noise)
