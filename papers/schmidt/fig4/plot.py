"""The cost of fluctuations to the two competitors of Figure 3. Both persist, but species 1, which
in this example is the weaker competitor, declines sooner and further once noise makes them share
habitats, from about σ = 0.2. Densities are averaged over the last generations of each run. Points
are means ± 1 SE of short runs like the paper's. Thin lines are the means of our much longer runs.
We differ from the paper in that species 2 also falls, by more than half, where the paper says that
it stays fairly constant.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.schmidt.drawing import SIZE, add_legend, draw_both_species
from patchselect.papers.schmidt.parameters import SoftSink


def draw(summary: pd.DataFrame, p: SoftSink) -> Figure:
    figure, (axes,) = style.panels(size=SIZE)
    draw_both_species(axes, summary, "density")
    add_legend(figure)
    return figure
