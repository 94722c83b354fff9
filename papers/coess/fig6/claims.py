"""What the paper says of Figure 6."""

import numpy as np
import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import (
    Finding,
    above,
    agrees,
    at_most,
    below,
    misprint,
    never,
    pick,
)
from patchselect.audit.run import Run
from patchselect.audit.verdicts import COMPUTED, WORDING
from patchselect.papers.coess.fig6.params import Fig6
from patchselect.papers.conditions import EXACT

_EXAMPLE = ["fig6.growth_1", "fig6.growth_2", "fig6.variance"]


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


@claim(
    "Fig. 6B",
    "In the paper's example of ten patches, two competitors' shares are negatively correlated.",
    evidence=COMPUTED,
    rests_on=_EXAMPLE,
    doubt="The paper says this of its own example, whose values it does not give. We chose "
    "negatively correlated growth rates, so our example cannot test it.",
)
def opposed_portfolios(fig6: Run[Fig6]) -> Finding:
    by_patch = fig6["patches"].pivot(index="patch", columns="species")
    share, growth = by_patch["share"], by_patch["intrinsic"]
    found = below("correlation of shares", share[1].corr(share[2]), 0)
    return found.noting("correlation of the growth rates that we chose", growth[1].corr(growth[2]))


@claim(
    ["Fig. 6C", "Fig. 6D", "Discussion: tangent portfolio"],
    "The coESS has the highest mean growth M that any strategy can achieve at its variance V, and "
    "lies where this efficient frontier touches the line M = V/2.",
    evidence=COMPUTED,
)
def tangent_portfolio(fig6: Run[Fig6]) -> Finding:
    rows, frontier = fig6["patches"], fig6["frontier"]
    off = _regional(rows) - _frontier_at(fig6, rows, "regional_variance")
    highest = (frontier.growth - frontier.variance / 2).groupby(frontier.species).max()
    return agrees("distance of the coESS from the frontier", off, EXACT) & agrees(
        "deviation from zero of the maximum of M - V/2 along the frontier", highest, EXACT
    )


@claim(
    ["Fig. 6C", "Fig. 6D"],
    "Single patches lie under the efficient frontier of mean against variance, and all are sinks.",
    evidence=COMPUTED,
    rests_on=_EXAMPLE,
    caveat="The patch with the highest mean is the end point of the frontier, so it lies on the "
    "frontier. We leave out that exact tie.",
)
def patches_below_frontier(fig6: Run[Fig6]) -> Finding:
    rows = fig6["patches"]
    height = rows.growth - _frontier_at(fig6, rows, "variance")
    # The patch with the highest mean is the frontier's end point, so it lies on it, not under it.
    return at_most("greatest height of a patch above the frontier", height.max(), EXACT) & below(
        "highest local stochastic growth", rows.stochastic_growth.max(), 0
    )


@claim(
    "Discussion: local means",
    "In Figure 6, the coESS gives up mean growth for a lower variance: its variance is below that "
    "of every patch, and its mean growth rate is below that of the best patch.",
    "The text available to us says that every local mean exceeds the mean at the coESS, but means "
    "cannot all exceed their own weighted mean. Either the variances or the best patch may be "
    "meant, and both readings hold.",
    evidence=COMPUTED,
    rests_on=_EXAMPLE,
    caveat="We have not seen the paper's figure, and the paper does not give its parameter values. "
    "The printed statement fails for any values; the corrected ones are judged on our example.",
    weight=WORDING,
)
def all_means_exceed(fig6: Run[Fig6]) -> Finding:
    rows = fig6["patches"]
    lead = (rows.growth - _regional(rows)).groupby(rows.species).max()
    return misprint(
        printed=never("patches at or below the coESS's mean", rows.growth <= _regional(rows)),
        corrected=never(
            "patches at or below the coESS's variance", rows.variance <= rows.regional_variance
        )
        & above(
            "the best patch's lead over the coESS's mean, in the species where it is least",
            lead.min(),
            0,
        ),
    )
