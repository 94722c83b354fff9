"""When two competitors are nearly equal in the source, survival in the sink decides which one wins.
The slightly weaker species 2 is lost above the upper boundary, but excludes species 1 below the
lower one. They coexist only in the narrow band between, whose width (D) is the gap between the two
boundaries' means, and has their sampling error. Points are means ± 1 SE of short runs like the
paper's. Thin lines mark where a rare species stops growing, in our much longer runs. The paper's
caption names no panels, growth rates, noise or capacity, so A to C take those of Figure 1.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.schmidt.drawing import add_legend, draw_points, mortality_plane
from patchselect.papers.schmidt.parameters import HardSink


def draw(summary: pd.DataFrame, p: HardSink) -> Figure:
    count = len(p.growth)
    figure, panels = style.panels(count // 2 + 1, 2, size=(6.3, 0.4 + 2.4 * (count // 2 + 1)))
    widths, names = panels[count], {}
    for index, (growth, pair) in enumerate(summary.groupby("growth")):
        axes = panels[index]
        low, high = pair[pair.lost == 1], pair[pair.lost == 2]
        for species, rows in enumerate((low, high)):
            look = style.series(species) | {"ms": 2.4, "linewidth": 0.8}
            look["label"] = f"Species {species + 1} is lost"
            draw_points(axes, rows.mortality_1, rows, "mortality_2", look)
        band = {"color": style.COLOURS[2], "alpha": 0.4, "linewidth": 0, "label": "Coexistence"}
        axes.fill_between(low.mortality_1, low.mortality_2_mean, high.mortality_2_mean, **band)
        mortality_plane(axes, summary)
        style.name_region(axes, 0.27, 0.8, "Species 2 excluded", transform=axes.transAxes)
        style.name_region(axes, 0.72, 0.2, "Species 1 excluded", transform=axes.transAxes)
        style.title(axes, index, f"Growth in the source $r_A$ = {growth:g}")

        width = high.mortality_2_mean.to_numpy() - low.mortality_2_mean.to_numpy()
        look = style.series(index, marker=False) | {"color": "black", "linewidth": 0.8}
        (line,) = widths.plot(low.mortality_1, width, **look, gid=f"Width, $r_A$ = {growth:g}")
        names[line] = f"$r_A$ = {growth:g}"
    widths.set(xlabel=axes.get_xlabel(), ylabel="Width of the band, in $-r_{2B}$")
    widths.set(xlim=(0, 1), ylim=(0, None))
    style.name_series(widths, names)
    style.title_addition(widths, count, "room for coexistence")
    for unused in panels[count + 1 :]:
        unused.remove()
    add_legend(figure)
    return figure
