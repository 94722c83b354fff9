"""Mean densities in the last generations of the runs of Figure 5. Points are means ± 1 SE under the
paper's protocol; thin lines are the means of our much longer runs. Open symbols mark a species that
is extinct in most runs. We add levels of noise where species 2 declines, which it does gradually
and then abruptly. At the highest levels species 1 is itself so reduced that it excludes species 2
only slowly.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.papers.schmidt.drawing import draw_densities
from patchselect.papers.schmidt.parameters import SoftSink


def draw(summary: pd.DataFrame, p: SoftSink) -> Figure:
    return draw_densities(summary, p)
