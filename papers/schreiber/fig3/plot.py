"""Selection favours the patches that fluctuate least. All 30 patches have the same mean birth rate,
but variance rises from left to right. A: at the evolutionarily stable strategy the quiet patches
hold the most individuals, especially when the birth rate is low. B: with crowding, long-run growth
within a patch is below zero everywhere, and lowest in the noisiest patches, so selection does not
equalise it. The dashed line separates sources, where a small population would grow, from stochastic
sinks, where noise would prevent that. The range of birth rates is our choice.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.schreiber.drawing import ABUNDANCE, RATES, contour_map
from patchselect.papers.schreiber.fig3.params import Fig3


def draw(summary: pd.DataFrame, p: Fig3) -> Figure:
    figure, (left, right) = style.panels(1, 2, size=(style.WIDTH, 3.4))
    contour_map(left, summary, "density", ABUNDANCE, "Birth rate, $b$", "log")
    contour_map(
        right, summary, "stochastic_growth", RATES["stochastic_growth"], "Birth rate, $b$", "log"
    )
    style.title(left, 0, "Abundance")
    style.title(right, 1, "Local stochastic growth rate")
    style.legend(figure)
    return figure
