"""As Figure 1, for nearly equal competitors. Species 2 is lost above the upper boundary and
species 1 below the lower. Points are means ± 1 SE under the paper's protocol; thin lines are the
means of our much longer runs. The paper's figure has no lettered panels, and it gives no growth
rates, noise or capacity. Panels A to C are our choice of growth rates; we take these, the noise and
the capacity from Figure 1.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.schmidt.drawing import draw_points, mortality_plane
from patchselect.papers.schmidt.parameters import HardSink


def draw(summary: pd.DataFrame, p: HardSink) -> Figure:
    figure, panels = style.panels(1, len(p.growth), size=(0.8 + 3.3 * len(p.growth), 3.9))
    for index, (growth, pair) in enumerate(summary.groupby("growth")):
        axes = panels[index]
        low, high = pair[pair.lost == 1], pair[pair.lost == 2]
        for species, rows in enumerate((low, high)):
            look = style.series(species) | {"ms": 3, "label": f"Species {species + 1} is lost"}
            draw_points(axes, rows.mortality_1, rows, "mortality_2", look)
        band = {"color": style.COLOURS[2], "alpha": 0.25, "linewidth": 0, "label": "Coexistence"}
        axes.fill_between(low.mortality_1, low.mortality_2_mean, high.mortality_2_mean, **band)
        mortality_plane(axes, summary)
        style.name_region(axes, 0.72, 0.2, "Species 1 excluded", transform=axes.transAxes)
        style.title(axes, index, f"Growth in the source $r_A$ = {growth:g}")
    style.legend(figure)
    return figure
