"""Time-averaged predator density against the frequency of variation, without (A) and with (B)
density dependence in the prey. The range of frequencies is our choice. The grey curve adds
variation in the prey's value as food, which the text does not describe for this figure.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.holt_barfield.drawing import MEAN, draw_curves
from patchselect.papers.holt_barfield.fig4.params import Fig4


def draw(summary: pd.DataFrame, p: Fig4) -> Figure:
    figure, panels = style.panels(len(p.d2), 1, size=(7.6, 0.8 + 2.9 * len(p.d2)))
    for index, (d2, rows) in enumerate(summary.groupby("d2")):
        draw_curves(panels[index], rows, "frequency", markevery=20)
        panels[index].set(xlabel="Frequency of variation, $f$", ylabel=MEAN, xscale="log")
        style.title(panels[index], index, f"Density dependence $d_2$ = {d2:g}")
    style.legend(figure, columns=3)
    return figure
