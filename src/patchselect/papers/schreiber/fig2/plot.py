"""How Figure 2 is drawn."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from patchselect import style

from ..drawing import ABUNDANCE, contour_map
from .params import Fig2


def draw(summary: pd.DataFrame, p: Fig2) -> Figure:
    figure, panels = style.panels(1, 2, size=(9.6, 4.3))
    axis = [(r"Environmental variance, $\sigma^2$", "log"), ("Death rate, $d$", "linear")]
    for index, (_, rows) in enumerate(summary.groupby("panel")):
        contour_map(panels[index], rows, "density", ABUNDANCE, *axis[index])
        _extinction(panels[index], rows)
        style.title(panels[index], index, ("Rising variance", "Rising mortality")[index])
    style.legend(figure)
    return figure


def _extinction(axes: Axes, rows: pd.DataFrame) -> None:
    """Shade the levels at which no strategy persists, and key the shading."""
    axes.fill([], [], facecolor="white", edgecolor=style.GREY, lw=0.5, label="Unoccupied patch")
    edge = rows.drop_duplicates("patch").dropna(subset="extinction")
    if len(edge):
        axes.plot(edge.patch, edge.extinction, "k", lw=1.1, label="Threshold of extinction")
        lowest = edge.extinction.iloc[0]
    else:
        lowest = rows.level.max() if rows.density.any() else rows.level.min()
    axes.axhspan(lowest, rows.level.max(), color="#C8C8C8", lw=0, label="Population extinct")
