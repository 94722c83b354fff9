"""The curves that Figures 2 and 4 share."""

import pandas as pd
from matplotlib.axes import Axes

from patchselect import style

_NAMES = {
    "a2": "Attack rate, $a_2$",
    "r2": "Prey growth, $r_2$",
    "b2": "Prey value, $b_2$",
    "m": "Predator mortality, $m$",
    "I": "Influx, $I$",
    "d2": "Density dependence, $d_2$",
}
MEAN = r"Mean predator density, $\langle P \rangle$"


def draw_curves(axes: Axes, rows: pd.DataFrame, x: str, markevery: int) -> None:
    for index, (parameter, curve) in enumerate(rows.groupby("parameter", sort=False)):
        marks = (index * markevery // 5, markevery)  # staggered, as curves often coincide
        look = style.series(index) | {"markevery": marks, "linewidth": 1.2}
        axes.plot(curve[x], curve.mean_predator, label=_NAMES[parameter], **look)
