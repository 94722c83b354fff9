"""What the paper says of Figure 4."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, above, agrees, at_least, at_most, below, pick
from patchselect.audit.run import Run
from patchselect.papers.conditions import EXACT

from ..measures import by_level_and_patch
from .params import Fig4


@claim("Fig. 4A", "Correlation contracts the range and lowers abundance in every patch.")
def correlation_contracts(fig4: Run[Fig4]) -> Finding:
    density = by_level_and_patch(fig4["patches"], "density")
    size = (density > 0).sum(axis=1)
    return above("patches lost", size.iloc[0] - size.iloc[-1], 0) & at_most(
        "largest rise in any abundance", density.diff().max().max(), EXACT
    )


@claim("Fig. 4B", "Under perfect correlation the ESS is the classical matching rule.")
def exact_matching(fig4: Run[Fig4]) -> Finding:
    rows = pick(fig4["patches"], level=1.0)
    return agrees("gap in any share", rows.share - rows.matching, EXACT)


@claim("Fig. 4B", "Under partial correlation poor patches are overused and the best underused.")
def undermatching(fig4: Run[Fig4]) -> Finding:
    rows = fig4["patches"].query("level < 1 and occupied")
    excess, quality = rows.share - rows.matching, rows.intrinsic.groupby(rows.level)
    best, worst = excess[quality.idxmax()], excess[quality.idxmin()]
    return below("highest excess in the best patch", best.max(), 0) & above(
        "lowest in the worst patch used", worst.min(), 0
    )


@claim(
    "Fig. 4B",
    "Overmatching is greatest at strong correlation.",
    "By the caption's measure, the difference in shares, the peak falls steadily as correlation "
    "rises. The original contour plot may show something else, such as the overmatched patches "
    "moving inward; we have not seen it.",
)
def overmatching_peak(fig4: Run[Fig4]) -> Finding:
    rows = fig4["patches"]
    peak = (rows.share - rows.matching).groupby(rows.level).max()
    found = at_least("correlation at the greatest overmatching", peak.idxmax(), 0.5)
    return found.noting("its size", peak.max()).noting("greatest from 0.5 on", peak[0.5:].max())


@claim(
    "Correlated environments",
    "Under perfect correlation, more variance evens out the preferences.",
    "Variance takes K σ²/(2 b_i) from each patch, which is most where births are fewest, so poor "
    "patches empty first. The statement can hold where patches differ in other ways.",
)
def variance_evens_preferences(fig4: Run[Fig4]) -> Finding:
    spread = fig4["synchronous"].query("total > 0").groupby("variance").share.std()
    return below("change in the SD of shares", spread.iloc[-1] - spread.iloc[0], 0)
