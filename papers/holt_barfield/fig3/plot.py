"""Predator density, after transients have died away, when the attack rate varies, with the
equilibrium for a constant attack rate and the moving equilibrium. The time interval shown is our
choice.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.holt_barfield.fig3.params import Fig3


def draw(summary: pd.DataFrame, p: Fig3) -> Figure:
    figure, (axes,) = style.panels(size=(6.2, 3.6))
    axes.plot(summary.time, summary.constant, color="black", lw=0.8, label="Constant equilibrium")
    axes.plot(
        summary.time, summary.moving, **style.series(1, marker=False), label="Moving equilibrium"
    )
    axes.plot(summary.time, summary.predator, **style.series(0, marker=False), label="Predator")
    axes.set(xlabel="Time, $t$", ylabel="Predator density, $P$", ylim=(0, None), xmargin=0)
    style.legend(figure)
    return figure
