"""As Figure 3, with species 1 more sensitive to noise. Open symbols mark a species that is extinct
in most runs, and show its best invading strategy. Points are means ± 1 SE under the paper's
protocol; thin lines are the means of our much longer runs. We add levels of noise where species 2
declines.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.papers.schmidt.drawing import draw_shares
from patchselect.papers.schmidt.parameters import SoftSink


def draw(summary: pd.DataFrame, p: SoftSink) -> Figure:
    return draw_shares(summary, p)
