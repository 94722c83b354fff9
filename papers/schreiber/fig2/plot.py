"""Mean abundance by patch as variance (A) or mortality (B) rises. Dashed lines separate sources,
stochastic sinks and deterministic sinks; white patches are unoccupied, and in the grey band the
whole population is extinct. The ranges of the axes are our choice.
"""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.schreiber.drawing import ABUNDANCE, add_unoccupied_to_legend, contour_map
from patchselect.papers.schreiber.fig2.params import Fig2

# Each panel's title, and the label and scale of its vertical axis.
_PANELS = {
    "A": ("Rising variance", r"Environmental variance, $\sigma^2$", "log"),
    "B": ("Rising mortality", "Death rate, $d$", "linear"),
}


def draw(summary: pd.DataFrame, p: Fig2) -> Figure:
    figure, panels = style.panels(1, 2, size=(9.6, 4.3))
    for index, (letter, rows) in enumerate(summary.groupby("panel")):
        title, axis, scale = _PANELS[letter]
        contour_map(panels[index], rows, "density", ABUNDANCE, axis, scale)
        add_unoccupied_to_legend(panels[index])
        _shade_extinction(panels[index], rows)
        style.title(panels[index], index, title)
    style.legend(figure)
    return figure


def _shade_extinction(axes: Axes, rows: pd.DataFrame) -> None:
    """Shade the levels at which no strategy persists, and add the shading to the legend."""
    edge = rows.drop_duplicates("patch").dropna(subset="extinction")
    if len(edge):
        axes.plot(edge.patch, edge.extinction, "k", lw=1.1, label="Threshold of extinction")
        lowest = edge.extinction.iloc[0]
    elif rows.density.any():  # the population persists at every level
        lowest = rows.level.max()
    else:
        lowest = rows.level.min()
    axes.axhspan(lowest, rows.level.max(), color="#C8C8C8", lw=0, label="Population extinct")
