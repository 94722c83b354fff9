"""What the paper says of Figure 6."""

import numpy as np
import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import (
    Finding,
    agrees,
    at_most,
    below,
    never,
    pick,
)
from patchselect.audit.run import Run
from patchselect.papers.conditions import EXACT

from .params import Fig6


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


@claim("Fig. 6B", "The competitors' choices of patch are negatively correlated.")
def opposed_portfolios(fig6: Run[Fig6]) -> Finding:
    share = fig6["patches"].pivot(index="patch", columns="species", values="share")
    return below("correlation of shares", share[1].corr(share[2]), 0)


@claim("Fig. 6C, D", "The coESS is where the efficient frontier touches M = V/2.")
def tangent_portfolio(fig6: Run[Fig6]) -> Finding:
    rows, frontier = fig6["patches"], fig6["frontier"]
    off = _regional(rows) - _frontier_at(fig6, rows, "regional_variance")
    highest = (frontier.growth - frontier.variance / 2).groupby(frontier.species).max()
    return agrees("distance from the frontier", off, EXACT) & agrees(
        "gap of the frontier's peak M - V/2 from zero", highest, EXACT
    )


@claim("Fig. 6C, D", "Single patches lie under the frontier, so all of them are sinks.")
def patches_below_frontier(fig6: Run[Fig6]) -> Finding:
    rows = fig6["patches"]
    height = rows.growth - _frontier_at(fig6, rows, "variance")
    # The patch with the highest mean is the frontier's own end, so is on it, not under it.
    return at_most("greatest height over the frontier", height.max(), EXACT) & below(
        "highest local stochastic growth", rows.stochastic_growth.max(), 0
    )


@claim(
    "Discussion, Fig. 6C, D",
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
