"""How Figure 4 is drawn."""

import pandas as pd
from matplotlib.figure import Figure

from patchselect import style

from ..drawing import ABUNDANCE, contour_map
from .params import Fig4


def draw(summary: pd.DataFrame, p: Fig4) -> Figure:
    figure, (left, right) = style.panels(1, 2, size=(9.6, 4.3))
    axis = r"Spatial correlation, $\rho$", "linear"
    contour_map(left, summary, "density", ABUNDANCE, *axis)
    contour_map(right, summary, "overmatching", r"$p_i - \tilde N_i / \sum_j \tilde N_j$", *axis)
    style.title(left, 0, "Abundance")
    style.title(right, 1, "Overmatching (+) and undermatching (−)")
    style.legend(figure)
    return figure
