"""How Figure 5 is drawn."""

import pandas as pd
from matplotlib.figure import Figure

from ..drawing import draw_shares
from ..parameters import SoftSink


def draw(summary: pd.DataFrame, p: SoftSink) -> Figure:
    return draw_shares(summary, p)
