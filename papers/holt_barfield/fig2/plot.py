"""Variation can raise or lower a predator's average density, depending on which rate varies and how
fast. The predator lives on a prey (subscript 2) that also immigrates, and its average density
decides whether other prey can persist beside it. One rate at a time varies as a sine wave. Slow
variation (A) never lowers the average, and raises it most when the attack rate varies. Fast
variation of the same rates (B; note the scale) has smaller effects, and reverses that of the attack
rate. The prey has no density dependence. The range of amplitudes is our choice. C and D add
variation in the prey's value as food, which the text does not describe for this figure.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.holt_barfield.drawing import ADDED, MEAN, draw_curves
from patchselect.papers.holt_barfield.fig2.params import Fig2


def draw(summary: pd.DataFrame, p: Fig2) -> Figure:
    # Our added curves have a row of their own, so that they do not set the paper's scales.
    groups = [rows for _, rows in summary.groupby(summary.parameter.isin(ADDED))]
    heights = [3, 2][: len(groups)]
    size = style.WIDTH, 0.85 * sum(heights)
    figure, panels = style.panels(len(groups), len(p.frequency), size, height_ratios=heights)
    curves = [each for group in groups for each in group.groupby("frequency")]
    for index, (frequency, rows) in enumerate(curves):
        axes, names = panels[index], draw_curves(panels[index], rows, "amplitude", markevery=2)
        style.name_series(axes, names)
        axes.set(xlabel="Amplitude of variation, $x$", ylabel=MEAN)
        if rows.parameter.isin(ADDED).all():
            style.title_addition(axes, index, f"$f$ = {frequency:g}")
            axes.set_ylabel(r"Mean, $\langle P \rangle$")
        else:
            style.title(axes, index, f"Frequency $f$ = {frequency:g}")
    return figure
