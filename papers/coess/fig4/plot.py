"""Noise makes two competitors overlap that would otherwise live apart. Each is superior in half of
the k patches. A and C: each one's share in the patches where it is inferior rises with the
variance, and falls with the difference in fitness and with the number of patches. B and D: its mean
density. E and F subtract the density without noise, and the dashed line shows the loss if the
species stayed apart. Lines are Eqs. 18 and 19, and points are computed numerically. We differ from
the paper in that density falls more slowly once the species overlap (E), where the paper says that
it falls faster. The numbers of patches are our choice.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.coess.axis_labels import DENSITY
from patchselect.papers.coess.fig4.params import Fig4


def draw(summary: pd.DataFrame, p: Fig4) -> Figure:
    figure, panels = style.panels(3, 2, size=(style.WIDTH, 6.2))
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
        groups = summary[summary.varied == x].groupby("patches")
        names = {}
        for series, (k, rows) in enumerate(groups):
            look = style.series(series, line=False) | {"ms": 3.6, "markevery": 2, "mfc": "white"}
            (points,) = axes.plot(rows[x], rows[y], **look, label=f"$k$ = {k}")
            names[points] = f"$k$ = {k}"
        for _, rows in groups:
            axes.plot(rows[x], rows[f"{y}_formula"], color="black", lw=0.6, label="Eqs. 18 and 19")
        if y == "change":
            axes.plot(rows[x], rows.change_if_apart, **style.GUIDE, label="If they stayed apart")
            style.title_addition(axes, index, f"the change, at {held_fixed[x]}")
        else:
            style.title(
                axes, index, f"{'Overlap' if y == 'share' else 'Density'}, at {held_fixed[x]}"
            )
        axes.set(xlabel=x_labels[x], ylabel=y_labels[y])
        if x == "variance" or y == "density":  # elsewhere the series end at the same point
            style.name_series(axes, names)
    style.legend(figure)
    return figure
