"""How Figure 4 is drawn."""

import pandas as pd
from matplotlib.figure import Figure

from patchselect import style

from ..axis_labels import DENSITY
from .params import Fig4


def draw(summary: pd.DataFrame, p: Fig4) -> Figure:
    figure, panels = style.panels(3, 2)
    across = {
        "variance": (
            "Environmental variance, $v$",
            rf"$\Delta r$ = {p.high_growth - p.low_growth:g}",
        ),
        "difference": (r"Fitness difference, $\Delta r$", f"$v$ = {p.variance:g}"),
    }
    upward = {
        "share": "Share in inferior patches, $f$",
        "density": DENSITY,
        "change": r"Change in density, $\hat x - k\bar r/2$",
    }
    papers_panels = [(x, y) for x in across for y in ("share", "density")]
    for index, (x, y) in enumerate([*papers_panels, *((x, "change") for x in across)]):
        axes = panels[index]
        for series, (k, rows) in enumerate(summary[summary.varied == x].groupby("patches")):
            axes.plot(
                rows[x], rows[y], **style.series(series, line=False), ms=3, label=f"$k$ = {k}"
            )
            axes.plot(rows[x], rows[f"{y}_formula"], color="black", lw=0.6, label="Eqs. 18 and 19")
        if y == "change":
            axes.plot(rows[x], rows.change_if_apart, **style.GUIDE, label="If they stayed apart")
        axes.set(xlabel=across[x][0], ylabel=upward[y])
        style.title(
            axes, index, f"Our addition, at {across[x][1]}" if y == "change" else across[x][1]
        )
    style.legend(figure)
    return figure
