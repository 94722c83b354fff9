"""Mean abundance at the ESS (left) and three growth rates (right) along a gradient of falling birth
rate, with independent noise. The variances are our choice. The paper has two rows; we add E and F,
because no one variance both leaves a source, as in C and D, and fills every deterministic sink.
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
    figure, panels = style.panels(len(p.variance), 2)
    for row, (variance, rows) in enumerate(summary.groupby("variance")):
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
            style.title(panels[index], index, rf"Variance $\sigma^2$ = {variance:g}")
    style.legend(figure, *panels[::2], *panels[1::2], columns=4)
    return figure
