"""Time-averaged predator density when one parameter at a time varies sinusoidally, slowly (A) or
quickly (B), with no density dependence in the prey. The range of amplitudes is our choice. Panels C
and D add variation in the prey's value as food, which the text does not describe for this figure.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.holt_barfield.drawing import ADDED, MEAN, draw_curves
from patchselect.papers.holt_barfield.fig2.params import Fig2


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
