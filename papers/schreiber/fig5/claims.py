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
from patchselect.audit.verdicts import COMPUTED, WORDING
from patchselect.papers.conditions import EXACT
from patchselect.papers.schreiber.fig5.params import Fig5


def _preference(run: Run) -> pd.DataFrame:
    """Return a region-1 patch's share minus a region-2 patch's, by patches lost and correlation."""
    share = run["patches"].groupby(["region", "lost", "correlation_1"]).share.mean()
    return (share[1] - share[2]).unstack()


@claim(
    ["Fig. 5A", "Fig. 5B"],
    "With each patch that a region loses, its share of the population and the total abundance "
    "both fall.",
    evidence=COMPUTED,
    rests_on=["fig5.variance", "fig5.correlation_1"],
)
def loss_lowers_share(fig5: Run[Fig5]) -> Finding:
    groups = pick(fig5["patches"], region=1).groupby(["lost", "correlation_1"])
    share, total = groups.share.sum().unstack(), groups.total.first().unstack()
    found = below(
        "largest step in the region's share as it loses a patch", share.diff().max().max(), 0
    )
    return found & below("largest step in total abundance", total.diff().max().max(), 0)


@claim(
    "Results: preferred region",
    "Of two regions, each with its own number k of identical patches and its own correlation ρ, "
    "the one with the smaller ρ(k - 1) has the preferred patches. Within a region, all patches are "
    "used equally.",
    evidence=COMPUTED,
)
def preferred_region(fig5: Run[Fig5]) -> Finding:
    p, preference = fig5.params, _preference(fig5)
    risk_1 = np.outer(p.patches_1 - preference.index - 1, preference.columns)
    predicted = np.sign(np.round(p.correlation_2 * (p.patches_2 - 1) - risk_1, 9))
    within = fig5["patches"].groupby(["region", "lost", "correlation_1"]).share.agg(np.ptp)
    found = never("wrong predictions", np.sign(preference.round(10)) != predicted)
    return found & agrees("difference between shares within a region", within, EXACT)


@claim(
    ["Results: preference reverses", "Fig. 5A"],
    "If two regions are equally correlated, a shrinking region's patches become the preferred ones "
    "once it is the smaller. This happens later if its patches are the more strongly correlated.",
    evidence=COMPUTED,
    rests_on=["fig5.correlation_1"],
)
def preference_reverses(fig5: Run[Fig5]) -> Finding:
    p, preference = fig5.params, _preference(fig5)
    reversal = (preference <= EXACT).sum()  # the patches lost by then, at each correlation
    equally_correlated = pick(fig5["patches"], correlation_1=p.correlation_2)
    equal = reversal[equally_correlated.correlation_1.iloc[0]]
    found = near(
        "patches lost when the preference reverses", equal, p.patches_1 - p.patches_2 + 1, 0
    )
    return found & above(
        "extra patches lost before it reverses at the highest correlation",
        reversal.iloc[-1] - equal,
        0,
    )


@claim(
    ["Results: no reversal", "Fig. 5A"],
    "If the shrinking region 1 is much less correlated than region 2, the patches of region 1 are "
    "preferred at every level of loss.",
    "The text available to us names region 2 here, but its next sentence and its rule for the "
    "preferred region both give region 1.",
    evidence=COMPUTED,
    rests_on=["fig5.correlation_1"],
    caveat="That text does not give the unequal correlations of Figure 5, so we chose them.",
    weight=WORDING,
)
def low_correlation_preference(fig5: Run[Fig5]) -> Finding:
    preference = _preference(fig5).iloc[:, 0]
    return misprint(
        printed=never("levels of loss that favour region 1 instead", preference > 0),
        corrected=never("levels of loss that favour region 2 instead", preference < 0),
    )
