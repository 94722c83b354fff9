"""The panels that several figures share."""

from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from patchselect import style

from .parameters import SoftSink


def draw_shares(summary: pd.DataFrame, p: SoftSink) -> Figure:
    figure, axes = _against_noise(summary, "p", "ESS share in habitat A, $p$")
    axes.set_ylim(-0.04, 1.04)
    for species, gone in summary[summary.extinct].groupby("species"):
        look = style.series(species - 1, line=False) | {"markerfacecolor": "white", "zorder": 3}
        axes.plot(gone.sigma, gone.p_mean, **look, label=f"Species {species}, extinct")
    style.legend(figure)
    return figure


def draw_densities(summary: pd.DataFrame, p: SoftSink) -> Figure:
    figure, axes = _against_noise(summary, "density", "Mean population density, $N$")
    axes.set_ylim(bottom=-0.03 * summary.density_mean.max())
    style.legend(figure)
    return figure


def mortality_plane(axes: Axes, summary: pd.DataFrame) -> None:
    style.name_region(axes, 0.27, 0.8, "Species 2 excluded", transform=axes.transAxes)
    style.name_region(axes, 0.82, 0.028, "Species 1 excluded", transform=axes.transAxes)
    axes.set(
        xlabel="Mortality of species 1 in the sink, $-r_{1B}$",
        ylabel="Mortality of species 2 in the sink, $-r_{2B}$",
        xlim=(0, 1),
        ylim=(0, 1.1 * summary.mortality_2_mean.max() + 0.01),
    )


def _against_noise(summary: pd.DataFrame, name: str, label: str) -> tuple[Figure, Axes]:
    figure, (axes,) = style.panels(size=(5.6, 3.9))
    for species, rows in summary.groupby("species"):
        look = style.series(species - 1, line=False) | {"label": f"Species {species}"}
        draw_points(axes, rows.sigma, rows, name, look)
    axes.set(xlabel=r"Environmental stochasticity, $\sigma$", ylabel=label)
    return figure, axes


def draw_points(
    axes: Axes, x: pd.Series, rows: pd.DataFrame, name: str, look: dict[str, Any]
) -> None:
    """Draw the protocol's means over a thin line for the long run."""
    axes.plot(x, rows[f"{name}_long_run"], color=look["color"], linewidth=0.7, alpha=0.55)
    axes.plot([], [], color=style.GREY, linewidth=0.7, label="Long run")
    axes.errorbar(x, rows[f"{name}_mean"], rows[f"{name}_se"], capsize=2, linewidth=1.1, **look)
