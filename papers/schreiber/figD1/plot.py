"""With more patches, mean growth comes closer to being equal everywhere, as the ideal free
distribution would predict. The same gradient of rising variance is cut into few patches (A) or many
(B). At the evolutionarily stable strategy the equalising rate is exactly the same in every patch.
Mean growth exceeds it by the patch's share times its variance, which is small when shares are
small. Long-run growth within a patch stays unequal, both when it is empty (intrinsic) and at that
strategy (local).
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.schreiber.drawing import growth_rates
from patchselect.papers.schreiber.figD1.params import FigD1


def draw(summary: pd.DataFrame, p: FigD1) -> Figure:
    figure, panels = style.panels(1, len(p.patches), sharey=True)
    for index, (patches, rows) in enumerate(summary.groupby("patches")):
        growth_rates(panels[index], rows)
        panels[index].tick_params(labelleft=True)
        style.title(panels[index], index, f"{patches} patches")
    style.legend(figure, columns=4)
    return figure
