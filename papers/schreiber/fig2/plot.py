"""More noise widens a species' range, whereas more mortality narrows it. Each row of a map is the
mean abundance at the evolutionarily stable strategy along 30 patches of falling birth rate. The
thick red line is the edge of the range, and patches beyond it (white) are empty. Dashed lines
separate sources, stochastic sinks (sources but for the noise) and deterministic sinks. In both
panels the population outlives its last source, by spreading its risk over sinks, before it goes
extinct (grey). The ranges of the axes are our choice.
"""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.schreiber.drawing import ABUNDANCE, contour_map
from patchselect.papers.schreiber.fig2.params import Fig2

# Each panel's title, and the label and scale of its vertical axis.
_PANELS = {
    "A": ("Rising variance", r"Environmental variance, $\sigma^2$", "log"),
    "B": ("Rising mortality", "Death rate, $d$", "linear"),
}


def draw(summary: pd.DataFrame, p: Fig2) -> Figure:
    figure, panels = style.panels(1, 2, size=(style.WIDTH, 3.4))
    for index, (letter, rows) in enumerate(summary.groupby("panel")):
        title, axis, scale = _PANELS[letter]
        contour_map(panels[index], rows, "density", ABUNDANCE, axis, scale)
        _shade_extinction(panels[index], rows)
        style.title(panels[index], index, title)
    style.legend(figure, columns=3)
    return figure


def _shade_extinction(axes: Axes, rows: pd.DataFrame) -> None:
    """Shade the levels at which no strategy persists, and add the shading to the legend."""
    edge = rows.drop_duplicates("patch").dropna(subset="extinction")
    if len(edge):
        axes.plot(edge.patch, edge.extinction, "k", lw=0.8, label="Threshold of extinction")
        lowest = edge.extinction.iloc[0]
    elif rows.density.any():  # the population persists at every level
        lowest = rows.level.max()
    else:
        lowest = rows.level.min()
    axes.axhspan(
        lowest, rows.level.max(), color="#C8C8C8", lw=0, zorder=1.5, label="Population extinct"
    )
