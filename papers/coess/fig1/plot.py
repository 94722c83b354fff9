"""Fluctuations in a good patch can drive prey and predator into a poor one. The two share a source
and a sink, and the source fluctuates for the prey (A, B) or for the predator (C, D). Left: each
species' share in the sink at the coevolutionarily stable strategy (coESS). As the prey's variance
rises, first the prey and then the predator enters the sink, until both die out; the vertical lines
mark these changes, as calculated from the paper's formulas. Noise for the predator moves only the
predator. Right: mean densities, which noise can raise. Curves are computed numerically, and dots
come from Eqs. 12 to 15. We differ from the text available to us in using r_source in Eq. 14, as its
Appendix E does. The ranges of the axes are our choice.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.coess.axis_labels import DENSITY, V_PRED, V_PREY
from patchselect.papers.coess.fig1.params import Fig1
from patchselect.papers.coess.formulas import prey_thresholds


def draw(summary: pd.DataFrame, p: Fig1) -> Figure:
    figure, panels = style.panels(2, 2, size=(style.WIDTH, 4.6))
    cases = [
        ("prey", "v_prey", V_PREY, prey_thresholds(p)),
        ("predator", "v_pred", V_PRED, [2 * p.death]),
    ]
    dotted = style.GUIDE | {"linestyle": ":"}  # the predator's line is dashed
    for row, (noisy, x, label, thresholds) in enumerate(cases):
        rows, (shares, densities) = summary[summary.noisy == noisy], panels[2 * row : 2 * row + 2]
        marked = rows.iloc[:: max(1, len(rows) // 25)]
        for index, species in enumerate(("prey", "predator")):
            look = style.series(index, marker=False) | {"linewidth": 1.6}
            shares.plot(rows[x], rows[f"{species}_sink"], **look, label=species.capitalize())
            densities.plot(rows[x], rows[species], **look, label=species.capitalize())
        for species in ("prey", "predator"):
            shares.plot(marked[x], marked[f"{species}_formula"], "k.", ms=3, label="Closed forms")
        shares.set(ylabel="Share in the sink, $f$", ylim=(-0.04, 1.04))
        densities.set_ylabel(DENSITY)
        for index, axes in enumerate((shares, densities), 2 * row):
            axes.set(xlabel=label, xlim=(rows[x].min(), rows[x].max()))
            for threshold in thresholds:
                axes.axvline(threshold, **dotted, label="Analytic thresholds")
            style.title(axes, index, f"Noise for the {noisy}")
    style.legend(figure)
    return figure
