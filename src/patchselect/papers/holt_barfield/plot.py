"""Figures 2 to 4."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from patchselect import style
from patchselect.papers.holt_barfield.params import Fig2, Fig3, Fig4

_NAMES = {
    "a2": "Attack rate, $a_2$",
    "r2": "Prey growth, $r_2$",
    "b2": "Prey value, $b_2$",
    "m": "Predator mortality, $m$",
    "I": "Influx, $I$",
    "d2": "Density dependence, $d_2$",
}
_MEAN = r"Mean predator density, $\langle P \rangle$"


def fig2(summary: pd.DataFrame, p: Fig2) -> Figure:
    figure, panels = style.panels(1, len(p.frequency))
    for index, (frequency, rows) in enumerate(summary.groupby("frequency")):
        _curves(panels[index], rows, "amplitude", markevery=2)
        panels[index].set(xlabel="Amplitude of variation, $x$", ylabel=_MEAN)
        style.title(panels[index], index, f"Frequency $f$ = {frequency:g}")
    style.legend(figure)
    return figure


def fig3(summary: pd.DataFrame, p: Fig3) -> Figure:
    figure, (axes,) = style.panels(size=(6.2, 3.6))
    axes.plot(summary.time, summary.constant, color="black", lw=0.8, label="Constant equilibrium")
    axes.plot(
        summary.time, summary.moving, **style.series(1, marker=False), label="Moving equilibrium"
    )
    axes.plot(summary.time, summary.predator, **style.series(0, marker=False), label="Predator")
    axes.set(xlabel="Time, $t$", ylabel="Predator density, $P$", ylim=(0, None), xmargin=0)
    style.legend(figure)
    return figure


def fig4(summary: pd.DataFrame, p: Fig4) -> Figure:
    figure, panels = style.panels(len(p.d2), 1, size=(7.6, 0.8 + 2.9 * len(p.d2)))
    for index, (d2, rows) in enumerate(summary.groupby("d2")):
        _curves(panels[index], rows, "frequency", markevery=20)
        panels[index].set(xlabel="Frequency of variation, $f$", ylabel=_MEAN, xscale="log")
        style.title(panels[index], index, f"Density dependence $d_2$ = {d2:g}")
    style.legend(figure)
    return figure


def _curves(axes: Axes, rows: pd.DataFrame, x: str, markevery: int) -> None:
    for index, (parameter, curve) in enumerate(rows.groupby("parameter", sort=False)):
        marks = (index * markevery // 5, markevery)  # staggered, as curves often coincide
        look = style.series(index) | {"markevery": marks, "linewidth": 1.2}
        axes.plot(curve[x], curve.mean_predator, label=_NAMES[parameter], **look)
