"""Noise blurs the sharp borders between competitors' ranges. Three species each grow best at a
different place along a gradient of k patches (A). Without noise (B) each has its own stretch at the
coevolutionarily stable strategy, and none uses the sinks at the ends. With noise (C; note the
scale) they overlap in the centre, the middle species becomes rare, and all three live in those
sinks. In B and C, markers show the patches that a species uses. We differ from the paper in finding
six patches in C with only one species, where it says that every patch has at least two. We read the
printed position of patch l, 8/l - 4, as 8l/k - 4.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.coess.axis_labels import LOCAL_DENSITY, PATCH
from patchselect.papers.coess.fig5.params import Fig5


def draw(summary: pd.DataFrame, p: Fig5) -> Figure:
    figure, panels = style.panels(1, 3, size=(style.WIDTH, 2.6))
    shown = {
        "intrinsic": (r"Intrinsic growth rate, $r_i^\ell$", "The gradient"),
        "constant": (LOCAL_DENSITY, "Without noise"),
        "noisy": (LOCAL_DENSITY, rf"With noise, $\sigma^2$ = {p.variance:g}"),
    }
    for index, (name, (label, title)) in enumerate(shown.items()):
        panels[index].axhline(0, color=style.GREY, linewidth=0.5)
        for species, rows in summary.groupby("species"):
            present = rows[name].ne(0).to_list()  # a marker only where the species is found
            look = style.series(species - 1) | {"markevery": present, "ms": 2.6, "lw": 0.8}
            panels[index].plot(rows.patch, rows[name], **look, label=f"Species {species}")
        panels[index].set(xlabel=PATCH, ylabel=label)
        style.title(panels[index], index, title)
    style.legend(figure)
    return figure
