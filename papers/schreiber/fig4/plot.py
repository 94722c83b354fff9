"""Mean abundance (A), and each patch's share at the ESS minus its share under the classical
matching rule (B), as the correlation between patches rises to 1. Dashed lines separate the types of
patch, and white patches in A are unoccupied.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.schreiber.drawing import ABUNDANCE, add_unoccupied_to_legend, contour_map
from patchselect.papers.schreiber.fig4.params import Fig4


def draw(summary: pd.DataFrame, p: Fig4) -> Figure:
    figure, (left, right) = style.panels(1, 2, size=(9.6, 4.3))
    axis = r"Spatial correlation, $\rho$", "linear"
    contour_map(left, summary, "density", ABUNDANCE, *axis)
    add_unoccupied_to_legend(left)
    contour_map(right, summary, "overmatching", r"$p_i - \tilde N_i / \sum_j \tilde N_j$", *axis)
    style.title(left, 0, "Abundance")
    style.title(right, 1, "Overmatching (+) and undermatching (−)")
    style.legend(figure)
    return figure
