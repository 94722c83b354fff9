"""How the speed of variation changes its effect on a predator's average density. One rate at a time
varies as a sine wave. Fast variation has no effect, so every curve ends at the density for constant
rates. Slow variation shifts the average for some rates. Most curves peak in between, by resonance
with the community's own cycles, whose frequency is about 0.1. Without density dependence in the
prey (A) the average mostly rises. With it (B), a varying attack rate lowers the average. Markers
only tell the curves apart. The range of frequencies is our choice. The grey curve adds variation in
the prey's value as food, which the text does not describe for this figure.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.holt_barfield.drawing import MEAN, draw_curves
from patchselect.papers.holt_barfield.fig4.params import Fig4


def draw(summary: pd.DataFrame, p: Fig4) -> Figure:
    figure, panels = style.panels(len(p.d2), 1, size=(style.WIDTH, 0.5 + 2.2 * len(p.d2)))
    for index, (d2, rows) in enumerate(summary.groupby("d2")):
        draw_curves(panels[index], rows, "frequency", markevery=20)
        panels[index].set(xlabel="Frequency of variation, $f$", ylabel=MEAN, xscale="log")
        style.title(panels[index], index, f"Density dependence $d_2$ = {d2:g}")
    style.legend(figure, columns=5)
    return figure
