"""A sweep as lines over one parameter, or as heat maps over two."""

import math
from collections.abc import Mapping, Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.colors import CenteredNorm
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.charts._wording import MAX_SERIES, remark, shown
from patchselect.core.arguments import Array

_MAX_PANELS = 9
_MAX_NAMED_ROWS = 30

Measures = Mapping[str, Mapping[str, Array]]  # by quantity, then by series; shaped as the grid


def draw_sweep(
    grid: Mapping[str, Sequence[float]], measures: Measures, remarks: list[str]
) -> bytes:
    """Draw the first two parameters that vary, with the others at their first values, as PNG."""
    varied = [name for name, values in grid.items() if len(values) > 1][:2]
    if not varied:  # the grid is one point
        varied = list(grid)[:1]
    held = [f"{name} = {values[0]:g}" for name, values in grid.items() if name not in varied]
    ticks = {name: np.sort(grid[name]) for name in varied}
    plane = tuple(slice(None) if name in varied else 0 for name in grid)
    rising = np.ix_(*(np.argsort(grid[name]) for name in varied))
    drawn = {
        quantity: {name: values[plane][rising] for name, values in series.items()}
        for quantity, series in measures.items()
    }
    draw = _over_one if len(varied) == 1 else _over_two
    figure, left_out = draw(ticks, drawn)
    remark(figure, [*remarks, *held, "the table has more than is drawn" if left_out else ""])
    return style.render(figure, "png")


def _over_one(ticks: Mapping[str, Array], measures: Measures) -> tuple[Figure, bool]:
    """Return the figure, and whether some measure is left out of it."""
    ((parameter, x),) = ticks.items()
    most_series = max(map(len, measures.values()), default=0)
    figure, panels = _panels(len(measures), 4.8 if most_series > 14 else 3.2)
    for axes, (quantity, series) in zip(panels, measures.items(), strict=False):
        if len(series) <= MAX_SERIES:
            _lines(axes, x, series)
            axes.set_ylabel(shown(quantity))
        else:
            _rows(axes, x, series)
            axes.set_title(shown(quantity))
        _scale(axes.xaxis, parameter, x)
    return figure, len(measures) > len(panels)


def _over_two(ticks: Mapping[str, Array], measures: Measures) -> tuple[Figure, bool]:
    planes = {
        f"{quantity}: {name}": series[name]
        for quantity, series in measures.items()
        for name in _largest_first(series)[:MAX_SERIES]
    }
    varying = {title: plane for title, plane in planes.items() if _varies(plane)} or planes
    figure, panels = _panels(len(varying), 3.2)
    for axes, (title, plane) in zip(panels, varying.items(), strict=False):
        x, y = map(_edges, ticks.values())
        _cells(axes, x, y, plane.T)
        axes.set_title(shown(title))
        for axis, (parameter, values) in zip((axes.xaxis, axes.yaxis), ticks.items(), strict=True):
            _scale(axis, parameter, values)
    return figure, sum(map(len, measures.values())) > len(panels)


def _panels(wanted: int, height: float) -> tuple[Figure, list[Axes]]:
    count = max(1, min(wanted, _MAX_PANELS))
    columns = 2 if count == 4 else min(count, 3)
    rows = math.ceil(count / columns)
    figure, panels = style.panels(rows, columns, size=(0.6 + 3.9 * columns, 0.5 + height * rows))
    for unused in panels[count:]:
        unused.remove()
    return figure, panels[:count]


def _lines(axes: Axes, x: Array, series: Mapping[str, Array]) -> None:
    for i, (name, y) in enumerate(series.items()):
        axes.plot(x, y, **style.series(i), markevery=max(1, len(x) // 20), label=shown(name))
    axes.update_datalim([(x[0], 0)])  # so that the y axis includes 0
    axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=2)


def _rows(axes: Axes, x: Array, series: Mapping[str, Array]) -> None:
    """Draw each series as a row of colours, largest first, when there are too many for lines."""
    names = _largest_first(series)
    row_edges = np.arange(len(names) + 1) - 0.5
    _cells(axes, _edges(x), row_edges, np.array([series[name] for name in names]))
    named = range(0, len(names), math.ceil(len(names) / _MAX_NAMED_ROWS))
    axes.set_yticks(named, [shown(names[row]) for row in named])
    axes.invert_yaxis()
    if len(named) < len(names):
        axes.set_ylabel(f"Largest first, {len(named)} of {len(names):,} named")


def _cells(axes: Axes, x: Array, y: Array, values: Array) -> None:
    signed = (values < 0).any() and (values > 0).any()
    colours = {"cmap": style.DIVERGING, "norm": CenteredNorm()} if signed else {}
    axes.figure.colorbar(axes.pcolormesh(x, y, values, **colours))


def _scale(axis: Axis, parameter: str, values: Array) -> None:
    axis.set_label_text(shown(parameter))
    if _is_geometric(values):
        axis.axes.set(**{f"{axis.axis_name}scale": "log"})
    elif len(values) <= 5:
        axis.set_ticks(values)
    else:  # cells reach past the values swept, but ticks must not
        axis.set_ticks(
            [at for at in axis.get_ticklocs() if values[0] <= round(at, 12) <= values[-1]]
        )


def _largest_first(series: Mapping[str, Array]) -> list[str]:
    """Return the names by size, or as given if they are few enough to be drawn as lines."""
    if len(series) <= MAX_SERIES:
        return list(series)
    return sorted(series, key=lambda name: -np.nansum(series[name]))


def _varies(plane: Array) -> bool:
    return len(np.unique(plane[np.isfinite(plane)])) > 1


def _is_geometric(values: Array) -> bool:
    return len(values) > 2 and values[0] > 0 and np.ptp(np.diff(np.log(values))) < 1e-6


def _edges(centres: Array) -> Array:
    """Return the edges of cells, halfway between their centres on the scale that is drawn."""
    if _is_geometric(centres):
        return centres[0] * np.exp(_edges(np.log(centres / centres[0])))
    if len(centres) == 1:
        return centres + np.array([-0.5, 0.5])
    middles = (centres[1:] + centres[:-1]) / 2
    return np.concatenate([[2 * centres[0] - middles[0]], middles, [2 * centres[-1] - middles[-1]]])
