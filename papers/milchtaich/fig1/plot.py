"""Competitors that each choose the best habitat for themselves overlap very little. A line joins
each species to a habitat that it uses at the ideal free distribution, and wider lines mean more
individuals. A: without exact ties the lines form no closed loop (a cycle), so two species share at
most one habitat. B: a cycle (dashed) needs a coincidence, here that species 1 and 2 both find
habitats 1 and 2 equally good. The paper's caption describes these two kinds of graph but gives no
values, so the communities are our choice.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.milchtaich.fig1.params import Fig1


def draw(summary: pd.DataFrame, p: Fig1) -> Figure:
    figure, panels = style.panels(1, 2, size=(style.WIDTH, 2.3))
    for index, (case, rows) in enumerate(summary.groupby("case")):
        axes = panels[index]
        place = {side: (rows[side] - 0.5) / rows[side].max() for side in ("species", "habitat")}
        for at, edge in rows[rows.abundance > 0].iterrows():
            axes.plot(
                [place["species"][at], place["habitat"][at]],
                [1, 0],
                **style.series(int(edge.on_cycle), marker=False),
                linewidth=1 + 3 * edge.abundance / rows.abundance.max(),
                label="Edge on a cycle" if edge.on_cycle else "Occurs in",
            )
        for side, height, shape in (("species", 1, "circle"), ("habitat", 0, "square")):
            box = {"boxstyle": f"{shape},pad=0.5", "facecolor": "white", "linewidth": 0.6}
            for number, x in dict(zip(rows[side], place[side], strict=True)).items():
                axes.text(x, height, number, ha="center", va="center", bbox=box)
        axes.set(xlim=(0, 1), ylim=(-0.2, 1.2), xticks=[])
        axes.set_yticks([0, 1], ["Habitats", "Species"])
        axes.tick_params(length=0)
        axes.spines[:].set_visible(False)
        cycles = "a cycle" if rows.on_cycle.any() else "no cycle"
        style.title(axes, index, f"{case.capitalize()}: {cycles}")
    style.legend(figure)
    return figure
