import pandas as pd
from matplotlib.figure import Figure

from patchselect import style

from .params import Fig1


def draw(summary: pd.DataFrame, p: Fig1) -> Figure:
    figure, (axes,) = style.panels()
    axes.plot(summary.level, summary.density, **style.series(0), label="Density")
    style.title(axes, 0)
    style.legend(figure)
    return figure
