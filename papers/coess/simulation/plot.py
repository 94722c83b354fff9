"""Our addition: the paper does not simulate its equations. We simulate Eq. 2 within each patch, and
redistribute each population over the patches after every step. A and B compare simulated with
predicted mean densities (A) and invasion rates (B) in random communities, both extrapolated to a
time step of zero. C follows mutants that start at a tenth of the density of a resident at a coESS.
Bars and bands are 95% intervals.
"""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.coess.simulation.params import SimulationParams


def draw(summary: pd.DataFrame, p: SimulationParams) -> Figure:
    figure, (densities, rates, paths) = style.panels(1, 3, size=(10.4, 3.7))
    densities.set(xscale="log", yscale="log")
    _against_theory(densities, summary[summary.element == "density"], r"mean density, $\hat x$")
    _against_theory(rates, summary[summary.element == "rate"], r"invasion rate, $\mathcal{I}$")
    for index, (moved, rows) in enumerate(summary[summary.element == "mutant"].groupby("moved"), 3):
        look = style.series(index, line=False) | {"ms": 2.5}
        low, high = rows.simulated - rows.half_width, rows.simulated + rows.half_width
        band = paths.fill_between(rows.time, low, high, color=look["color"], alpha=0.3, linewidth=0)
        band.set_gid(f"95% interval, {moved:.0%} moved")
        paths.plot(
            rows.time, rows.simulated, **look, label=f"Mutant, {moved:.0%} moved to worst patch"
        )
        paths.plot(
            rows.time, rows.predicted, **style.GUIDE | {"linestyle": ":"}, label="Rate of Eq. 7"
        )
    paths.set(xlabel="Time, $t$", ylabel=r"Change in log density, $\ln y(t) / y(0)$")
    for index, text in enumerate(("Eq. 5", "Eq. 7", "Mutants at a coESS")):
        style.title(figure.axes[index], index, text)
    style.legend(figure, columns=4)
    return figure


def _against_theory(axes: Axes, rows: pd.DataFrame, quantity: str) -> None:
    ends = rows.predicted.agg(["min", "max"])
    axes.plot(ends, ends, **style.GUIDE, label="Theory")
    for index, (kind, own) in enumerate(rows.groupby("kind")):
        look = style.series(index, line=False) | {"ms": 3, "label": kind.capitalize()}
        axes.errorbar(own.predicted, own.simulated, own.half_width, elinewidth=0.8, **look)
    axes.set(xlabel=f"Predicted {quantity}", ylabel=f"Simulated {quantity}")
