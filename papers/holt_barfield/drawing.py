"""The curves that Figures 2 and 4 share."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from patchselect.charts import style

# The order sets each curve's style. The third has triangles, as the influx has in the paper.
_NAMES = {
    "a2": "Attack rate, $a_2$",
    "r2": "Prey growth, $r_2$",
    "I": "Influx, $I$",
    "m": "Predator mortality, $m$",
    "b2": "Prey value, $b_2$ (added)",
    "d2": "Density dependence, $d_2$ (added)",
}
ADDED = {"b2": "-", "d2": "--"}  # curves that the text does not describe, and their line styles
MEAN = r"Mean predator density, $\langle P \rangle$"


def draw_curves(axes: Axes, rows: pd.DataFrame, x: str, markevery: int) -> dict[Line2D, str]:
    """Draw the predator's mean against `x`, with a curve for each parameter that varies.

    Return the name of each curve.
    """
    names = {}
    for index, (parameter, name) in enumerate(_NAMES.items()):
        curve = rows[rows.parameter == parameter]
        if curve.empty:
            continue
        marker_spacing = (index * markevery // 4, markevery)  # staggered, as curves overlap
        look = style.series(index) | {"markevery": marker_spacing}
        if parameter in ADDED:
            look = {"color": style.GREY, "linestyle": ADDED[parameter], "linewidth": 0.8}
        (line,) = axes.plot(curve[x], curve.mean_predator, label=name, **look)
        names[line] = name.removesuffix(" (added)")
    return names
