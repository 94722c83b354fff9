"""A species spreads itself over patches as an investor spreads money over assets. Two competitors
grow best in different patches (A), and at the coevolutionarily stable strategy (coESS) each uses
several (B). C and D place each patch by the mean and variance of the species' growth there, once
competition has lowered it. Mixing patches gives the efficient frontier, the highest mean for each
variance. The coESS lies where that frontier touches the line of zero stochastic (long-run) growth,
at a lower variance than any single patch has. All parameter values are our choice.
"""

import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.coess.axis_labels import PATCH
from patchselect.papers.coess.fig6.params import Fig6


def draw(summary: pd.DataFrame, p: Fig6) -> Figure:
    figure, (rates, shares, *planes) = style.panels(2, 2, size=(6.3, 5.0))
    for index, (species, rows) in enumerate(summary.groupby("species")):
        patch, ess, frontier = (rows[rows.element == e] for e in ("patch", "ess", "frontier"))
        look, axes = style.series(index), planes[index]
        rates.plot(patch.patch, patch.intrinsic_stochastic, **look, label=f"Species {species}")
        shares.plot(patch.patch, patch.share, **look, label=f"Species {species}")
        axes.plot(
            patch.variance,
            patch.growth,
            **style.series(index, line=False),
            label=f"Patches, species {species}",
        )
        axes.plot(
            frontier.variance, frontier.growth, color="black", lw=1.2, label="Efficient frontier"
        )
        axes.plot(ess.variance, ess.growth, "o", ms=6, mfc="white", mec="black", label="coESS")
        axes.set_ylim(axes.get_ylim())  # fixed now, so that the line below cannot widen it
        axes.axline((0, 0), slope=0.5, **style.GUIDE, label="Zero stochastic growth, $M = V/2$")
        axes.set(xlabel="Variance, $V$", ylabel="Mean growth rate, $M$", xlim=(0, None))
        style.title(axes, index + 2, f"Species {species}: patches and portfolios")
    rates.set(xlabel=PATCH, ylabel=r"Stochastic growth, $r_i^\ell - \sigma^2_\ell / 2$")
    shares.set(xlabel=PATCH, ylabel=r"Share of the species, $p_i^\ell$")
    style.title(rates, 0, "Growth when rare")
    style.title(shares, 1, "The coESS")
    style.legend(figure, columns=4)
    return figure
