"""Figures 1 to 5 and D1."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from patchselect import style
from patchselect.papers.schreiber.params import Fig1, Fig2, Fig3, Fig4, Fig5, FigD1

_ABUNDANCE = r"Mean abundance, $E[p_i \hat N]$"
_RATES = {
    "intrinsic_stochastic": r"Intrinsic, $f_i(0) - \sigma_i^2/2$",
    "stochastic_growth": r"Local, $E[f_i] - \sigma_i^2/2$",
    "equalising": r"Equalising, $E[f_i] - p_i \sigma_i^2$",
    "growth": "Mean, $E[f_i]$",
}
_BARS = {
    "source": {"color": "#444444"},
    "stochastic sink": {"color": "#BBBBBB"},
    "deterministic sink": {"color": "white", "hatch": "/////"},
}


def fig1(summary: pd.DataFrame, p: Fig1) -> Figure:
    figure, panels = style.panels(len(p.variance), 2)
    for row, (variance, rows) in enumerate(summary.groupby("variance")):
        bars, rates = panels[2 * row : 2 * row + 2]
        for kind, look in _BARS.items():
            if len(part := rows[rows.patch_type == kind]):
                bars.bar(
                    part.patch, part.density, **look, ec="black", lw=0.4, label=kind.capitalize()
                )
        empty = rows[rows.density == 0]
        bars.plot(empty.patch, empty.density, "kx", ms=3, label="Unoccupied")
        bars.set(xlabel="Patch, $i$", ylabel=_ABUNDANCE, ylim=(-0.04 * bars.get_ylim()[1], None))
        _growth_rates(rates, rows)
        for index in (2 * row, 2 * row + 1):
            style.title(panels[index], index, rf"Variance $\sigma^2$ = {variance:g}")
    style.legend(figure, *panels[::2], *panels[1::2], columns=4)
    return figure


def fig2(summary: pd.DataFrame, p: Fig2) -> Figure:
    figure, panels = style.panels(1, 2, size=(9.6, 4))
    axis = [(r"Environmental variance, $\sigma^2$", "log"), ("Death rate, $d$", "linear")]
    for index, (_, rows) in enumerate(summary.groupby("panel")):
        _map(panels[index], rows, "density", _ABUNDANCE, *axis[index])
        style.title(panels[index], index, ("Rising variance", "Rising mortality")[index])
    return figure


def fig3(summary: pd.DataFrame, p: Fig3) -> Figure:
    figure, (left, right) = style.panels(1, 2, size=(9.6, 4))
    _map(left, summary, "density", _ABUNDANCE, "Birth rate, $b$", "log")
    _map(right, summary, "stochastic_growth", _RATES["stochastic_growth"], "Birth rate, $b$", "log")
    style.title(left, 0, "Abundance")
    style.title(right, 1, "Local stochastic growth rate")
    return figure


def fig4(summary: pd.DataFrame, p: Fig4) -> Figure:
    figure, (left, right) = style.panels(1, 2, size=(9.6, 4))
    axis = r"Spatial correlation, $\rho$", "linear"
    _map(left, summary, "density", _ABUNDANCE, *axis)
    _map(right, summary, "overmatching", r"$p_i - \tilde N_i / \sum_j \tilde N_j$", *axis)
    style.title(left, 0, "Abundance")
    style.title(right, 1, "Overmatching (+) and undermatching (−)")
    return figure


def fig5(summary: pd.DataFrame, p: Fig5) -> Figure:
    figure, (share, total) = style.panels(1, 2)
    for index, (rho, rows) in enumerate(summary.groupby("correlation_1")):
        look = style.series(index, line=False)
        share.plot(rows.lost, rows.share, **look, label=rf"$\rho_1$ = {rho:g}")
        total.plot(rows.lost, rows.total, **look)
    share.plot(
        rows.lost, rows.share_of_patches, **style.GUIDE, label="Share of patches in region 1"
    )
    share.set(ylabel="Share of individuals in region 1", ylim=(0, None))
    total.set(ylabel=r"Total mean abundance, $E[\hat N]$", ylim=(0, None))
    for index, axes in enumerate((share, total)):
        axes.set_xlabel("Patches lost from region 1")
        axes.xaxis.set_major_locator(MaxNLocator(5, integer=True, steps=[1, 2, 5, 10]))
        style.title(axes, index, rf"$\rho_2$ = {p.correlation_2:g}")
    style.legend(figure)
    return figure


def figD1(summary: pd.DataFrame, p: FigD1) -> Figure:
    figure, panels = style.panels(1, len(p.patches), sharey=True)
    for index, (patches, rows) in enumerate(summary.groupby("patches")):
        _growth_rates(panels[index], rows)
        style.title(panels[index], index, f"{patches} patches")
    style.legend(figure, columns=4)
    return figure


def _growth_rates(axes: Axes, rows: pd.DataFrame) -> None:
    axes.axhline(0, color=style.GREY, linewidth=0.5)
    for index, (name, label) in enumerate(_RATES.items()):
        if name in rows:
            axes.plot(
                rows.patch, rows[name], **style.series(index, line=False), ms=3.2, label=label
            )
    axes.set(xlabel="Patch, $i$", ylabel="Growth rate")


def _map(axes: Axes, rows: pd.DataFrame, name: str, label: str, axis: str, scale: str) -> None:
    """Draw filled contours over patch and level, with the types of patch marked on them."""
    grid = rows.pivot(index="level", columns="patch")
    x, y, values = grid[name].columns, grid.index, grid[name].to_numpy()
    reach = np.nanmax(np.abs(values), initial=0) or 1.0
    if name == "overmatching":
        levels, colours = np.linspace(-reach, reach, 20), style.DIVERGING
    elif name == "density":
        levels, colours = MaxNLocator(14).tick_values(0, reach), style.SEQUENTIAL
        values = grid["continued"].to_numpy()  # below zero, and so left white, where empty
    else:
        levels, colours = MaxNLocator(14).tick_values(-reach, 0), f"{style.SEQUENTIAL}_r"
    filled = axes.contourf(x, y, values, levels=levels, cmap=colours)
    axes.figure.colorbar(filled, label=label, ticks=MaxNLocator(6))
    axes.set(xlabel="Patch, $i$", ylabel=axis, yscale=scale)

    mean, stochastic = grid["intrinsic"].to_numpy(), grid["intrinsic_stochastic"].to_numpy()
    for rate in (mean, stochastic):
        if rate.min() < 0 < rate.max():
            axes.contour(x, y, rate, [0], colors="black", linestyles="--", linewidths=0.9)
    alive = np.broadcast_to(grid["density"].to_numpy().any(axis=1, keepdims=True), mean.shape)
    regions = {
        "Sources": (stochastic > 0) & alive,
        "Stochastic sinks": (mean > 0) & (stochastic <= 0) & alive,
        "Deterministic sinks": (mean <= 0) & alive,
        "Extinct": ~alive,
    }
    for text, inside in regions.items():
        if inside.mean() > 0.02:
            row, column, narrow = _heart(inside)
            style.name_region(axes, x[column], y[row], text, rotation=90 * narrow)


def _heart(inside: np.ndarray) -> tuple[int, int, bool]:
    """Return a cell well within a region, and whether the region is narrow there."""
    rows, columns = np.nonzero(inside)
    row = rows[len(rows) // 2]
    stretches = np.split(cells := columns[rows == row], np.flatnonzero(np.diff(cells) > 1) + 1)
    widest = max(stretches, key=len)
    return row, int(np.median(widest)), len(widest) < 0.3 * inside.shape[1]
