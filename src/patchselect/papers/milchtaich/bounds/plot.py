"""How the bounds section is drawn."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from patchselect import style

from .params import Bounds


def draw(summary: pd.DataFrame, p: Bounds) -> Figure:
    figure, panels = style.panels(1, 2)
    labels = {
        "species": ("Number of species, $s$", "Average generalism, Gen", "$1/s$"),
        "habitats": ("Number of occupied habitats, $h$", "Average overlap, Ovr", "$1/h$"),
    }
    for index, (varied, (x, y, bound)) in enumerate(labels.items()):
        rows, axes = summary[summary.varied == varied], panels[index]
        sizes = np.linspace(rows["size"].min(), rows["size"].max(), 200)
        axes.plot(sizes, 1 / sizes, **style.series(1, marker=False), label="Bound")
        look = {"color": style.COLOURS[0], "alpha": 0.7, "linewidths": 0}
        area = 120 * rows.communities / p.communities
        axes.scatter(
            rows["size"], rows.value, area, **look, label="Communities (area shows how many)"
        )
        axes.set(xlabel=x, ylabel=y, ylim=(-0.02, None))
        axes.xaxis.set_major_locator(MaxNLocator(integer=True))
        style.title(axes, index, f"At most {bound}")
    style.legend(figure)
    return figure
