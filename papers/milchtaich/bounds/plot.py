"""The more species and habitats there are, the more specialised and separate the species must be.
This figure is our addition, and tests the paper's bounds (Eqs. 3 and 5) on random communities at
their ideal free distribution. A: generalism, the average fraction of the other habitats that a
species uses besides its first, never exceeds 1/s. B: overlap, the average fraction of the other
species that a habitat holds besides its first, never exceeds 1/h. Both count only occupied
habitats, as the paper does for overlap. The area of a dot shows how many communities have that
value.
"""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import MaxNLocator

from patchselect.charts import style
from patchselect.papers.milchtaich.bounds.params import Bounds

_DOTS = {"color": style.COLOURS[0], "alpha": 0.7}


def draw(summary: pd.DataFrame, p: Bounds) -> Figure:
    figure, panels = style.panels(1, 2)
    labels = {
        "species": ("Number of species, $s$", "Average generalism, Gen", "$1/s$"),
        "habitats": ("Number of occupied habitats, $h$", "Average overlap, Ovr", "$1/h$"),
    }
    area_of_one = 120 / p.communities
    for index, (varied, (x, y, bound)) in enumerate(labels.items()):
        rows, axes = summary[summary.varied == varied], panels[index]
        sizes = np.linspace(rows["size"].min(), rows["size"].max(), 200)
        axes.plot(sizes, 1 / sizes, **style.series(1, marker=False), label="Bound")
        areas = area_of_one * rows.communities
        axes.scatter(rows["size"], rows.value, areas, **_DOTS, linewidths=0, label="Communities")
        axes.set(xlabel=x, ylabel=y, ylim=(-0.02, None))
        axes.xaxis.set_major_locator(MaxNLocator(integer=True))
        style.title(axes, index, f"At most {bound}")

    key = [panels[0].lines[0]]
    counts = {1, p.communities // 4, p.communities // 2, p.communities} - {0}
    for count in sorted(counts):
        label = "1 community" if count == 1 else f"{count} communities"
        size = np.sqrt(area_of_one * count)
        look = {"linestyle": "", "marker": "o", "markersize": size, "markeredgewidth": 0}
        key.append(Line2D([], [], **_DOTS, **look, label=label))
    figure.legend(handles=key, loc="outside lower center", ncols=len(key))
    return figure
