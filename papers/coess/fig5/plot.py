"""Three competitors' growth rates along a gradient (A), and their mean densities in each patch at
the coESS without (B) and with (C) noise. In B and C, markers show the patches that a species uses.
We read the printed position of patch l, 8/l - 4, as 8l/k - 4.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.coess.axis_labels import LOCAL_DENSITY, PATCH
from patchselect.papers.coess.fig5.params import Fig5


def draw(summary: pd.DataFrame, p: Fig5) -> Figure:
    figure, panels = style.panels(1, 3, size=(10.4, 3.4))
    shown = {
        "intrinsic": (r"Intrinsic growth rate, $r_i^\ell$", "The gradient"),
        "constant": (LOCAL_DENSITY, "Without noise"),
        "noisy": (LOCAL_DENSITY, rf"With noise, $\sigma^2$ = {p.variance:g}"),
    }
    for index, (name, (label, title)) in enumerate(shown.items()):
        panels[index].axhline(0, color=style.GREY, linewidth=0.5)
        for species, rows in summary.groupby("species"):
            present = rows[name].ne(0).to_list()  # a marker only where the species is found
            look = style.series(species - 1) | {"markevery": present, "ms": 3.2, "lw": 1}
            panels[index].plot(rows.patch, rows[name], **look, label=f"Species {species}")
        panels[index].set(xlabel=PATCH, ylabel=label)
        style.title(panels[index], index, title)
    style.legend(figure)
    return figure
