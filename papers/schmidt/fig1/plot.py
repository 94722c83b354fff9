"""How Figure 1 is drawn."""

import pandas as pd
from matplotlib.figure import Figure

from patchselect import style

from ..drawing import draw_points, mortality_plane
from ..parameters import HardSink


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
