"""Moderate fluctuations in the source drive the species that feels them into the sink. When they
are strong for the prey, the predator leaves the source altogether. Colour is the prey's share in
the sink minus the predator's, at the coevolutionarily stable strategy: yellow where the prey uses
the sink more, and blue where the predator does. An enemy-free patch holds only prey, and a
victimless sink only predators. Lines show where patch use changes. In the white area both species
are extinct. The ranges of the axes are our choice.
"""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.coess.axis_labels import V_PRED, V_PREY
from patchselect.papers.coess.fig2.params import Fig2
from patchselect.papers.maps import SIGNED, name_inside


def draw(summary: pd.DataFrame, p: Fig2) -> Figure:
    figure, (axes,) = style.panels(size=(5.3, 4.5))
    cells = summary[summary.element == "cell"]
    difference = cells.pivot(index="v_pred", columns="v_prey", values="difference").astype(float)
    x, y = difference.columns, difference.index
    filled = axes.pcolormesh(x, y, difference, cmap=SIGNED, vmin=-1, vmax=1, rasterized=True)
    figure.colorbar(
        filled,
        aspect=30,
        label=r"Prey's share in the sink less predator's, $f_\mathrm{prey} - f_\mathrm{pred}$",
    )
    alone = cells[cells.regime == "prey only"]
    if len(alone):  # these cells would be white too, and could be mistaken for extinction
        axes.plot(alone.v_prey, alone.v_pred, "s", color=style.COLOURS[2], label="Prey only")
    for index, (name, line) in enumerate(summary.groupby("boundary", sort=False)):
        look = style.series(index, marker=False) | {"color": "black", "linewidth": 1}
        axes.plot(line.v_prey, line.v_pred, **look, label=name.capitalize())
    axes.set(xlabel=V_PREY, ylabel=V_PRED, xlim=(x.min(), x.max()), ylim=(y.min(), y.max()))
    regimes = cells.pivot(index="v_pred", columns="v_prey", values="regime").to_numpy()
    for regime, rows in cells.groupby("regime"):
        text = regime.capitalize().replace("Both in both", "Both species\nin both patches")
        is_named = name_inside(axes, x.to_numpy(), y.to_numpy(), regimes == regime, text)
        if not is_named and len(rows) > 0.005 * len(cells):
            _name_small_regime(axes, text, rows)
    if axes.lines:
        style.legend(figure, columns=2)
    return figure


def _name_small_regime(axes: Axes, text: str, cells: pd.DataFrame) -> None:
    level = cells.v_pred.quantile(0.5, interpolation="nearest")
    at = cells.v_prey[cells.v_pred == level].median(), level
    if text == "Source only":  # a white box would fill this region, and be mistaken for extinction
        axes.text(*at, text.replace(" ", "\n"), ha="center", va="center", size=7)
    else:
        arrow = {"arrowstyle": "->", "color": "black", "linewidth": 0.6, "relpos": (0, 0.5)}
        axes.annotate(text, at, (40, 10), textcoords="offset points", size=7, arrowprops=arrow)
