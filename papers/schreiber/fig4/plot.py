"""The more alike the patches' fluctuations, the less there is to gain by spreading out. Birth rate
peaks in the middle patch. A: as the correlation rises, the range (solid line) contracts to the
sources, and abundance falls. B: each patch's share at the evolutionarily stable strategy (ESS),
minus the share that classical matching predicts from its abundance in isolation. The best patches
hold less than this (undermatching), and the marginal ones more (overmatching). The difference is
zero on the dotted lines, and fades everywhere as the correlation approaches 1. White patches are
empty, and dashed lines separate the types of patch. We differ from the paper in finding the most
overmatching at low correlation, not at high.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.schreiber.drawing import ABUNDANCE, contour_map
from patchselect.papers.schreiber.fig4.params import Fig4

_EXCESS = "Share at the ESS minus matching share"


def draw(summary: pd.DataFrame, p: Fig4) -> Figure:
    figure, (left, right) = style.panels(1, 2, size=(style.WIDTH, 3.4))
    axis = r"Spatial correlation, $\rho$", "linear"
    contour_map(left, summary, "density", ABUNDANCE, *axis)
    contour_map(right, summary, "overmatching", _EXCESS, *axis)
    style.title(left, 0, "Abundance")
    style.title(right, 1, "Overmatching (+), undermatching (−)")
    style.legend(figure)
    return figure
