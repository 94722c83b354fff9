"""Figures 1 to 5 and D1."""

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
    near,
    never,
    pick,
)
from patchselect.papers.conditions import EXACT, all_sinks, balance
from patchselect.papers.run import Run
from patchselect.papers.schreiber.params import Fig1, Fig2, Fig3, Fig4, Fig5, FigD1


def _grid(rows: pd.DataFrame, column: str) -> pd.DataFrame:
    return rows.pivot(index="level", columns="patch", values=column)


def _phases(rows: pd.DataFrame) -> tuple[pd.Series, Finding]:
    """Return the range's size while the population lasts, and whether sinks alone then hold it."""
    size = _grid(rows, "occupied").sum(axis=1)
    sources = (rows.intrinsic > rows.variance / 2).groupby(rows.level).any()
    sinks_only = size.index[(size > 0) & ~sources]
    found = above("stretch with sinks alone", sinks_only.max() - sinks_only.min(), 0)
    found &= at_most("patches occupied at the end of the axis", size.iloc[-1], 0)
    return size[size > 0], found.noting("last level with a population", size.index[size > 0].max())


def _preference(run: Run) -> pd.DataFrame:
    """Return a region-1 patch's share less a region-2 patch's, by patches lost and correlation."""
    share = run["patches"].groupby(["region", "lost", "correlation_1"]).share.mean()
    return (share[1] - share[2]).unstack()


@claim("Eq. 10", "fig1", "Mean growth less covariance is -σ(p)²/2 in every occupied patch.")
def eq10_on_figures(fig1: Run[Fig1], fig2: Run[Fig2], fig3: Run[Fig3], fig4: Run[Fig4]) -> Finding:
    return balance(
        pd.concat([run["patches"] for run in (fig1, fig2, fig3, fig4)], ignore_index=True)
    )


@claim(
    "Uncorrelated environments",
    "fig1",
    "The equalising growth rate is minus the sum of p_i² σ_i².",
    "A factor of one half is missing in the text available to us; Eq. 10 has it.",
)
def equalising_rate(fig1: Run[Fig1]) -> Finding:
    rows = pick(fig1["patches"], occupied=True)
    rate = rows.growth - rows.share * rows.variance
    return misprint(
        agrees("gap from the sum", rate + rows.regional_variance, EXACT),
        agrees("gap from half of it", rate + rows.regional_variance / 2, EXACT),
    )


@claim(
    "Fig. 1A", "fig1", "Under weak noise all stochastic sinks are used, and no deterministic one."
)
def weak_noise(fig1: Run[Fig1]) -> Finding:
    rows = pick(fig1["patches"], variance=fig1.params.variance[0])
    return never("empty stochastic sinks or sources", ~rows[rows.intrinsic > 0].occupied) & never(
        "occupied deterministic sinks", rows[rows.intrinsic < 0].occupied
    )


@claim("Fig. 1C", "fig1", "Strong enough noise puts the population in every deterministic sink.")
def strong_noise(fig2: Run[Fig2]) -> Finding:
    # Judged over the whole range of Figure 2A, so that our choice of variance plays no part.
    rows = pick(fig2["patches"], panel="A")
    everywhere = _grid(rows, "occupied").all(axis=1)
    found = at_least("variances at which every patch is used", everywhere.sum(), 1)
    found = found.noting("the lowest", everywhere.index[everywhere].min())
    return found.noting("the last source goes at", 2 * rows.intrinsic.max())


@claim(
    "Fig. 1B, D", "fig1", "Local stochastic growth is negative and unequal, more so in more noise."
)
def local_growth_unequal(fig1: Run[Fig1]) -> Finding:
    spread = pick(fig1["patches"], occupied=True).groupby("variance").stochastic_growth.agg(np.ptp)
    return (
        all_sinks(fig1["patches"])
        & above("its range at the lowest variance", spread.iloc[0], 1e-6)
        & above("growth of that range", spread.iloc[-1] - spread.iloc[0], 0)
    )


@claim("Methods", "fig1", "The evolutionary dynamic has reached the ESS after 1,000 time units.")
def dynamic_converges(fig1: Run[Fig1]) -> Finding:
    return agrees("gap in any share", fig1["replicator"].evolved - fig1["replicator"].ess, 1e-3)


@claim("Fig. 2A", "fig2", "Rising variance widens the range, then leaves only sinks, then kills.")
def variance_expands_range(fig2: Run[Fig2]) -> Finding:
    size, ending = _phases(pick(fig2["patches"], panel="A"))
    gained = above("patches gained", size.iloc[-1] - size.iloc[0], 0)
    return gained & never("contractions", size.diff().dropna() < 0) & ending


