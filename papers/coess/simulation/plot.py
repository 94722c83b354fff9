"""The paper's formulas predict what its noisy populations do. This figure is our addition, since
the paper simulates the evolution of strategies (Eq. 8) but not the fluctuating densities (Eq. 2). A
and B compare simulated with predicted mean densities and invasion rates in random communities. In
C, rare mutants that move part of their population to the resident's worst patch decline at the
predicted rate, so the resident's coevolutionarily stable strategy (coESS) resists them. D to F
magnify the errors. Bars and bands are 95% intervals, so about one bar in twenty in D and E should
miss zero. F shows each mutant at different times, for clarity. Each run is made with two time
steps, and extrapolated to remove their error.
"""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.coess.simulation.params import SimulationParams

_SIMULATED_LESS_THEORY = "Simulated − predicted"
_POINTS = {"ms": 2.4, "elinewidth": 0.6, "mfc": "white", "mew": 0.6, "barsabove": True}


def draw(summary: pd.DataFrame, p: SimulationParams) -> Figure:
    figure, panels = style.panels(2, 3, size=(style.WIDTH, 4.7), height_ratios=[3, 2])
    densities, rates, paths, density_errors, rate_errors, path_errors = panels
    rows = dict(list(summary.groupby("element")))
    densities.set(xscale="log", yscale="log")
    _against_theory(densities, rows["density"], r"mean density, $\hat x$")
    _against_theory(rates, rows["rate"], r"invasion rate, $\mathcal{I}$")
    _errors(density_errors, rows["density"], 100 / rows["density"].predicted)
    _errors(rate_errors, rows["rate"], 1)
    density_errors.set(xlabel=densities.get_xlabel(), xscale="log", ylabel="Error, % of predicted")
    rate_errors.set(xlabel=rates.get_xlabel(), ylabel=_SIMULATED_LESS_THEORY)
    _mutants(paths, path_errors, rows["mutant"])
    titles = ("Density (Eq. 5)", "Invasion (Eq. 7)", "Mutants at a coESS")
    for index, text in enumerate([*titles, "Error in A", "Error in B", "Error in C"]):
        style.title(panels[index], index, text)
    style.legend(figure, densities, paths, columns=4)
    return figure


def _against_theory(axes: Axes, rows: pd.DataFrame, quantity: str) -> None:
    ends = rows.predicted.agg(["min", "max"])
    axes.plot(ends, ends, **style.GUIDE, label="Theory")
    for index, (kind, own) in enumerate(rows.groupby("kind")):
        look = _POINTS | style.series(index, line=False) | {"label": kind.capitalize()}
        axes.errorbar(own.predicted, own.simulated, own.half_width, **look)
    axes.set(xlabel=f"Predicted {quantity}", ylabel=f"Simulated {quantity}")


def _errors(axes: Axes, rows: pd.DataFrame, unit: pd.Series | float) -> None:
    axes.axhline(0, **style.GUIDE)
    rows = rows.assign(error=unit * (rows.simulated - rows.predicted), bar=unit * rows.half_width)
    for index, (kind, own) in enumerate(rows.groupby("kind")):
        look = _POINTS | style.series(index, line=False) | {"label": kind.capitalize()}
        axes.errorbar(own.predicted, own.error, own.bar, **look)


def _mutants(paths: Axes, errors: Axes, mutants: pd.DataFrame) -> None:
    errors.axhline(0, **style.GUIDE)
    for index, (moved, rows) in enumerate(mutants.groupby("moved"), 3):
        look = style.series(index, line=False) | {"ms": 2.4}
        low, high = rows.simulated - rows.half_width, rows.simulated + rows.half_width
        band = paths.fill_between(rows.time, low, high, color=look["color"], alpha=0.3, linewidth=0)
        band.set_gid(f"95% interval, {moved:.0%} moved")
        name = f"Mutant, {moved:.0%} moved to worst patch"
        paths.plot(rows.time, rows.simulated, **look, markevery=2, label=name)
        theory = {"color": "black", "linewidth": 0.8, "label": "Rate of Eq. 7"}
        paths.plot(rows.time, rows.predicted, **theory)
        # Every mutant's error is shown at different times, so that the bars do not overlap.
        some = rows.iloc[index + 3 :: 8]
        error = some.simulated - some.predicted
        errors.errorbar(
            some.time,
            error,
            some.half_width,
            **_POINTS | look | {"mfc": look["color"]},
            gid=f"Error, {moved:.0%}",
        )
    paths.set(xlabel="Time, $t$", ylabel=r"Change in log density, $\ln y(t) / y(0)$")
    errors.set(xlabel="Time, $t$", ylabel=_SIMULATED_LESS_THEORY)
