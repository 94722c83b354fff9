"""What the paper says of Figure 4, and of its landscape as variance rises."""

import numpy as np
import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import (
    Finding,
    Sketch,
    above,
    agrees,
    at_least,
    at_most,
    below,
    never,
    pick,
    proved,
)
from patchselect.audit.run import Run
from patchselect.audit.verdicts import COMPUTED, PROVED
from patchselect.papers.conditions import EXACT, living
from patchselect.papers.schreiber.fig4.params import Fig4
from patchselect.papers.schreiber.measures import by_level_and_patch
from patchselect.papers.schreiber.proofs.params import Proofs

STRONG = 0.5  # the lowest correlation that we call strong


@claim(
    "Fig. 4A",
    "Correlation between patches contracts the range and lowers abundance, which does not rise in "
    "any patch at any step along the way.",
    evidence=COMPUTED,
)
def correlation_contracts(fig4: Run[Fig4]) -> Finding:
    density = by_level_and_patch(fig4["patches"], "density")
    size = (density > 0).sum(axis=1)
    found = above("patches lost", size.iloc[0] - size.iloc[-1], 0)
    return found & at_most("largest rise in any abundance", density.diff().max().max(), EXACT)


@claim(
    ["Results: matching rule", "Fig. 4B"],
    "When all patches fluctuate identically, each patch's share is proportional to the abundance "
    "that it would have in isolation (derived for three patches, and tested on Figure 4).",
    evidence=PROVED,
    conditions="Three sources with linear growth, b_i > 0 and K_i > 0, a common variance σ² > 0 "
    "and a correlation of 1. Any additional sinks are empty.",
)
def exact_matching(fig4: Run[Fig4], proofs: Run[Proofs]) -> Finding:
    rows = pick(fig4["patches"], level=1.0)
    derived = proved(proofs, "abundance in isolation", "matching rule")
    return derived & agrees(
        "difference between a share and the matching rule", rows.share - rows.matching, EXACT
    )


@claim(
    "Fig. 4B",
    "In Figure 4, under partial correlation, poor patches contain more of the population than "
    "their abundance in isolation predicts, and the best patches contain less.",
    evidence=COMPUTED,
    caveat="We judge this by the best patch and the poorest one in use in Figure 4, where patches "
    "differ only in birth rate. If quality meant abundance in isolation alone, the statement would "
    "not hold in general: a large patch that is barely a source can contain more than predicted.",
)
def undermatching(fig4: Run[Fig4]) -> Finding:
    rows = fig4["patches"].query("level < 1 and occupied")
    excess, quality = rows.share - rows.matching, rows.intrinsic.groupby(rows.level)
    best, worst = excess[quality.idxmax()], excess[quality.idxmin()]
    found = below("highest excess share (share minus prediction) in the best patch", best.max(), 0)
    return found & above("lowest excess share in the poorest occupied patch", worst.min(), 0)


