"""What the paper says of Figure 5."""

import numpy as np
import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import (
    Finding,
    above,
    agrees,
    below,
    misprint,
    near,
    never,
    pick,
)
from patchselect.audit.run import Run
from patchselect.papers.conditions import EXACT

from .params import Fig5


def _preference(run: Run) -> pd.DataFrame:
    """Return a region-1 patch's share less a region-2 patch's, by patches lost and correlation."""
    share = run["patches"].groupby(["region", "lost", "correlation_1"]).share.mean()
    return (share[1] - share[2]).unstack()


@claim("Fig. 5", "Losing patches lowers the region's share and the total abundance.")
def loss_lowers_share(fig5: Run[Fig5]) -> Finding:
    groups = pick(fig5["patches"], region=1).groupby(["lost", "correlation_1"])
    share, total = groups.share.sum().unstack(), groups.total.first().unstack()
    return below("largest step in share", share.diff().max().max(), 0) & below(
        "in abundance", total.diff().max().max(), 0
    )


@claim("Fig. 5A", "The region with the smaller ρ(k - 1) has the preferred patches.")
def preferred_region(fig5: Run[Fig5]) -> Finding:
    p, preference = fig5.params, _preference(fig5)
    exposure = np.outer(p.patches_1 - preference.index - 1, preference.columns)
    predicted = np.sign(np.round(p.correlation_2 * (p.patches_2 - 1) - exposure, 9))
    within = fig5["patches"].groupby(["region", "lost", "correlation_1"]).share.agg(np.ptp)
    return never("wrong predictions", np.sign(preference.round(10)) != predicted) & agrees(
        "difference within a region", within, EXACT
    )


@claim(
    "Fig. 5A",
    "Preference reverses once region 1 is smaller; later if it is more correlated.",
)
def preference_reverses(fig5: Run[Fig5]) -> Finding:
    p, preference = fig5.params, _preference(fig5)
    reversal = (preference <= EXACT).sum()
    equal = reversal[pick(fig5["patches"], correlation_1=p.correlation_2).correlation_1.iloc[0]]
    return near("patches lost at the reversal", equal, p.patches_1 - p.patches_2 + 1, 0) & above(
        "delay at the highest correlation", reversal.iloc[-1] - equal, 0
    )


@claim(
    "Fig. 5A",
    "If region 1 is much less correlated, region 2 is preferred at every level of loss.",
    "The regions are swapped in the text available to us; its next sentence argues for region 1.",
)
def low_correlation_preference(fig5: Run[Fig5]) -> Finding:
    preference = _preference(fig5).iloc[:, 0]
    return misprint(
        never("levels with region 1 preferred", preference > 0),
        never("levels with region 2 preferred", preference < 0),
    )


@claim(
    "Eq. C6",
    "Eq. C6 is the ESS condition for a landscape of independent regions.",
    "Its left side has 1 - k where k - 1 belongs, in the text available to us.",
)
def eqC6(fig5: Run[Fig5]) -> Finding:
    rows = pick(fig5["patches"], occupied=True)
    rho = rows.correlation_1.where(rows.region == 1, fig5.params.correlation_2)
    others = rows.groupby(["lost", "correlation_1", "region"]).patch.transform("size") - 1
    right = rows.growth - rows.share * rows.variance * (1 + rho * others)

    def reading(sign: int) -> Finding:
        terms = rows.share**2 * rows.variance * (1 + sign * rho * others)
        left = -terms.groupby([rows.lost, rows.correlation_1]).transform("sum") / 2
        return agrees("gap between the sides", left - right, EXACT)

    return misprint(reading(-1), reading(1))
