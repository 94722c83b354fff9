"""How Figure 2 is drawn."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from patchselect import style

from ..axis_labels import V_PRED, V_PREY
from .params import Fig2


def draw(summary: pd.DataFrame, p: Fig2) -> Figure:
    figure, (axes,) = style.panels(size=(6.6, 5))
    grid = summary.pivot(index="v_pred", columns="v_prey")
    difference = grid["difference"].astype(float)
    x, y = difference.columns, difference.index
    filled = axes.pcolormesh(
        x, y, difference, cmap=style.DIVERGING, vmin=-1, vmax=1, rasterized=True
    )
    figure.colorbar(
        filled,
        label=r"Prey's share in the sink less predator's, $f_\mathrm{prey} - f_\mathrm{pred}$",
    )
    for regime, rows in summary.groupby("regime"):
        inside = (grid["regime"] == regime).to_numpy(float)
        if 0.005 < inside.mean() < 1:
            if regime != "both in both":  # its edges are those of its neighbours
                axes.contour(x, y, _smoothed(inside), [0.5], colors=style.GREY, linewidths=0.7)
            level = rows.v_pred.quantile(0.5, interpolation="nearest")
            across = rows.v_prey[rows.v_pred == level]
            _name_regime(
                axes, regime, (across.median(), level), np.ptp(across) / np.ptp(x), inside.mean()
            )
    axes.set(xlabel=V_PREY, ylabel=V_PRED)
    return figure


def _name_regime(
    axes: Axes, regime: str, at: tuple[float, float], width: float, area: float
) -> None:
    """Name a regime on it, or beside it if it is too small. Sizes are fractions of the plot."""
    text = regime.capitalize().replace("Both in both", "Both species\nin both patches")
    if regime == "source only":
        style.name_region(axes, *at, text.replace(" ", "\n"))
    elif area < 0.02:
        arrow = {"arrowstyle": "->", "color": "black", "linewidth": 0.7}
        axes.annotate(text, at, (28, 32), textcoords="offset points", size=8, arrowprops=arrow)
    else:
        style.name_region(axes, *at, text, rotation=90 * (width < 0.26))


def _smoothed(mask: np.ndarray) -> np.ndarray:
    """Blur a mask over a few cells, so that its outline is not a staircase."""
    for _ in range(8):
        padded = np.pad(mask, ((1, 1), (0, 0)), mode="edge")
        mask = ((padded[:-2] + 2 * padded[1:-1] + padded[2:]) / 4).T
    return mask
