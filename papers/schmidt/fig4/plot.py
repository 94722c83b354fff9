"""How Figure 4 is drawn."""

import pandas as pd
from matplotlib.figure import Figure

from ..drawing import draw_densities
from ..parameters import SoftSink


def draw(summary: pd.DataFrame, p: SoftSink) -> Figure:
    return draw_densities(summary, p)
