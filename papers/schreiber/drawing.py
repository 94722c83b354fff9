"""The panels that several figures share."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.ticker import MaxNLocator

from patchselect.charts import style
from patchselect.papers.maps import SIGNED, name_inside

ABUNDANCE = r"Mean abundance, $E[p_i \hat N]$"
RATES = {
    "intrinsic_stochastic": r"Intrinsic, $f_i(0) - \sigma_i^2/2$",
    "stochastic_growth": r"Local, $E[f_i] - \sigma_i^2/2$",
    "equalising": r"Equalising, $E[f_i] - p_i \sigma_i^2$",
    "growth": "Mean, $E[f_i]$",
}

# Without its palest colours, which look like empty patches, and its darkest, which hide lines.
_AMOUNTS = ListedColormap(colormaps[style.SEQUENTIAL](np.linspace(0.18, 0.8, 256)))
_TYPES = {"color": "black", "linestyle": "--", "linewidth": 0.8}
_RANGE = {"color": "#B03A00", "linestyle": "-", "linewidth": 1.6}
_MATCHING = {"color": "black", "linestyle": ":", "linewidth": 0.8}


def growth_rates(axes: Axes, rows: pd.DataFrame) -> None:
    """Plot each of the growth rates that the rows contain, by patch."""
    axes.axhline(0, color=style.GREY, linewidth=0.5)
    for index, (name, label) in enumerate(RATES.items()):
        if name in rows:
            look = style.series(index, line=False) | ({"mfc": "white"} if index % 2 else {})
            axes.plot(rows.patch, rows[name], **look, label=label)
    axes.set(xlabel="Patch, $i$", ylabel="Growth rate")


def contour_map(
    axes: Axes, rows: pd.DataFrame, name: str, label: str, axis: str, scale: str
) -> None:
    """Draw filled contours over patch and level, with the range and the types of patch on them."""
    grid = rows.pivot(index="level", columns="patch")
    x, y, values = grid[name].columns, grid.index, grid[name].to_numpy()
    largest = np.nanmax(np.abs(values), initial=0) or 1.0
    if name == "overmatching":
        levels, colours = _levels(-largest, largest), SIGNED
    elif name == "density":
        levels, colours = _levels(0, largest), _AMOUNTS
        values = grid["continued"].to_numpy()  # below zero, and so left white, where empty
    else:  # a local growth rate, which is never positive at the ESS
        levels, colours = _levels(-largest, 0), _AMOUNTS
    filled = style.filled_contours(axes, x, y, values, levels, cmap=colours)
    every_other = levels[np.abs(levels).argmin() % 2 :: 2]
    axes.figure.colorbar(filled, label=label, ticks=every_other, aspect=30)
    axes.set(xlabel="Patch, $i$", ylabel=axis, yscale=scale)

    _draw_range(axes, grid)
    _draw_boundaries(axes, grid, name)
    _name_regions(axes, grid)


def _levels(low: float, high: float) -> np.ndarray:
    return MaxNLocator(14, steps=[1, 2, 2.5, 5, 10]).tick_values(low, high)


def _draw_range(axes: Axes, grid: pd.DataFrame) -> None:
    """Cover the empty patches with white, and draw the edge of the occupied ones."""
    continued = grid["continued"]
    if (lowest := continued.min(axis=None)) < 0:
        empty = axes.contourf(continued.columns, grid.index, continued, [lowest, 0], colors="white")
        empty.set_gid("Unoccupied patch")
        axes.fill([], [], facecolor="white", edgecolor=style.GREY, lw=0.5, label="Unoccupied patch")
    persisting = continued[grid["density"].any(axis=1)]
    _zero_contour(axes, persisting, "Edge of the range", "Edge of the range", _RANGE)


def _draw_boundaries(axes: Axes, grid: pd.DataFrame, name: str) -> None:
    """Draw the lines between the types of patch, and between over- and undermatching."""
    key = "Boundary between types of patch"
    _zero_contour(axes, grid["intrinsic"], "Edge of the deterministic sinks", key, _TYPES)
    _zero_contour(axes, grid["intrinsic_stochastic"], "Edge of the sources", key, _TYPES)
    if name == "overmatching":  # a zero in an empty patch, or in every patch at once, is no line
        excess = grid[name].where(grid[name] != 0)
        _zero_contour(axes, excess, "Exact matching", "Exact matching", _MATCHING)


def _name_regions(axes: Axes, grid: pd.DataFrame) -> None:
    """Write the name of each type of patch where it covers no line, if there is room."""
    x, y = grid["density"].columns.to_numpy(), grid.index.to_numpy()
    is_alive = grid["density"].to_numpy().any(axis=1, keepdims=True)
    x, mean, stochastic, continued, excess = _between_patches(x, grid)
    regions = {
        "Sources": (stochastic > 0) & is_alive,
        "Stochastic sinks": (mean > 0) & (stochastic <= 0) & is_alive,
        "Deterministic sinks": (mean <= 0) & is_alive,
        "Extinct": np.broadcast_to(~is_alive, mean.shape),
    }
    sides = [continued < 0, (continued > 0) & (excess >= 0), (continued > 0) & (excess < 0)]
    for text, inside in regions.items():
        for part in sorted((inside & side for side in sides), key=np.sum, reverse=True):
            if name_inside(axes, x, y, part, text):
                break


def _between_patches(x: np.ndarray, grid: pd.DataFrame) -> list[np.ndarray]:
    """Return a finer x, and on it the values whose signs divide the map."""
    fine = np.linspace(x[0], x[-1], 200)
    names = ("intrinsic", "intrinsic_stochastic", "continued", "overmatching")
    tables = (grid[name] if name in grid else 0 * grid["intrinsic"] for name in names)
    return [fine, *(np.array([np.interp(fine, x, row) for row in t.to_numpy()]) for t in tables)]


def _zero_contour(
    axes: Axes, values: pd.DataFrame, name: str, key: str, look: dict[str, Any]
) -> None:
    """Draw the line on which some values are zero, and give it an entry in the legend."""
    if len(values) > 1 and values.min(axis=None) < 0 < values.max(axis=None):
        plural = {f"{option}s": [value] for option, value in look.items()}
        axes.contour(values.columns, values.index, values, [0], **plural).set_gid(name)
        axes.plot([], [], **look, label=key)
