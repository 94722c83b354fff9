"""The prey's share in the sink minus the predator's, when the source fluctuates for both. Lines
show where patch use changes; we locate them by bisection with the solver. In the white area both
species are extinct. The ranges of the axes are our choice.
"""

import numpy as np
import pandas as pd
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.coess.axis_labels import V_PRED, V_PREY
from patchselect.papers.coess.fig2.params import Fig2


def draw(summary: pd.DataFrame, p: Fig2) -> Figure:
    figure, (axes,) = style.panels(size=(6.6, 5.4))
    cells = summary[summary.element == "cell"]
    difference = cells.pivot(index="v_pred", columns="v_prey", values="difference").astype(float)
    x, y = difference.columns, difference.index
    filled = axes.pcolormesh(
        x, y, difference, cmap=_colours_without_white(), vmin=-1, vmax=1, rasterized=True
    )
    figure.colorbar(
        filled,
        label=r"Prey's share in the sink less predator's, $f_\mathrm{prey} - f_\mathrm{pred}$",
    )
    alone = cells[cells.regime == "prey only"]
    if len(alone):  # these cells would be white too, and could be mistaken for extinction
        axes.plot(alone.v_prey, alone.v_pred, "s", color=style.COLOURS[2], label="Prey only")
    for index, (name, line) in enumerate(summary.groupby("boundary", sort=False)):
        look = style.series(index, marker=False) | {"color": "black", "linewidth": 1}
        axes.plot(line.v_prey, line.v_pred, **look, label=name.capitalize())
    for regime, rows in cells.groupby("regime"):
        area = len(rows) / len(cells)
        if 0.005 < area < 1:
            level = rows.v_pred.quantile(0.5, interpolation="nearest")
            across = rows.v_prey[rows.v_pred == level]
            _name_regime(axes, regime, (across.median(), level), np.ptp(across) / np.ptp(x), area)
    axes.set(xlabel=V_PREY, ylabel=V_PRED, xlim=(x.min(), x.max()), ylim=(y.min(), y.max()))
    if axes.lines:
        style.legend(figure, columns=2)
    return figure


def _colours_without_white() -> ListedColormap:
    """Return the diverging colours, dimmed so that a difference of zero is grey."""
    colours = colormaps[style.DIVERGING](np.linspace(0, 1, 256))
    return ListedColormap(0.85 * colours[:, :3])


def _name_regime(
    axes: Axes, regime: str, at: tuple[float, float], width: float, area: float
) -> None:
    """Label a regime inside its area, or beside it if too small. Sizes are plot fractions."""
    text = regime.capitalize().replace("Both in both", "Both species\nin both patches")
    if regime == "source only":
        # The usual white box would fill this small region, and be mistaken for extinction.
        axes.text(*at, text.replace(" ", "\n"), ha="center", va="center", size=8)
    elif area < 0.02:
        arrow = {"arrowstyle": "->", "color": "black", "linewidth": 0.7}
        axes.annotate(text, at, (28, 32), textcoords="offset points", size=8, arrowprops=arrow)
    else:
        style.name_region(axes, *at, text, rotation=90 if width < 0.26 else 0)
