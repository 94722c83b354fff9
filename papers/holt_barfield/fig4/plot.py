"""How Figure 4 is drawn."""

import pandas as pd
from matplotlib.figure import Figure

from patchselect import style

from ..drawing import MEAN, draw_curves
from .params import Fig4


def draw(summary: pd.DataFrame, p: Fig4) -> Figure:
    figure, panels = style.panels(len(p.d2), 1, size=(7.6, 0.8 + 2.9 * len(p.d2)))
    for index, (d2, rows) in enumerate(summary.groupby("d2")):
        draw_curves(panels[index], rows, "frequency", markevery=20)
        panels[index].set(xlabel="Frequency of variation, $f$", ylabel=MEAN, xscale="log")
        style.title(panels[index], index, f"Density dependence $d_2$ = {d2:g}")
    style.legend(figure, columns=3)
    return figure
