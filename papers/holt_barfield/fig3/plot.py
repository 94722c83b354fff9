"""A varying attack rate can raise a predator's average density. The moving equilibrium is the
density at which the predator would settle if the attack rate stayed at its current value, and is
highest when that rate is lowest. The predator lags behind it and overshoots once in each cycle.
These tall peaks outweigh the long troughs, so its mean (dotted, our addition) lies above the
equilibrium for a constant attack rate. The time interval shown is our choice.
"""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.holt_barfield.fig3.params import Fig3


def draw(summary: pd.DataFrame, p: Fig3) -> Figure:
    figure, (axes,) = style.panels(size=(4.7, 2.8))
    axes.plot(summary.time, summary.constant, color="black", lw=0.8, label="Constant equilibrium")
    axes.plot(
        summary.time, summary.moving, **style.series(1, marker=False), label="Moving equilibrium"
    )
    axes.plot(summary.time, summary.predator, **style.series(0, marker=False), label="Predator")
    ends = summary.time.iloc[[0, -1]]
    mean = np.trapezoid(summary.predator, summary.time) / np.ptp(ends)
    axes.plot(ends, [mean, mean], ":", color=style.GREY, lw=0.8, label="Mean (added)")
    axes.set(xlabel="Time, $t$", ylabel="Predator density, $P$", ylim=(0, None), xmargin=0)
    style.legend(figure, columns=2)
    return figure
