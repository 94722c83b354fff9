"""A weaker competitor, species 2, can coexist with a stronger one if it survives better in a sink,
a habitat where neither can replace itself. A: species 2 is excluded above each curve, and the two
coexist in the shaded area below it. The curves rise with the growth rate r_A in the fluctuating
source. Points are means ± 1 SE of short runs like the paper's. Thin lines mark where a rare species
stops growing, in our much longer runs. We differ from the paper in finding a lower edge too
(magnified in B), below which species 1 falls under the paper's threshold of extinction; it does so
while it could still recover from rarity, so the points lie above the thin lines. The grid of
mortalities is our choice, and we read the caption's K_1B as K_2A, because this sink has no carrying
capacity.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.schmidt.drawing import add_legend, draw_points, mortality_plane
from patchselect.papers.schmidt.parameters import HardSink


def draw(summary: pd.DataFrame, p: HardSink) -> Figure:
    figure, (upper, lower) = style.panels(1, 2, size=(style.WIDTH, 3.3), width_ratios=[3, 2])
    mortality_plane(upper, summary)
    mortality_plane(lower, summary[summary.lost == 1])
    upper_names, lower_names = {}, {}
    for index, (growth, pair) in enumerate(summary.groupby("growth")):
        low, high = (pair[pair.lost == species] for species in (1, 2))
        name, look = f"$r_A$ = {growth:g}", style.series(index)
        band = {"color": "#0072B2", "alpha": 0.09, "linewidth": 0, "gid": f"Coexistence, {name}"}
        upper.fill_between(low.mortality_1, low.mortality_2_mean, high.mortality_2_mean, **band)
        look |= {"gid": f"{name}, species 2 lost"}
        upper_names[draw_points(upper, high.mortality_1, high, "mortality_2", look)] = name
        look |= {"gid": f"{name}, species 1 lost", "linewidth": 0.8}
        lower_names[draw_points(lower, low.mortality_1, low, "mortality_2", look)] = name
    style.name_series(upper, upper_names)
    style.name_series(lower, lower_names)
    for axes, x, y, name in [
        (upper, 0.27, 0.8, "Species 2 excluded"),
        (upper, 0.77, 0.39, "Coexistence"),
        (upper, 0.82, 0.05, "Species 1 excluded"),
        (lower, 0.6, 0.85, "Coexistence"),
        (lower, 0.85, 0.09, "Species 1\nexcluded"),
    ]:
        axes.text(x, y, name, ha="center", va="center", size=7, transform=axes.transAxes)
    style.title(upper, 0, "Where the two species coexist")
    style.title_addition(lower, 1, "the lower edge")
    add_legend(figure)
    return figure
