"""The share of each competitor in the patches where it is inferior (A, C) and its mean density (B,
D). E and F are our addition: they subtract the density without noise, so that the curvature can be
seen. Lines are Eqs. 18 and 19; points come from the solver. The numbers of patches are our choice.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.coess.axis_labels import DENSITY
from patchselect.papers.coess.fig4.params import Fig4


def draw(summary: pd.DataFrame, p: Fig4) -> Figure:
    figure, panels = style.panels(3, 2)
    x_labels = {
        "variance": "Environmental variance, $v$",
        "difference": r"Fitness difference, $\Delta r$",
    }
    held_fixed = {
        "variance": rf"$\Delta r$ = {p.high_growth - p.low_growth:g}",
        "difference": f"$v$ = {p.variance:g}",
    }
    y_labels = {
        "share": "Share in inferior patches, $f$",
        "density": DENSITY,
        "change": r"Change in density, $\hat x - k\bar r/2$",
    }
    papers_panels = [(x, y) for x in x_labels for y in ("share", "density")]
    our_panels = [(x, "change") for x in x_labels]
    for index, (x, y) in enumerate(papers_panels + our_panels):
        axes = panels[index]
        for series, (k, rows) in enumerate(summary[summary.varied == x].groupby("patches")):
            axes.plot(
                rows[x], rows[y], **style.series(series, line=False), ms=3, label=f"$k$ = {k}"
            )
            axes.plot(rows[x], rows[f"{y}_formula"], color="black", lw=0.6, label="Eqs. 18 and 19")
        title = held_fixed[x]
        if y == "change":
            axes.plot(rows[x], rows.change_if_apart, **style.GUIDE, label="If they stayed apart")
            title = f"Our addition, at {title}"
        axes.set(xlabel=x_labels[x], ylabel=y_labels[y])
        style.title(axes, index, title)
    style.legend(figure)
    return figure
