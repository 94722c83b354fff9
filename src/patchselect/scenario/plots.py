"""Plots of a solved scenario and of a sweep, as PNG."""

import textwrap
from collections.abc import Mapping, Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import CenteredNorm
from matplotlib.figure import Figure

from patchselect import style
from patchselect.arguments import Array
from patchselect.scenario.outcome import MOST_SERIES, Outcome

_MOST_BARS = 16
_MOST_PANELS = 9
_HATCHES = ("", "///", "...", "xxx", "\\\\\\", "ooo")

Measures = Mapping[str, Mapping[str, Array]]


def chart(outcome: Outcome) -> bytes:
    """Draw an outcome: bars over a few names, or lines over many names or over numbers."""
    table, x, series, shown, remark = outcome.chart
    figure, panels = style.panels(len(shown), size=(7, 1 + 2.6 * len(shown)))
    groups, places = (list(dict.fromkeys(table[key].tolist())) for key in (series, x))
    drawn, named = groups[:MOST_SERIES], table[x].dtype.kind != "f"
    for axes, (column, label) in zip(panels, shown.items(), strict=True):
        for i, group in enumerate(drawn):
            own, name = table[series] == group, _name(group)
            values, width = table[column][own], 0.8 / len(drawn)
            if named and len(places) <= _MOST_BARS:
                at = i if x == series else np.arange(len(values)) + (i + 0.5) * width - 0.4
                error = table[f"{column}_se"][own] if f"{column}_se" in table else None
                look = {"color": style.COLOURS[i], "hatch": _HATCHES[i], "edgecolor": "white"}
                axes.bar(at, values, width, yerr=error, label=name, **look)
            else:
                along = np.arange(len(values)) if named else table[x][own]
                axes.plot(along, values, **style.series(i, marker=False), label=name)
        if named:
            ticks = range(0, len(places), -(-len(places) // _MOST_BARS))
            labels = [_name(places[tick]) for tick in ticks]
            slant = {"rotation": 40, "ha": "right"} if sum(map(len, labels)) > 55 else {}
            axes.set_xticks(ticks, labels, **slant)
            axes.set_xlim(-0.6, len(places) - 0.4)
        axes.set(xlabel=x.capitalize(), ylabel=_name(label))
    left_out = f"the first {len(drawn)} of {len(groups)} {series}" * (len(drawn) < len(groups))
    style.legend(figure, columns=3)
    return _finish(figure, [outcome.warning, remark, left_out])


def sweep(axes: Mapping[str, Sequence[float]], measures: Measures, remarks: list[str]) -> bytes:
    """Draw measures, each shaped as the grid: lines for one parameter, heat maps for more."""
    varied = sorted(axes, key=lambda name: len(axes[name]) == 1)[:2]
    if len(varied) == 2 and len(axes[varied[1]]) == 1:
        varied.pop()
    held = [f"{name} = {values[0]:g}" for name, values in axes.items() if name not in varied]
    orders = [np.argsort(axes[name]) for name in varied]
    ticks = [np.array(axes[name])[order] for name, order in zip(varied, orders, strict=True)]
    pick = tuple(slice(None) if name in varied else 0 for name in axes)
    planes = {
        quantity: {name: grid[pick][np.ix_(*orders)] for name, grid in series.items()}
        for quantity, series in measures.items()
    }
    if len(varied) == 2:
        planes = {f"{q}: {n}": {n: plane} for q in planes for n, plane in planes[q].items()}
        varying = {q: series for q, series in planes.items() if _varies(*series.values())}
        held += ["quantities that do not vary are not drawn"] * (0 < len(varying) < len(planes))
        planes = varying or planes
    count = max(1, min(len(planes), _MOST_PANELS))
    columns = 2 if count == 4 else min(count, 3)
    rows = -(-count // columns)
    figure, panels = style.panels(rows, columns, size=(0.6 + 3.9 * columns, 0.5 + 3.2 * rows))
    for panel, (quantity, series) in zip(panels[:count], planes.items(), strict=False):
        if len(varied) == 1:
            _lines(panel, ticks[0], series)
            panel.set_ylabel(_name(quantity))
        else:
            (plane,) = series.values()
            signed = (plane < 0).any() and (plane > 0).any()
            colours = {"cmap": style.DIVERGING, "norm": CenteredNorm()} if signed else {}
            figure.colorbar(panel.pcolormesh(*map(_edges, ticks), plane.T, **colours))
            panel.set(title=_name(quantity), ylabel=_name(varied[1]), yscale=_scale(ticks[1]))
        panel.set(xlabel=_name(varied[0]), xscale=_scale(ticks[0]))
        for axis, values in zip((panel.xaxis, panel.yaxis), ticks, strict=False):
            if _scale(values) == "linear":  # cells reach past the values swept; ticks must not
                inside = [
                    tick
                    for tick in axis.get_ticklocs()
                    if values[0] <= round(tick, 12) <= values[-1]
                ]
                axis.set_ticks(values if len(values) <= 5 else inside)
    for unused in panels[count:]:
        unused.remove()
    left_out = len(planes) > count or any(len(series) > MOST_SERIES for series in planes.values())
    return _finish(figure, [*remarks, *held, "the table has more than is drawn" * left_out])


def _lines(panel: Axes, x: Array, series: Mapping[str, Array]) -> None:
    for i, (name, y) in enumerate(list(series.items())[:MOST_SERIES]):
        panel.plot(x, y, **style.series(i), markevery=max(1, len(x) // 20), label=_name(name))
    panel.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=2, fontsize=8)


def _varies(plane: Array) -> bool:
    return len(np.unique(plane[np.isfinite(plane)])) > 1


def _scale(values: Array) -> str:
    geometric = len(values) > 2 and values[0] > 0 and np.ptp(np.diff(np.log(values))) < 1e-6
    return "log" if geometric else "linear"


def _edges(centres: Array) -> Array:
    if _scale(centres) == "log":
        return np.exp(_edges(np.log(centres) - np.log(centres[0])) + np.log(centres[0]))
    middles = (centres[1:] + centres[:-1]) / 2
    return np.concatenate([[2 * centres[0] - middles[0]], middles, [2 * centres[-1] - middles[-1]]])


def _name(text: object) -> str:
    text = str(text)
    return style.literal(text if len(text) <= 44 else f"{text[:41]}...")


def _finish(figure: Figure, remarks: list[str]) -> bytes:
    if any(remarks):
        note = textwrap.fill("; ".join(filter(None, remarks)), 70)
        figure.suptitle(style.literal(f"Note: {note}"), fontsize=9)
    return style.render(figure, "png")
