"""The highest sink mortality at which the weaker competitor, species 2, persists, against the sink
mortality of species 1, for three growth rates in the source. Points are means ± 1 SE under the
paper's protocol; thin lines are the means of our much longer runs. Open symbols are our addition:
below them species 1 is lost, or so rare that it meets the paper's criterion for extinction although
it can invade. The grid of mortalities is our choice, and we read K_1B, in the caption available to
us, as K_2A, because a hard sink has no carrying capacity.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.schmidt.drawing import draw_points, mortality_plane
from patchselect.papers.schmidt.parameters import HardSink


def draw(summary: pd.DataFrame, p: HardSink) -> Figure:
    figure, (axes,) = style.panels(size=(6.4, 5.2))
    for index, (growth, pair) in enumerate(summary.groupby("growth")):
        low, high = (pair[pair.lost == species] for species in (1, 2))
        look = style.series(index)
        draw_points(
            axes,
            high.mortality_1,
            high,
            "mortality_2",
            look | {"label": f"$r_A$ = {growth:g}, species 2 lost"},
        )
        hollow = {"markerfacecolor": "white", "label": f"$r_A$ = {growth:g}, species 1 lost"}
        draw_points(axes, low.mortality_1, low, "mortality_2", look | hollow)
    mortality_plane(axes, summary)
    style.name_region(axes, 0.8, 0.4, "Coexistence", transform=axes.transAxes)
    axes.text(
        0.98,
        0.03,
        "Species 1 excluded",
        ha="right",
        va="center",
        fontsize=8,
        transform=axes.transAxes,
    )
    style.legend(figure, columns=3)
    return figure
