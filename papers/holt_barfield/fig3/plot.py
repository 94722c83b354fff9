"""Why a varying attack rate raises a predator's average density. The predator's density, after
transients have died away, follows the moving equilibrium only roughly: this is the density at which
it would settle if the attack rate stayed at its current value. Tall peaks alternate with low ones,
and they outweigh the troughs below the equilibrium for a constant attack rate. The time interval
shown is our choice.
"""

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
    axes.set(xlabel="Time, $t$", ylabel="Predator density, $P$", ylim=(0, None), xmargin=0)
    style.legend(figure)
    return figure
