"""Competitors: Eqs. 16 to 19 and Figures 4 to 6."""

import numpy as np
import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import (
    Finding,
    above,
    agrees,
    at_least,
    at_most,
    below,
    misprint,
    never,
    pick,
)
from patchselect.papers.coess import formulas
from patchselect.papers.coess.params import Fig4, Fig5, Fig6
from patchselect.papers.conditions import EXACT
from patchselect.papers.run import Run


def _richness(rows: pd.DataFrame) -> pd.Series:
    return rows.groupby("patch").occupied.sum()


def _regional(rows: pd.DataFrame) -> pd.Series:
    """Return, on each patch's row, its species' regional mean growth rate."""
    return (rows.share * rows.growth).groupby(rows.species).transform("sum")


def _frontier_at(run: Run, rows: pd.DataFrame, variance: str) -> np.ndarray:
    """Return the frontier's mean growth at each row's variance."""
    heights = []
    for species, own in rows.groupby("species"):
        frontier = pick(run["frontier"], species=species)
        heights += list(np.interp(own[variance], frontier.variance, frontier.growth))
    return np.array(heights)


@claim("Eqs. 16, 17", "fig4", "Competitors stay apart just when their difference exceeds 2v/k.")
def eq17(fig4: Run[Fig4]) -> Finding:
    rows = fig4["points"]
    margin = rows.difference - 2 * rows.variance / rows.patches
    return never("wrong predictions", (margin > -EXACT) != (rows.share == 0))


@claim("Eq. 18, Fig. 4A, C", "fig4", "Otherwise their share in inferior patches follows Eq. 18.")
def eq18(fig4: Run[Fig4]) -> Finding:
    rows = fig4["points"]
    formula = formulas.inferior_share(rows.patches, rows.difference, rows.variance)
    return agrees("gap", rows.share - formula, EXACT) & below(
        "largest share", rows.share.max(), 0.5
    )


@claim("Eq. 19, Fig. 4B, D", "fig4", "Each competitor's mean density follows Eq. 19.")
def eq19(fig4: Run[Fig4]) -> Finding:
    rows, high = fig4["points"], fig4.params.high_growth
    formula = formulas.competitor_density(high, rows.patches, rows.difference, rows.variance)
    return agrees("gap", rows.density - formula, EXACT)


@claim(
    "Fig. 4B",
    "fig4",
    "Once inferior patches are used, density falls faster with noise.",
    "The paper's own Eq. 19 has the slope -(f² + (1 - f)²)/2, which eases from -1/2 towards -1/4 "
    "as f rises. The fall is nonlinear, as the paper says, but it slows.",
)
def accelerating_decline(fig4: Run[Fig4]) -> Finding:
    rows = pick(fig4["points"], varied="variance", patches=fig4.params.patches[0])
    slope = rows.density.diff() / rows.variance.diff()
    before, after = slope[rows.share == 0].mean(), slope[rows.share.shift() > 0].mean()
    found = below("change in mean slope", after - before, 0)
    return found.noting("before", before).noting("after", after)


@claim(
    "Fig. 5 caption",
    "fig5",
    "All three competitors persist on the noisy gradient.",
    "The position must be 8l/k - 4; the text available to us has 8/l - 4.",
)
def three_persist(fig5: Run[Fig5]) -> Finding:
    return misprint(
        *(above("lowest density", fig5[t].total.min(), 0) for t in ("printed", "noisy"))
    )


@claim("Fig. 5B", "fig5", "Without noise each species keeps to sources where it is the best.")
def segregation(fig5: Run[Fig5]) -> Finding:
    rows = fig5["constant"]
    best = rows.groupby("patch").intrinsic.transform("max")
    return never("shared patches", _richness(rows) > 1) & never(
        "populations in a sink or an inferior patch",
        ((rows.intrinsic <= 0) | (rows.intrinsic < best))[rows.occupied],
    )


@claim(
    "Fig. 5C",
    "fig5",
    "With noise, every patch holds at least two species.",
    "The paper's replicator dynamic only approaches zero. Stopped at the time given for Figure 1, "
    "it leaves traces of a second species in these patches. The broader point, that ranges overlap "
    "widely, stands.",
)
def two_species_everywhere(fig5: Run[Fig5]) -> Finding:
    rows = fig5["noisy"]
    lone = _richness(rows) < 2
    traces = rows.groupby("patch").evolved.agg(lambda shares: shares.nlargest(2).min())[lone]
    found = never("patches with fewer than two", lone)
    return found.noting("smallest share of a second species there under Eq. 8", traces.min())


@claim("Fig. 5C", "fig5", "All three meet at the centre and at the edges, where all are in sinks.")
def centre_and_edges(fig5: Run[Fig5]) -> Finding:
    rows, k = fig5["noisy"], fig5.params.patches
    return at_least("fewest species there", _richness(rows)[[1, k // 2, k]].min(), 3) & below(
        "highest intrinsic growth at the edges", rows.intrinsic[rows.patch.isin([1, k])].max(), 0
    )


@claim("Fig. 6B", "fig6", "The competitors' choices of patch are negatively correlated.")
def opposed_portfolios(fig6: Run[Fig6]) -> Finding:
    share = fig6["patches"].pivot(index="patch", columns="species", values="share")
    return below("correlation of shares", share[1].corr(share[2]), 0)


@claim("Fig. 6C, D", "fig6", "The coESS is where the efficient frontier touches M = V/2.")
def tangent_portfolio(fig6: Run[Fig6]) -> Finding:
    rows, frontier = fig6["patches"], fig6["frontier"]
    off = _regional(rows) - _frontier_at(fig6, rows, "regional_variance")
    highest = (frontier.growth - frontier.variance / 2).groupby(frontier.species).max()
    return agrees("distance from the frontier", off, EXACT) & agrees(
        "gap of the frontier's peak M - V/2 from zero", highest, EXACT
    )


@claim("Fig. 6C, D", "fig6", "Single patches lie under the frontier, so all of them are sinks.")
def patches_below_frontier(fig6: Run[Fig6]) -> Finding:
    rows = fig6["patches"]
    height = rows.growth - _frontier_at(fig6, rows, "variance")
    # The patch with the highest mean is the frontier's own end, so is on it, not under it.
    return at_most("greatest height over the frontier", height.max(), EXACT) & below(
        "highest local stochastic growth", rows.stochastic_growth.max(), 0
    )


@claim(
    "Discussion, Fig. 6C, D",
    "fig6",
    "Every patch's mean growth rate exceeds that of the coESS.",
    "This cannot hold for any values, since the coESS's mean is a weighted mean of the patches'. "
    "The passage may mean the variances, or only the best patches.",
)
def all_means_exceed(fig6: Run[Fig6]) -> Finding:
    rows = fig6["patches"]
    found = never("patches at or below the coESS's mean", rows.growth <= _regional(rows))
    return found.noting(
        "patches with less variance than it", (rows.variance < rows.regional_variance).sum()
    )
