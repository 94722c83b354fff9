"""Fluctuations bring two specialists into each other's habitat. Species 1 does best in habitat A
and species 2 in B, and the figure shows each one's share in A at the evolutionarily stable strategy
(ESS). In weak noise (shaded) they live apart and never compete. With more noise species 2 also uses
its rival's habitat, and so, slightly, does species 1. Points are means ± 1 SE of short runs like
the paper's. Thin lines are the means of our much longer runs. We differ from the paper in that
species 2's use of A peaks at intermediate noise, where the paper says that it keeps rising. The
spacing of σ is our choice.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.schmidt.drawing import SIZE, add_legend, draw_both_species, shade_noise
from patchselect.papers.schmidt.parameters import SoftSink

_TRACE = 0.01  # a smaller share does not count as using a habitat


def draw(summary: pd.DataFrame, p: SoftSink) -> Figure:
    figure, (axes,) = style.panels(size=SIZE)
    draw_both_species(axes, summary, "p")
    shares = summary.pivot(index="sigma", columns="species", values="p_mean")
    are_apart = ((shares[1] > 1 - _TRACE) & (shares[2] < _TRACE)).cummin()
    shade_noise(axes, shares.index[are_apart].to_series(), "Each keeps to its own habitat", 0.5)
    add_legend(figure)
    return figure
