"""Each species' share in habitat A at the ESS, against environmental noise, when each does best in
a different habitat. Points are means ± 1 SE under the paper's protocol; thin lines are the means of
our much longer runs. The spacing of σ is our choice.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.papers.schmidt.drawing import draw_shares
from patchselect.papers.schmidt.parameters import SoftSink


def draw(summary: pd.DataFrame, p: SoftSink) -> Figure:
    return draw_shares(summary, p)
