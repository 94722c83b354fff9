"""What the paper says of Figure 1."""

import numpy as np
import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, above, agrees, at_least, never, pick
from patchselect.audit.run import Run
from patchselect.audit.verdicts import COMPUTED, CONSISTENCY, INDEPENDENT
from patchselect.papers.conditions import all_sinks, balance
from patchselect.papers.schreiber.fig1.params import Fig1
from patchselect.papers.schreiber.fig2.params import Fig2
from patchselect.papers.schreiber.fig3.params import Fig3
from patchselect.papers.schreiber.fig4.params import Fig4
from patchselect.papers.schreiber.measures import by_level_and_patch, is_source


@claim(
    "Eq. 10",
    "At every point of Figures 1 to 4, each occupied patch's mean growth minus its covariance with "
    "the population is -σ(p)²/2.",
    evidence=CONSISTENCY,
)
def eq10_on_figures(fig1: Run[Fig1], fig2: Run[Fig2], fig3: Run[Fig3], fig4: Run[Fig4]) -> Finding:
    return balance(
        pd.concat([run["patches"] for run in (fig1, fig2, fig3, fig4)], ignore_index=True)
    )


@claim(
    "Fig. 1A",
    "Under weak, independent noise all stochastic sinks are used, and no deterministic one.",
    evidence=COMPUTED,
    rests_on=["fig1.variance"],
    caveat="The variance of this panel is not in the text available to us, so we chose it.",
)
def weak_noise(fig1: Run[Fig1]) -> Finding:
    rows = pick(fig1["patches"], variance=fig1.params.variance[0])
    growing, declining = rows[rows.intrinsic > 0], rows[rows.intrinsic < 0]
    found = never("empty stochastic sinks or sources", ~growing.occupied)
    return found & never("occupied deterministic sinks", declining.occupied)


def _variances_that_fill_every_patch(fig2: Run[Fig2]) -> pd.Index:
    """Figure 2A has the landscape of Figure 1, over a whole range of variances."""
    everywhere = by_level_and_patch(pick(fig2["patches"], panel="A"), "occupied").all(axis=1)
    return everywhere.index[everywhere]


@claim(
    "Fig. 1C",
    "Strong enough independent noise puts the population in every deterministic sink.",
    evidence=COMPUTED,
    rests_on=["fig1.variance"],
    caveat="The variance of this panel is not in the text available to us. We chose one that is "
    "high enough, and at that variance no patch is a source.",
)
def strong_noise(fig1: Run[Fig1], fig2: Run[Fig2]) -> Finding:
    rows = pick(fig1["patches"], variance=max(fig1.params.variance))
    found = never("empty deterministic sinks", ~rows[rows.intrinsic < 0].occupied)
    filling = _variances_that_fill_every_patch(fig2)
    return found.noting("lowest variance in Figure 2 at which all are occupied", filling.min())


@claim(
    ["Fig. 1C", "Fig. 1D"],
    "Some patches are still sources at a variance at which every deterministic sink is occupied.",
    evidence=COMPUTED,
    doubt="The text contrasts sources with sinks just after citing Figure 1D, but does not say "
    "that this panel has a source, and its variance is not in the text available to us.",
)
def sources_remain_in_strong_noise(fig2: Run[Fig2]) -> Finding:
    last_source = 2 * pick(fig2["patches"], panel="A").intrinsic.max()
    filling = _variances_that_fill_every_patch(fig2)
    found = at_least(
        "variances at which a source remains and every patch is used",
        (filling < last_source).sum(),
        1,
    )
    found = found.noting("variance at which the last source becomes a sink", last_source)
    return found.noting("lowest variance at which every patch is used", filling.min())


@claim(
    ["Fig. 1B", "Fig. 1D"],
    "Local stochastic growth is negative and differs among occupied patches, and it differs more "
    "with each rise in the noise.",
    evidence=COMPUTED,
    rests_on=["fig1.variance"],
)
def local_growth_unequal(fig1: Run[Fig1]) -> Finding:
    spread = pick(fig1["patches"], occupied=True).groupby("variance").stochastic_growth.agg(np.ptp)
    return (
        all_sinks(fig1["patches"])
        & above("its range across patches at the lowest variance", spread.iloc[0], 1e-6)
        & above("smallest increase in that range as variance rises", spread.diff().min(), 0)
    )


def _contrast(rows: pd.DataFrame) -> float:
    """Return the mean source-sink difference in growth, divided by the mean within a type."""
    growth, source = rows.stochastic_growth.to_numpy(), is_source(rows).to_numpy()
    first, second = np.triu_indices(len(rows), 1)
    gaps, unlike = np.abs(growth[first] - growth[second]), source[first] != source[second]
    if unlike.all() or not unlike.any():
        return np.nan
    return gaps[unlike].mean() / gaps[~unlike].mean()


@claim(
    "Results: where growth differs most",
    "Local stochastic growth differs more between a source and a sink than between two occupied "
    "patches of the same type.",
    evidence=COMPUTED,
    rests_on=["fig1.variance", "fig3.birth", "differences averaged over all pairs of patches"],
)
def growth_differs_most_between_types(fig1: Run[Fig1], fig3: Run[Fig3]) -> Finding:
    def least(run: Run, axis: str) -> float:
        landscapes = pick(run["patches"], occupied=True).groupby(axis)
        return pd.Series([_contrast(rows) for _, rows in landscapes]).min()

    in_first = above(
        "smallest ratio of the difference between types to that within a type, in Figure 1",
        least(fig1, "variance"),
        1,
    )
    return in_first & above("the same ratio in Figure 3", least(fig3, "level"), 1)


@claim(
    "Methods: convergence",
    "On the landscapes of Figure 1, evolution by Eq. 7 from an even spread has reached the ESS "
    "after 1,000 time units.",
    evidence=INDEPENDENT,
    rests_on=["fig1.variance", "a mutation rate of 1", "'reached' taken as within 0.001"],
)
def dynamic_converges(fig1: Run[Fig1]) -> Finding:
    return agrees(
        "difference between an evolved share and the ESS",
        fig1["replicator"].evolved - fig1["replicator"].ess,
        1e-3,
    )