@claim(
    ["Results: greatest overmatching", "Fig. 4B"],
    "Poor patches are most overused, relative to the classical matching rule, when the correlation "
    "between patches is strong.",
    "Correlation weakens the benefit of spreading over patches, so the largest excess share falls "
    "as correlation rises.",
    evidence=COMPUTED,
    rests_on=[f"'strong' taken as a correlation of {STRONG} or more"],
    caveat="We use the caption's measure, the difference in shares, and take the largest over all "
    "patches. Patch by patch the statement is partly right: one pair of sources of intermediate "
    "quality is most overused at strong correlation, though by far less. The sentence may describe "
    "that feature of the contour plot, which we have not seen.",
)
def overmatching_peak(fig4: Run[Fig4]) -> Finding:
    rows = fig4["patches"]
    peak = (rows.share - rows.matching).groupby(rows.level).max().dropna()
    when_strong = peak[STRONG:].max()
    found = at_least("correlation at the greatest overmatching", peak.idxmax(), STRONG)
    found = found.noting("excess share at that correlation", peak.max()).noting(
        f"largest excess share at correlations of {STRONG} or more", when_strong
    )
    excess = by_level_and_patch(rows.assign(excess=rows.share - rows.matching), "excess")
    overused = excess.loc[:, excess.max() > EXACT]
    if not overused.empty:
        latest = overused[overused.idxmax().idxmax()]
        found = found.noting("highest correlation at which any one patch peaks", latest.idxmax())
        found = found.noting("excess share at that peak", latest.max())
    shown = peak.iloc[:: len(peak) // 51 + 1]  # at most 51 points
    return found.explained(
        f"The most overused patch contains {100 * peak.max():.1f} percentage points more of the "
        "population than classical matching predicts when the correlation between patches is "
        f"{peak.idxmax():g}, and at most {100 * when_strong:.1f} points more when the correlation "
        f"is {STRONG} or higher.",
        Sketch(
            "Correlation between patches",
            "Largest excess share of a patch",
            found={"Found": (shown.index, shown)},
            said={"Reached somewhere here": ([STRONG, 1], [peak.max()] * 2)},
        ),
    )


@claim(
    "Results: variance evens preferences",
    "When all patches fluctuate identically, more variance makes their shares of the population "
    "more alike.",
    "Variance lowers each patch's abundance by K σ²/(2 b_i). That loss is largest where the birth "
    "rate is lowest, so poor patches empty first.",
    evidence=PROVED,
    caveat="The paper states this for linear growth in general. We refute it for patches that "
    "differ only in birth rate, as those of Figure 4 do, and quote numbers for that landscape at "
    "variances of our choice. It can hold elsewhere, as when the more populous of two patches has "
    "the lower growth rate when rare.",
    conditions="Two sources with linear growth, the same d > 0 and K > 0, and different birth "
    "rates. They have the same variance σ² > 0 and a correlation of 1.",
)
def variance_evens_preferences(fig4: Run[Fig4], proofs: Run[Proofs]) -> Finding:
    largest = living(fig4["synchronous"]).groupby("variance").share.max()
    first, last = largest.iloc[0], largest.iloc[-1]
    found = proved(proofs, "preference as variance rises")
    return found.noting("change in the best patch's share in Figure 4", last - first).explained(
        "When all patches fluctuate identically, more variance concentrates the population where "
        "the birth rate is highest: in the landscape of Figure 4, the best patch's share goes from "
        f"{first:.1%} to {last:.1%} as the variance rises from {largest.index[0]:g} to "
        f"{largest.index[-1]:g}.",
        Sketch(
            "Environmental variance",
            "Share of the best patch",
            found={"Found": (largest.index, largest)},
            said={"At most": (largest.index, np.full(len(largest), first))},
        ),
    )


def _range_size(rows: pd.DataFrame) -> pd.Series:
    """Return the number of occupied patches at each variance that the population survives."""
    return living(rows).groupby("variance").occupied.sum()


@claim(
    "Discussion: range contraction",
    "Rising variance can contract the range if patches are highly correlated.",
    evidence=COMPUTED,
    rests_on=["fig4.strong_correlation", "fig4.synchronous_variance"],
)
def variance_contracts_correlated_range(fig4: Run[Fig4]) -> Finding:
    size = _range_size(fig4["strong"])
    found = above("patches lost", size.iloc[0] - size.iloc[-1], 0)
    return found & never("expansions of the range", size.diff().dropna() > 0)


@claim(
    "Discussion: range expansion",
    "Rising variance can widen the range if patches are uncorrelated or negatively correlated.",
    evidence=COMPUTED,
    rests_on=[
        "fig4.synchronous_variance",
        "a negative correlation of half the most negative possible value",
    ],
)
def variance_widens_uncorrelated_range(fig4: Run[Fig4]) -> Finding:
    independent, negative = _range_size(fig4["independent"]), _range_size(fig4["negative"])
    found = above(
        "patches gained without correlation", independent.iloc[-1] - independent.iloc[0], 0
    )
    return found & above(
        "patches gained with negative correlation", negative.iloc[-1] - negative.iloc[0], 0
    )
