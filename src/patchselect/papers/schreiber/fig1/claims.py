"""What the paper says of Figure 1."""

import numpy as np
import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import (
    Finding,
    above,
    agrees,
    at_least,
    misprint,
    never,
    pick,
)
from patchselect.audit.run import Run
from patchselect.papers.conditions import EXACT, all_sinks, balance

from ..fig2.params import Fig2
from ..fig3.params import Fig3
from ..fig4.params import Fig4
from ..measures import by_level_and_patch
from .params import Fig1


@claim("Eq. 10", "Mean growth less covariance is -σ(p)²/2 in every occupied patch.")
def eq10_on_figures(fig1: Run[Fig1], fig2: Run[Fig2], fig3: Run[Fig3], fig4: Run[Fig4]) -> Finding:
    return balance(
        pd.concat([run["patches"] for run in (fig1, fig2, fig3, fig4)], ignore_index=True)
    )


@claim(
    "Uncorrelated environments",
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


@claim("Fig. 1A", "Under weak noise all stochastic sinks are used, and no deterministic one.")
def weak_noise(fig1: Run[Fig1]) -> Finding:
    rows = pick(fig1["patches"], variance=fig1.params.variance[0])
    return never("empty stochastic sinks or sources", ~rows[rows.intrinsic > 0].occupied) & never(
        "occupied deterministic sinks", rows[rows.intrinsic < 0].occupied
    )


@claim("Fig. 1C", "Strong enough noise puts the population in every deterministic sink.")
def strong_noise(fig2: Run[Fig2]) -> Finding:
    # Judged over the whole range of Figure 2A, so that our choice of variance plays no part.
    rows = pick(fig2["patches"], panel="A")
    everywhere = by_level_and_patch(rows, "occupied").all(axis=1)
    found = at_least("variances at which every patch is used", everywhere.sum(), 1)
    found = found.noting("the lowest", everywhere.index[everywhere].min())
    return found.noting("the last source goes at", 2 * rows.intrinsic.max())


@claim("Fig. 1B, D", "Local stochastic growth is negative and unequal, more so in more noise.")
def local_growth_unequal(fig1: Run[Fig1]) -> Finding:
    spread = pick(fig1["patches"], occupied=True).groupby("variance").stochastic_growth.agg(np.ptp)
    return (
        all_sinks(fig1["patches"])
        & above("its range at the lowest variance", spread.iloc[0], 1e-6)
        & above("growth of that range", spread.iloc[-1] - spread.iloc[0], 0)
    )


@claim("Methods", "The evolutionary dynamic has reached the ESS after 1,000 time units.")
def dynamic_converges(fig1: Run[Fig1]) -> Finding:
    return agrees("gap in any share", fig1["replicator"].evolved - fig1["replicator"].ess, 1e-3)
