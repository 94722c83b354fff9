"""Mean densities in the last generations of the runs of Figure 3. Points are means ± 1 SE under the
paper's protocol; thin lines are the means of our much longer runs.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.papers.schmidt.drawing import draw_densities
from patchselect.papers.schmidt.parameters import SoftSink


def draw(summary: pd.DataFrame, p: SoftSink) -> Figure:
    return draw_densities(summary, p)
