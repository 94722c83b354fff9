"""How Figure 2 is drawn."""

import pandas as pd
from matplotlib.figure import Figure

from patchselect import style

from ..drawing import MEAN, draw_curves
from .params import Fig2


def draw(summary: pd.DataFrame, p: Fig2) -> Figure:
    figure, panels = style.panels(1, len(p.frequency))
    for index, (frequency, rows) in enumerate(summary.groupby("frequency")):
        draw_curves(panels[index], rows, "amplitude", markevery=2)
        panels[index].set(xlabel="Amplitude of variation, $x$", ylabel=MEAN)
        style.title(panels[index], index, f"Frequency $f$ = {frequency:g}")
    style.legend(figure)
    return figure
