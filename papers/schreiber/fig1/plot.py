"""Independent fluctuations make it pay to live in sinks. Birth rate falls from patch 1 to patch 30.
A source would support a population alone; a stochastic sink would do so only without noise, and a
deterministic sink not even then. Left: mean abundance at the evolutionarily stable strategy (ESS).
No deterministic sink is used in weak noise (A), and all are in strong noise (C). Right: long-run
growth in a patch when it is empty (intrinsic) and at the ESS (local), and mean growth less the
variance that an individual there shares with the population (equalising). Only the last is exactly
the same in every occupied patch, so that is what selection balances. The variances are our choice.
We add one between them (E, F), at which sources remain while a deterministic sink is used.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.schreiber.drawing import ABUNDANCE, growth_rates
from patchselect.papers.schreiber.fig1.params import Fig1

_BARS = {
    "source": {"color": "#444444"},
    "stochastic sink": {"color": "#BBBBBB"},
    "deterministic sink": {"color": "white", "hatch": "/////"},
}


def draw(summary: pd.DataFrame, p: Fig1) -> Figure:
    figure, panels = style.panels(
        len(p.variance), 2, size=(style.WIDTH, 0.6 + 1.75 * len(p.variance))
    )
    lowest, *higher = summary.groupby("variance")
    # The paper's two rows come first, so that they keep its letters.
    for row, (variance, rows) in enumerate([lowest, *higher[-1:], *higher[:-1]]):
        bars, rates = panels[2 * row : 2 * row + 2]
        for kind, look in _BARS.items():
            part = rows[rows.patch_type == kind]
            if not part.empty:
                bars.bar(
                    part.patch, part.density, **look, ec="black", lw=0.4, label=kind.capitalize()
                )
        empty = rows[rows.density == 0]
        bars.plot(empty.patch, empty.density, "kx", ms=3, label="Unoccupied")
        bars.set(xlabel="Patch, $i$", ylabel=ABUNDANCE, ylim=(-0.04 * bars.get_ylim()[1], None))
        growth_rates(rates, rows)
        for index in (2 * row, 2 * row + 1):
            if row < 2:
                style.title(panels[index], index, rf"Variance $\sigma^2$ = {variance:g}")
            else:
                style.title_addition(panels[index], index, rf"$\sigma^2$ = {variance:g}")
    style.legend(figure, *panels[::2], *panels[1::2], columns=4)
    return figure
