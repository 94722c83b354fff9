"""How Figure 2 is drawn."""

import pandas as pd
from matplotlib.figure import Figure

from patchselect import style

from ..drawing import ABUNDANCE, contour_map
from .params import Fig2


def draw(summary: pd.DataFrame, p: Fig2) -> Figure:
    figure, panels = style.panels(1, 2, size=(9.6, 4))
    axis = [(r"Environmental variance, $\sigma^2$", "log"), ("Death rate, $d$", "linear")]
    for index, (_, rows) in enumerate(summary.groupby("panel")):
        contour_map(panels[index], rows, "density", ABUNDANCE, *axis[index])
        style.title(panels[index], index, ("Rising variance", "Rising mortality")[index])
    return figure
