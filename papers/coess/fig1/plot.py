"""Shares in the sink and mean densities at the coESS when the source fluctuates for the prey (A, B)
or the predator (C, D). Dots are Eqs. 12 to 15 and dashed vertical lines are the analytic
thresholds. Both use Eq. 14 as we correct it, with r_source. The ranges of the axes are our choice.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.coess.axis_labels import DENSITY, V_PRED, V_PREY
from patchselect.papers.coess.fig1.params import Fig1
from patchselect.papers.coess.formulas import prey_thresholds


def draw(summary: pd.DataFrame, p: Fig1) -> Figure:
    figure, panels = style.panels(2, 2)
    cases = [
        ("prey", "v_prey", V_PREY, prey_thresholds(p)),
        ("predator", "v_pred", V_PRED, [2 * p.death]),
    ]
    for row, (noisy, x, label, thresholds) in enumerate(cases):
        rows, (shares, densities) = summary[summary.noisy == noisy], panels[2 * row : 2 * row + 2]
        marked = rows.iloc[:: max(1, len(rows) // 25)]
        for index, species in enumerate(("prey", "predator")):
            look = style.series(index, marker=False) | {"linewidth": 2}
            shares.plot(rows[x], rows[f"{species}_sink"], **look, label=species.capitalize())
            shares.plot(marked[x], marked[f"{species}_formula"], "k.", ms=3, label="Closed forms")
            densities.plot(rows[x], rows[species], **look, label=species.capitalize())
        shares.set(ylabel="Share in the sink, $f$", ylim=(-0.04, 1.04))
        densities.set_ylabel(DENSITY)
        for index, axes in enumerate((shares, densities), 2 * row):
            axes.set(xlabel=label, xlim=(rows[x].min(), rows[x].max()))
            for threshold in thresholds:
                axes.axvline(threshold, **style.GUIDE, label="Analytic thresholds")
            style.title(axes, index, f"Noise for the {noisy}")
    style.legend(figure)
    return figure
