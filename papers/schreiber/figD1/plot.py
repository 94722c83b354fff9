"""Growth rates at the ESS when the same gradient of variance has few or many patches."""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.schreiber.drawing import growth_rates
from patchselect.papers.schreiber.figD1.params import FigD1


def draw(summary: pd.DataFrame, p: FigD1) -> Figure:
    figure, panels = style.panels(1, len(p.patches), sharey=True)
    for index, (patches, rows) in enumerate(summary.groupby("patches")):
        growth_rates(panels[index], rows)
        style.title(panels[index], index, f"{patches} patches")
    style.legend(figure, columns=4)
    return figure
