"""Noise can turn one specialist into a generalist that drives the other out. As in Figure 3,
species 1 does best in habitat A and species 2 in B, but here species 1 has the larger carrying
capacities. Panel A: as noise rises, species 1 spreads into habitat B, while species 2 keeps to B
until it dies out (shaded), as the paper says. Panel B: even when extinct, species 2 has a least bad
strategy, the one with which a few immigrants would decline most slowly. It is not a share of living
animals. Points are means ± 1 SE of short runs like the paper's. Thin lines are the means of our
much longer runs. We add levels of noise where species 2 declines.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.schmidt.drawing import (
    add_legend,
    draw_both_species,
    draw_species,
    shade_noise,
)
from patchselect.papers.schmidt.parameters import SoftSink


def draw(summary: pd.DataFrame, p: SoftSink) -> Figure:
    figure, (living, invading) = style.panels(1, 2, size=(style.WIDTH, 3.0), width_ratios=[3, 2])
    draw_both_species(living, summary[~summary.extinct], "p")
    for species, rows in summary[summary.extinct].groupby("species"):
        shade_noise(living, rows.sigma, f"Species {species} is extinct", 0.25)
        draw_species(invading, rows, "p", f"Species {species}, extinct")
        invading.set_ylabel(f"Best share in A for a rare species {species}")
    invading.set(xlim=living.get_xlim(), ylim=living.get_ylim())
    style.title(living, 0, "Habitat use while each species lives")
    style.title_addition(invading, 1, "after extinction")
    add_legend(figure)
    return figure
