"""How Figure 2 is drawn."""

import pandas as pd
from matplotlib.figure import Figure

from patchselect import style

from ..drawing import ADDED, MEAN, draw_curves
from .params import Fig2


def draw(summary: pd.DataFrame, p: Fig2) -> Figure:
    # Our added curves have a row of their own, so that they do not set the paper's scales.
    groups = [rows for _, rows in summary.groupby(summary.parameter.isin(ADDED))]
    figure, panels = style.panels(len(groups), len(p.frequency))
    curves = [each for group in groups for each in group.groupby("frequency")]
    for index, (frequency, rows) in enumerate(curves):
        draw_curves(panels[index], rows, "amplitude", markevery=2)
        panels[index].set(xlabel="Amplitude of variation, $x$", ylabel=MEAN)
        heading = "Our addition, at" if rows.parameter.isin(ADDED).all() else "Frequency"
        style.title(panels[index], index, f"{heading} $f$ = {frequency:g}")
    style.legend(figure, columns=3)
    return figure
