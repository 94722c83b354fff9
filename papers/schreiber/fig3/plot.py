"""Mean abundance (A) and local stochastic growth (B) where variance rises from patch to patch. The
dashed line separates sources from stochastic sinks. The range of birth rates is our choice.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.schreiber.drawing import ABUNDANCE, RATES, contour_map
from patchselect.papers.schreiber.fig3.params import Fig3


def draw(summary: pd.DataFrame, p: Fig3) -> Figure:
    figure, (left, right) = style.panels(1, 2, size=(9.6, 4.3))
    contour_map(left, summary, "density", ABUNDANCE, "Birth rate, $b$", "log")
    contour_map(
        right, summary, "stochastic_growth", RATES["stochastic_growth"], "Birth rate, $b$", "log"
    )
    style.title(left, 0, "Abundance")
    style.title(right, 1, "Local stochastic growth rate")
    style.legend(figure)
    return figure
