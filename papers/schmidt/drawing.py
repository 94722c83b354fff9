"""The panels that several figures share."""

import textwrap
from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from patchselect.charts import style

NOISE = r"Environmental stochasticity, $\sigma$"
SHARE, DENSITY = "ESS share in habitat A, $p$", "Mean population density, $N$"
SIZE = 4.7, 3.0  # of a figure with one panel
_MARKER_SIZES = {1: 4.6, 2: 2.8}  # they differ so that both species show where they coincide


def draw_species(axes: Axes, rows: pd.DataFrame, name: str, label: str) -> Line2D:
    """Draw one species' share or density against noise."""
    species = rows.species.iloc[0]
    look = style.series(species - 1, line=False) | {"markersize": _MARKER_SIZES[species]}
    axes.set(xlabel=NOISE, ylabel=SHARE if name == "p" else DENSITY)
    return draw_points(axes, rows.sigma, rows, name, look | {"gid": label})


def draw_both_species(axes: Axes, summary: pd.DataFrame, name: str) -> None:
    """Draw both species' shares or densities against noise, and name them."""
    top = 1 if name == "p" else (summary.density_mean + summary.density_se).max() * 1.02
    axes.set_ylim(-0.05 * top, 1.05 * top)
    names = {}
    for species, rows in summary.groupby("species"):
        label = f"Species {species}"
        names[draw_species(axes, rows, name, label)] = label
    style.name_series(axes, names)


def shade_noise(axes: Axes, sigma: pd.Series, name: str, height: float) -> None:
    """Shade some levels of noise. The name's height is a fraction of the panel's."""
    if sigma.nunique() > 1:
        style.shade(axes, sigma.min(), sigma.max(), name)
        middle, across = (sigma.min() + sigma.max()) / 2, axes.get_xaxis_transform()
        text = textwrap.fill(name, 16)
        axes.text(middle, height, text, ha="center", va="center", size=7, transform=across)


def mortality_plane(axes: Axes, summary: pd.DataFrame) -> None:
    """Label the plane of the two sink mortalities."""
    top = 1.1 * summary.mortality_2_mean.max() + 0.01
    axes.set(
        xlabel="Sink mortality of species 1, $-r_{1B}$",
        ylabel="Sink mortality of species 2, $-r_{2B}$",
        xlim=(0, 1),
        ylim=(-0.02 * top, top),
    )


def draw_points(
    axes: Axes, x: pd.Series, rows: pd.DataFrame, name: str, look: dict[str, Any]
) -> Line2D:
    """Draw the means under the paper's protocol, over a thin line for our long runs.

    The markers are open and lie under the error bars, so that a short bar can be seen.
    """
    thin = {"color": look["color"], "linewidth": 0.6, "alpha": 0.55}
    axes.plot(x, rows[f"{name}_long_run"], **thin, gid="Long run")
    bars = {"capsize": 1.5, "elinewidth": 0.7, "barsabove": True, "markerfacecolor": "white"}
    return axes.errorbar(x, rows[f"{name}_mean"], rows[f"{name}_se"], **bars, **look).lines[0]


def add_legend(figure: Figure) -> None:
    """Add the legend, in which one grey line stands for all the thin ones."""
    figure.axes[0].plot([], [], color=style.GREY, linewidth=0.6, label="Long run (our addition)")
    style.legend(figure)
