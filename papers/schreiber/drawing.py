"""The panels that several figures share."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from patchselect.charts import style

ABUNDANCE = r"Mean abundance, $E[p_i \hat N]$"
RATES = {
    "intrinsic_stochastic": r"Intrinsic, $f_i(0) - \sigma_i^2/2$",
    "stochastic_growth": r"Local, $E[f_i] - \sigma_i^2/2$",
    "equalising": r"Equalising, $E[f_i] - p_i \sigma_i^2$",
    "growth": "Mean, $E[f_i]$",
}


def growth_rates(axes: Axes, rows: pd.DataFrame) -> None:
    """Plot each of the growth rates that the rows contain, by patch."""
    axes.axhline(0, color=style.GREY, linewidth=0.5)
    for index, (name, label) in enumerate(RATES.items()):
        if name in rows:
            axes.plot(
                rows.patch, rows[name], **style.series(index, line=False), ms=3.2, label=label
            )
    axes.set(xlabel="Patch, $i$", ylabel="Growth rate")


def contour_map(
    axes: Axes, rows: pd.DataFrame, name: str, label: str, axis: str, scale: str
) -> None:
    """Draw filled contours over patch and level, with the types of patch marked on them."""
    grid = rows.pivot(index="level", columns="patch")
    x, y, values = grid[name].columns, grid.index, grid[name].to_numpy()
    largest = np.nanmax(np.abs(values), initial=0) or 1.0
    if name == "overmatching":
        levels, colours = np.linspace(-largest, largest, 20), style.DIVERGING
    elif name == "density":
        levels, colours = MaxNLocator(14).tick_values(0, largest), style.SEQUENTIAL
        values = grid["continued"].to_numpy()  # below zero, and so left white, where empty
    else:  # a local growth rate, which is never positive at the ESS
        levels, colours = MaxNLocator(14).tick_values(-largest, 0), f"{style.SEQUENTIAL}_r"
    filled = style.filled_contours(axes, x, y, values, levels, cmap=colours)
    axes.figure.colorbar(filled, label=label, ticks=MaxNLocator(6))
    axes.set(xlabel="Patch, $i$", ylabel=axis, yscale=scale)

    _draw_boundaries(axes, grid, name)
    _name_regions(axes, grid)


def add_unoccupied_to_legend(axes: Axes) -> None:
    """Give the legend an entry for the white area of a map of abundance."""
    axes.fill([], [], facecolor="white", edgecolor=style.GREY, lw=0.5, label="Unoccupied patch")


def _draw_boundaries(axes: Axes, grid: pd.DataFrame, name: str) -> None:
    """Draw the lines between the types of patch."""
    dashed = {"colors": "black", "linestyles": "--", "linewidths": 0.9}
    _zero_contour(axes, grid["intrinsic"], "Edge of the deterministic sinks", **dashed)
    _zero_contour(axes, grid["intrinsic_stochastic"], "Edge of the sources", **dashed)
    # The colours show the next two edges, so their lines are invisible. They are drawn only so
    # that a digitised figure can be compared with them.
    _zero_contour(axes, grid["continued"], "Edge of the range", alpha=0)
    if name == "overmatching":
        _zero_contour(axes, grid[name], "Exact matching", alpha=0)
    axes.plot([], [], "k--", linewidth=0.9, label="Boundary between types of patch")


def _name_regions(axes: Axes, grid: pd.DataFrame) -> None:
    """Write the name of each type of patch that fills enough of the map."""
    x, y = grid["density"].columns, grid.index
    mean, stochastic = grid["intrinsic"].to_numpy(), grid["intrinsic_stochastic"].to_numpy()
    alive = np.broadcast_to(grid["density"].to_numpy().any(axis=1, keepdims=True), mean.shape)
    regions = {
        "Sources": (stochastic > 0) & alive,
        "Stochastic sinks": (mean > 0) & (stochastic <= 0) & alive,
        "Deterministic sinks": (mean <= 0) & alive,
        "Extinct": ~alive,
    }
    for text, inside in regions.items():
        if inside.mean() > 0.02:
            row, column, narrow = _place_for_name(inside)
            style.name_region(axes, x[column], y[row], text, rotation=90 if narrow else 0)


def _zero_contour(axes: Axes, values: pd.DataFrame, name: str, **look: Any) -> None:
    if values.min(axis=None) < 0 < values.max(axis=None):
        axes.contour(values.columns, values.index, values, [0], **look).set_gid(name)


def _place_for_name(inside: np.ndarray) -> tuple[int, int, bool]:
    """Return a cell well within a region, and whether the region is narrow there."""
    rows, columns = np.nonzero(inside)
    row = rows[len(rows) // 2]
    cells = columns[rows == row]
    stretches = np.split(cells, np.flatnonzero(np.diff(cells) > 1) + 1)
    widest = max(stretches, key=len)
    return row, int(np.median(widest)), len(widest) < 0.3 * inside.shape[1]
