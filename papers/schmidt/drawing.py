"""The panels that several figures share."""

from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.schmidt.parameters import SoftSink

MARKER_SIZES = {1: 7, 2: 3.5}  # sizes differ so that both species show where they coincide


def draw_shares(summary: pd.DataFrame, p: SoftSink) -> Figure:
    """Draw the ESS against noise."""
    figure, axes = _against_noise(summary, "p", "ESS share in habitat A, $p$")
    axes.set_ylim(-0.04, 1.04)
    style.legend(figure)
    return figure


def draw_densities(summary: pd.DataFrame, p: SoftSink) -> Figure:
    """Draw densities against noise, with a note if exclusion is incomplete at the highest noise."""
    figure, axes = _against_noise(summary, "density", "Mean population density, $N$")
    axes.set_ylim(bottom=-0.03 * summary.density_mean.max())
    last = summary[summary.sigma == summary.sigma.max()]
    lingering = last[last.extinct & (last.surviving_runs > 0) & (last.invasion_rate_long_run < 0)]
    for row in lingering.itertuples():
        axes.annotate(
            f"Exclusion is slow here (about {-row.invasion_rate_long_run:.0%} a generation),\n"
            f"so {row.surviving_runs} of {p.replicates} runs end before it is complete",
            (row.sigma, row.density_mean),
            xytext=(0, 30),
            textcoords="offset points",
            ha="right",
            fontsize=8,
            arrowprops={"arrowstyle": "-", "color": style.GREY, "relpos": (1, 0), "shrinkB": 5},
        )
    style.legend(figure)
    return figure


def mortality_plane(axes: Axes, summary: pd.DataFrame) -> None:
    """Label the plane of the two sink mortalities."""
    style.name_region(axes, 0.27, 0.8, "Species 2 excluded", transform=axes.transAxes)
    axes.set(
        xlabel="Mortality of species 1 in the sink, $-r_{1B}$",
        ylabel="Mortality of species 2 in the sink, $-r_{2B}$",
        xlim=(0, 1),
        ylim=(0, 1.1 * summary.mortality_2_mean.max() + 0.01),
    )


def _against_noise(summary: pd.DataFrame, name: str, label: str) -> tuple[Figure, Axes]:
    figure, (axes,) = style.panels(size=(6.2, 4.1))
    for species, rows in summary.groupby("species"):
        look = style.series(species - 1, line=False) | {"markersize": MARKER_SIZES[species]}
        draw_points(axes, rows.sigma, rows, name, look | {"label": f"Species {species}"})
        gone = rows[rows.extinct]
        if len(gone):
            hollow = {
                "markerfacecolor": "white",
                "zorder": 3,
                "label": f"Species {species}, extinct",
            }
            axes.plot(gone.sigma, gone[f"{name}_mean"], **look, **hollow)
    axes.set(xlabel=r"Environmental stochasticity, $\sigma$", ylabel=label)
    return figure, axes


def draw_points(
    axes: Axes, x: pd.Series, rows: pd.DataFrame, name: str, look: dict[str, Any]
) -> None:
    """Draw the means under the paper's protocol, over a thin line for our long runs."""
    thin = {"color": look["color"], "linewidth": 0.7, "alpha": 0.55}
    axes.plot(x, rows[f"{name}_long_run"], **thin, label="Long run")
    # The legend keeps the last line of each label, so one grey line stands for all the thin ones.
    axes.plot([], [], color=style.GREY, linewidth=0.7, label="Long run")
    axes.errorbar(x, rows[f"{name}_mean"], rows[f"{name}_se"], capsize=2, linewidth=1.1, **look)