@claim("Fig. 2B", "fig2", "Rising mortality narrows the range, then leaves only sinks, then kills.")
def mortality_contracts_range(fig2: Run[Fig2]) -> Finding:
    size, ending = _phases(pick(fig2["patches"], panel="B"))
    lost = above("patches lost", size.iloc[0] - size.iloc[-1], 0)
    return lost & never("expansions", size.diff().dropna() > 0) & ending


@claim("Fig. 3A", "fig3", "Quieter patches are preferred, though less so at high birth rates.")
def quiet_patches_preferred(fig3: Run[Fig3]) -> Finding:
    share = _grid(fig3["patches"], "share")
    bias = share.max(axis=1) - share.min(axis=1)
    return below("largest step towards a noisier patch", share.diff(axis=1).max().max(), 0) & below(
        "largest rise in bias with birth rate", bias.diff().max(), 0
    )


@claim("Fig. 3A", "fig3", "The highest local abundance comes at the low end of the birth rates.")
def crowded_at_low_birth(fig3: Run[Fig3]) -> Finding:
    rows = fig3["patches"]
    peak = rows.level[rows.density.idxmax()]
    found = at_most("birth rate at the peak, over the highest", peak / rows.level.max(), 0.1)
    return found.noting("the peak is at b", peak)


@claim(
    "Fig. 3B", "fig3", "Local stochastic growth differs between patches even if all are sources."
)
def unequal_among_sources(fig3: Run[Fig3]) -> Finding:
    rows = fig3["patches"]
    all_sources = (rows.intrinsic > rows.variance / 2).groupby(rows.level).all()
    spread = rows.groupby("level").stochastic_growth.agg(np.ptp)[all_sources]
    return above("smallest range across patches", spread.min(), 1e-6)


@claim("Fig. 4A", "fig4", "Correlation contracts the range and lowers abundance in every patch.")
def correlation_contracts(fig4: Run[Fig4]) -> Finding:
    density = _grid(fig4["patches"], "density")
    size = (density > 0).sum(axis=1)
    return above("patches lost", size.iloc[0] - size.iloc[-1], 0) & at_most(
        "largest rise in any abundance", density.diff().max().max(), EXACT
    )


@claim("Fig. 4B", "fig4", "Under perfect correlation the ESS is the classical matching rule.")
def exact_matching(fig4: Run[Fig4]) -> Finding:
    rows = pick(fig4["patches"], level=1.0)
    return agrees("gap in any share", rows.share - rows.matching, EXACT)


@claim(
    "Fig. 4B", "fig4", "Under partial correlation poor patches are overused and the best underused."
)
def undermatching(fig4: Run[Fig4]) -> Finding:
    rows = fig4["patches"].query("level < 1 and occupied")
    excess, quality = rows.share - rows.matching, rows.intrinsic.groupby(rows.level)
    best, worst = excess[quality.idxmax()], excess[quality.idxmin()]
    return below("highest excess in the best patch", best.max(), 0) & above(
        "lowest in the worst patch used", worst.min(), 0
    )


@claim(
    "Fig. 4B",
    "fig4",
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
    "fig4",
    "Under perfect correlation, more variance evens out the preferences.",
    "Variance takes K σ²/(2 b_i) from each patch, which is most where births are fewest, so poor "
    "patches empty first. The statement can hold where patches differ in other ways.",
)
def variance_evens_preferences(fig4: Run[Fig4]) -> Finding:
    spread = fig4["synchronous"].query("total > 0").groupby("variance").share.std()
    return below("change in the SD of shares", spread.iloc[-1] - spread.iloc[0], 0)


@claim("Fig. 5", "fig5", "Losing patches lowers the region's share and the total abundance.")
def loss_lowers_share(fig5: Run[Fig5]) -> Finding:
    groups = pick(fig5["patches"], region=1).groupby(["lost", "correlation_1"])
    share, total = groups.share.sum().unstack(), groups.total.first().unstack()
    return below("largest step in share", share.diff().max().max(), 0) & below(
        "in abundance", total.diff().max().max(), 0
    )


@claim("Fig. 5A", "fig5", "The region with the smaller ρ(k - 1) has the preferred patches.")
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
    "fig5",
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
    "fig5",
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
    "fig5",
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


@claim("Fig. D1", "figD1", "More independent patches bring mean growth rates closer together.")
def many_patches_equalise(figD1: Run[FigD1]) -> Finding:
    spread = pick(figD1["patches"], occupied=True).groupby("patches").growth.agg(np.ptp)
    found = below(
        "range with many patches over that with few", spread.iloc[-1] / spread.iloc[0], 0.5
    )
    return found.noting("few", spread.iloc[0]).noting("many", spread.iloc[-1])
