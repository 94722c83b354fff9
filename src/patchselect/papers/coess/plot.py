"""Figures 1 to 6, and ours of the simulation."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from patchselect import style
from patchselect.papers.coess.formulas import prey_thresholds
from patchselect.papers.coess.params import Fig1, Fig2, Fig3, Fig4, Fig5, Fig6, Simulation

_V_PREY = r"Variance for the prey, $v_\mathrm{prey}$"
_V_PRED = r"Variance for the predator, $v_\mathrm{pred}$"
_DENSITY, _PATCH = r"Mean density, $\hat x$", r"Patch, $\ell$"


def fig1(summary: pd.DataFrame, p: Fig1) -> Figure:
    figure, panels = style.panels(2, 2)
    cases = [
        ("prey", "v_prey", _V_PREY, prey_thresholds(p)),
        ("predator", "v_pred", _V_PRED, [2 * p.death]),
    ]
    for row, (noisy, x, label, thresholds) in enumerate(cases):
        rows, (shares, densities) = summary[summary.noisy == noisy], panels[2 * row : 2 * row + 2]
        marked = rows.iloc[:: max(1, len(rows) // 25)]
        for index, species in enumerate(("prey", "predator")):
            look = style.series(index, marker=False) | {"linewidth": 2}
            shares.plot(rows[x], rows[f"{species}_sink"], **look, label=species.capitalize())
            shares.plot(marked[x], marked[f"{species}_formula"], "k.", ms=3, label="Closed forms")
            densities.plot(rows[x], rows[species], **look)
        shares.set(ylabel="Share in the sink, $f$", ylim=(-0.04, 1.04))
        densities.set_ylabel(_DENSITY)
        for index, axes in enumerate((shares, densities), 2 * row):
            axes.set(xlabel=label, xlim=(rows[x].min(), rows[x].max()))
            for threshold in thresholds:
                axes.axvline(threshold, **style.GUIDE, label="Analytic thresholds")
            style.title(axes, index, f"Noise for the {noisy}")
    style.legend(figure)
    return figure


def fig2(summary: pd.DataFrame, p: Fig2) -> Figure:
    figure, (axes,) = style.panels(size=(6.6, 5))
    grid = summary.pivot(index="v_pred", columns="v_prey")
    difference = grid["difference"].astype(float)
    x, y = difference.columns, difference.index
    filled = axes.pcolormesh(
        x, y, difference, cmap=style.DIVERGING, vmin=-1, vmax=1, rasterized=True
    )
    figure.colorbar(
        filled,
        label=r"Prey's share in the sink less predator's, $f_\mathrm{prey} - f_\mathrm{pred}$",
    )
    for regime, rows in summary.groupby("regime"):
        inside = (grid["regime"] == regime).to_numpy(float)
        if 0.005 < inside.mean() < 1:
            if regime != "both in both":  # its edges are those of its neighbours
                axes.contour(x, y, _smoothed(inside), [0.5], colors=style.GREY, linewidths=0.7)
            level = rows.v_pred.quantile(0.5, interpolation="nearest")
            across = rows.v_prey[rows.v_pred == level]
            _name_regime(
                axes, regime, (across.median(), level), np.ptp(across) / np.ptp(x), inside.mean()
            )
    axes.set(xlabel=_V_PREY, ylabel=_V_PRED)
    return figure


def fig3(summary: pd.DataFrame, p: Fig3) -> Figure:
    figure, panels = style.panels(len(p.correlation) // 2 + 1, 2)
    profile = summary[(summary.species == 1) & (summary.correlation == summary.correlation.min())]
    panels[0].plot(profile.patch, profile.variance, color="black")
    panels[0].set_ylabel(r"Environmental variance, $v^\ell$")
    style.title(panels[0], 0, "The gradient")
    for index, (rho, rows) in enumerate(summary.groupby("correlation"), 1):
        for species, name in enumerate(("Prey", "Predator")):
            own = rows[rows.species == species + 1]
            look = style.series(species, line=False) | (
                {"marker": "D", "mfc": "none", "ms": 5} if species else {}
            )
            panels[index].plot(own.patch, own.density, **look, label=name)
        panels[index].set(
            ylabel=_DENSITY, ylim=np.array([-0.04, 1.05]) * (summary.density.max() or 1)
        )
        style.title(panels[index], index, rf"Correlation $\rho$ = {rho:g}")
    sinks = profile.patch[profile.variance / 2 > p.growth]
    for axes in panels[: len(p.correlation) + 1]:
        axes.set_xlabel(_PATCH)
        for edge in (sinks.min() - 0.5, sinks.max() + 0.5):
            axes.axvline(edge, **style.GUIDE, label="Edges of the sinks")
    for unused in panels[len(p.correlation) + 1 :]:
        unused.remove()
    style.legend(figure)
    return figure


def fig4(summary: pd.DataFrame, p: Fig4) -> Figure:
    figure, panels = style.panels(2, 2)
    across = {
        "variance": (
            "Environmental variance, $v$",
            rf"$\Delta r$ = {p.high_growth - p.low_growth:g}",
        ),
        "difference": (r"Fitness difference, $\Delta r$", f"$v$ = {p.variance:g}"),
    }
    upward = {"share": "Share in inferior patches, $f$", "density": _DENSITY}
    for index, (x, y) in enumerate((x, y) for x in across for y in upward):
        axes = panels[index]
        for series, (k, rows) in enumerate(summary[summary.varied == x].groupby("patches")):
            axes.plot(
                rows[x], rows[y], **style.series(series, line=False), ms=3, label=f"$k$ = {k}"
            )
            axes.plot(rows[x], rows[f"{y}_formula"], color="black", lw=0.6, label="Eqs. 18 and 19")
        axes.set(xlabel=across[x][0], ylabel=upward[y])
        style.title(axes, index, across[x][1])
    style.legend(figure)
    return figure


def fig5(summary: pd.DataFrame, p: Fig5) -> Figure:
    figure, panels = style.panels(1, 3, size=(10.4, 3.4))
    shown = {
        "intrinsic": (r"Intrinsic growth rate, $r_i^\ell$", "The gradient"),
        "constant": (_DENSITY, "Without noise"),
        "noisy": (_DENSITY, rf"With noise, $\sigma^2$ = {p.variance:g}"),
    }
    for index, (name, (label, title)) in enumerate(shown.items()):
        panels[index].axhline(0, color=style.GREY, linewidth=0.5)
        for species, rows in summary.groupby("species"):
            present = rows[name].ne(0).to_list()  # a marker only where the species is found
            look = style.series(species - 1) | {"markevery": present, "ms": 3.2, "lw": 1}
            panels[index].plot(rows.patch, rows[name], **look, label=f"Species {species}")
        panels[index].set(xlabel=_PATCH, ylabel=label)
        style.title(panels[index], index, title)
    style.legend(figure)
    return figure


def fig6(summary: pd.DataFrame, p: Fig6) -> Figure:
    figure, (rates, shares, *planes) = style.panels(2, 2)
    for index, (species, rows) in enumerate(summary.groupby("species")):
        patch, ess, frontier = (rows[rows.element == e] for e in ("patch", "ess", "frontier"))
        look, axes = style.series(index), planes[index]
        rates.plot(patch.patch, patch.intrinsic_stochastic, **look, label=f"Species {species}")
        shares.plot(patch.patch, patch.share, **look)
        axes.plot(patch.variance, patch.growth, **style.series(index, line=False))
        axes.plot(
            frontier.variance, frontier.growth, color="black", lw=1.2, label="Efficient frontier"
        )
        axes.plot(ess.variance, ess.growth, "o", ms=7, mfc="white", mec="black", label="coESS")
        axes.set_ylim(axes.get_ylim())
        axes.axline((0, 0), slope=0.5, **style.GUIDE, label="Zero stochastic growth, $M = V/2$")
        axes.set(xlabel="Variance, $V$", ylabel="Mean growth rate, $M$", xlim=(0, None))
        style.title(axes, index + 2, f"Species {species}: patches and portfolios")
    rates.set(xlabel=_PATCH, ylabel=r"Stochastic growth rate, $r_i^\ell - \sigma^2_\ell / 2$")
    shares.set(xlabel=_PATCH, ylabel=r"Share of the species, $p_i^\ell$")
    style.title(rates, 0, "Growth when rare")
    style.title(shares, 1, "The coESS")
    style.legend(figure)
    return figure


def simulation(summary: pd.DataFrame, p: Simulation) -> Figure:
    figure, (densities, rates, paths) = style.panels(1, 3, size=(10.4, 3.7))
    densities.set(xscale="log", yscale="log")
    _against_theory(densities, summary[summary.element == "density"], r"mean density, $\hat x$")
    _against_theory(rates, summary[summary.element == "rate"], r"invasion rate, $\mathcal{I}$")
    for index, (moved, rows) in enumerate(summary[summary.element == "mutant"].groupby("moved"), 3):
        look = style.series(index, line=False) | {"ms": 2.5}
        low, high = rows.simulated - rows.half_width, rows.simulated + rows.half_width
        paths.fill_between(rows.time, low, high, color=look["color"], alpha=0.3, linewidth=0)
        paths.plot(
            rows.time, rows.simulated, **look, label=f"Mutant, {moved:.0%} moved to worst patch"
        )
        paths.plot(rows.time, rows.predicted, **style.GUIDE)
    paths.set(xlabel="Time, $t$", ylabel=r"Change in log density, $\ln y(t) / y(0)$")
    for index, text in enumerate(("Eq. 5", "Eq. 7", "Mutants at a coESS")):
        style.title(figure.axes[index], index, text)
    style.legend(figure, columns=4)
    return figure


def _name_regime(
    axes: Axes, regime: str, at: tuple[float, float], width: float, area: float
) -> None:
    """Name a regime on it, or beside it if it is too small. Sizes are fractions of the plot."""
    text = regime.capitalize().replace("Both in both", "Both species\nin both patches")
    if regime == "source only":
        style.name_region(axes, *at, text.replace(" ", "\n"))
    elif area < 0.02:
        arrow = {"arrowstyle": "->", "color": "black", "linewidth": 0.7}
        axes.annotate(text, at, (28, 32), textcoords="offset points", size=8, arrowprops=arrow)
    else:
        style.name_region(axes, *at, text, rotation=90 * (width < 0.26))


def _against_theory(axes: Axes, rows: pd.DataFrame, quantity: str) -> None:
    ends = rows.predicted.agg(["min", "max"])
    axes.plot(ends, ends, **style.GUIDE, label="Theory")
    for index, (kind, own) in enumerate(rows.groupby("kind")):
        look = style.series(index, line=False) | {"ms": 3, "label": kind.capitalize()}
        axes.errorbar(own.predicted, own.simulated, own.half_width, elinewidth=0.8, **look)
    axes.set(xlabel=f"Predicted {quantity}", ylabel=f"Simulated {quantity}")


def _smoothed(mask: np.ndarray) -> np.ndarray:
    """Blur a mask over a few cells, so that its outline is not a staircase."""
    for _ in range(8):
        padded = np.pad(mask, ((1, 1), (0, 0)), mode="edge")
        mask = ((padded[:-2] + 2 * padded[1:-1] + padded[2:]) / 4).T
    return mask
