"""Densities in the runs of Figure 5. Weak noise changes little while each species keeps to its own
habitat. Once species 1 spreads into both, it gains at the expense of species 2, which declines
gradually and then abruptly to extinction (shaded). Still more noise lowers species 1 too. Points
are means ± 1 SE of short runs like the paper's. Thin lines are the means of our much longer runs,
and grey squares mark species 2 where it is extinct in most runs. We add levels of noise where it
declines.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.schmidt.drawing import SIZE, add_legend, draw_both_species, shade_noise
from patchselect.papers.schmidt.parameters import SoftSink


def draw(summary: pd.DataFrame, p: SoftSink) -> Figure:
    figure, (axes,) = style.panels(size=SIZE)
    draw_both_species(axes, summary, "density")
    for species, gone in summary[summary.extinct].groupby("species"):
        shade_noise(axes, gone.sigma, f"Species {species} is extinct", 0.42)
        look = style.series(species - 1, line=False) | {"color": style.GREY, "zorder": 3}
        axes.plot(gone.sigma, gone.density_mean, **look, label=f"Species {species}, extinct")
    last = summary[summary.sigma == summary.sigma.max()]
    lingering = last[last.extinct & (last.surviving_runs > 0) & (last.invasion_rate_long_run < 0)]
    for row in lingering.itertuples():
        axes.annotate(
            f"Exclusion is slow here (about\n{-row.invasion_rate_long_run:.0%} a generation), "
            f"so {row.surviving_runs} of {p.replicates}\nruns end before it is complete",
            (row.sigma, row.density_mean),
            xytext=(-3, 14),
            textcoords="offset points",
            ha="right",
            size=7,
            color=style.GREY,
            arrowprops={"arrowstyle": "-", "color": style.GREY, "relpos": (1, 0), "linewidth": 0.6},
        )
    add_legend(figure)
    return figure
