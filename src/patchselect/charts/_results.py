"""A result as a map, as lines along an axis, or as bars sorted by size."""

import math
from collections.abc import Iterable

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.charts._maps import draw_maps
from patchselect.charts._wording import MAX_LABELS, MAX_SERIES, remark, shown
from patchselect.core.arguments import Array
from patchselect.core.results import Chart, Table

_HATCHES = ("", "///", "...", "xxx", "\\\\\\", "ooo")
_MAX_BARS = 48  # in a panel; more are drawn as dots
_MAX_TICKS = 30  # named places along a line
_SAMPLED_LABELS = 25  # how many rows are labelled when there are too many to label all

Series = dict[str, Table]


def draw(chart: Chart, remarks: Iterable[str] = ()) -> Figure:
    """Draw a chart as maps, lines or sorted bars, depending on its x variable."""
    groups = chart.table[chart.series] if chart.series else np.full(len(chart.table[chart.x]), "")
    names = list(dict.fromkeys(groups.tolist()))
    rows = {name: groups == name if len(names) > 1 else slice(None) for name in names[:MAX_SERIES]}
    series = {
        name: {column: values[own] for column, values in chart.table.items()}
        for name, own in rows.items()
    }
    if chart.coordinates is not None:
        figure = draw_maps(chart, series, chart.coordinates)
    elif chart.in_line or chart.table[chart.x].dtype.kind == "f":
        figure = _lines(chart, series)
    else:
        figure = _sorted(chart, series)
    if chart.series and chart.coordinates is None:
        style.legend(figure, columns=3)
    remarks = [*remarks, chart.remark]
    if len(names) > MAX_SERIES:
        remarks.append(f"the first {len(series)} of {len(names)} are drawn")
    remark(figure, remarks)
    return figure


def _lines(chart: Chart, series: Series) -> Figure:
    figure, panels = style.panels(len(chart.panels), size=(7, 1 + 2.6 * len(chart.panels)))
    places = next(iter(series.values()))[chart.x]
    named = places.dtype.kind != "f"
    for axes, (column, label) in zip(panels, chart.panels.items(), strict=True):
        for index, (name, rows) in enumerate(series.items()):
            along = np.arange(len(places)) if named else rows[chart.x]
            look = style.series(index, marker=len(places) <= 40)
            axes.plot(along, rows[column], **look, label=shown(name))
        if named:
            ticks = range(0, len(places), math.ceil(len(places) / _MAX_TICKS))
            labels = [shown(places[tick]) for tick in ticks]
            slant = {"rotation": 60, "ha": "right"} if sum(map(len, labels)) > 55 else {}
            axes.set_xticks(ticks, labels, **slant)
        axes.update_datalim([(axes.dataLim.x0, 0)])  # so that the y axis includes 0
        axes.set(xlabel=chart.x.capitalize(), ylabel=shown(label))
    return figure


def ranked_panels(
    names: Array, axis: str, count: int, row_height: float = 0.17
) -> tuple[Figure, list[Axes]]:
    """Return panels side by side, with a row for each name, all labelled if they fit."""
    labelled = len(names) <= MAX_LABELS
    height = 1.6 + max(row_height * len(names), 0.8) if labelled else 6.0
    figure, panels = style.panels(1, count, size=(1.6 + 3.3 * count, height), sharey=True)
    if labelled:
        rows = np.arange(len(names))
        labels = [shown(name) for name in names]
        side = axis.capitalize()
    else:
        rows = np.linspace(0, len(names) - 1, _SAMPLED_LABELS).round().astype(int)
        labels = [f"{shown(names[row])} ({row + 1})" for row in rows]
        side = f"{axis.capitalize()} (rank), {len(rows)} of {len(names):,} named"
    panels[0].set_yticks(rows, labels)
    margin = 0.6 + len(names) / 100
    panels[0].set(ylim=(len(names) - 1 + margin, -margin), ylabel=side)
    return figure, panels


def _sorted(chart: Chart, series: Series) -> Figure:
    """Draw unordered places as bars or dots, with the most used first and no line joining them."""
    leading = np.nan_to_num([rows[next(iter(chart.panels))] for rows in series.values()])
    order = np.argsort(-leading.sum(axis=0), kind="stable")
    names = next(iter(series.values()))[chart.x][order]
    as_bars = leading.size <= _MAX_BARS
    row_height = 0.1 + 0.13 * len(series) if as_bars else 0.17
    figure, panels = ranked_panels(names, chart.x, len(chart.panels), row_height)
    for axes, (column, label) in zip(panels, chart.panels.items(), strict=True):
        for index, (name, rows) in enumerate(series.items()):
            values, at = rows[column][order], np.arange(len(order))
            error = rows[f"{column}_se"][order] if f"{column}_se" in rows else None
            if as_bars:
                width = 0.8 / len(series)
                look = {
                    "color": style.COLOURS[index],
                    "hatch": _HATCHES[index],
                    "edgecolor": "white",
                }
                centres = at + (index + 0.5) * width - 0.4
                axes.barh(centres, values, width, xerr=error, label=shown(name), **look)
            else:
                dots = style.series(index, line=False) | {"ms": 4 if len(at) <= MAX_LABELS else 2}
                axes.plot(values, at, **dots, label=shown(name))
        axes.axvline(0, color=style.GREY, linewidth=0.6)
        axes.set_xlabel(shown(label))
    return figure
