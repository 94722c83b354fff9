"""Losing habitat changes which of the remaining patches are preferred. Region 1 starts with 20
patches and region 2 with 10, and patches fluctuate together only within a region, with correlations
ρ₁ and ρ₂. A: the dashed line is region 1's share of the patches. Above it (shaded) the region is
preferred, in that it holds more individuals per patch than region 2. That happens once it is small,
or if its patches are only weakly correlated, because each then spreads more risk. B: total
abundance falls with every loss, and with correlation. The variance and the correlations are our
choice.
"""

import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from patchselect.charts import style
from patchselect.papers.schreiber.fig5.params import Fig5


def draw(summary: pd.DataFrame, p: Fig5) -> Figure:
    figure, (share, total) = style.panels(1, 2)
    for index, (rho, rows) in enumerate(summary.groupby("correlation_1")):
        look = style.series(index, line=False) | {"label": rf"$\rho_1$ = {rho:g}"}
        share.plot(rows.lost, rows.share, **look)
        total.plot(rows.lost, rows.total, **look)
    share.plot(
        rows.lost, rows.share_of_patches, **style.GUIDE, label="Share of patches in region 1"
    )
    above = {"color": "#E3E3E3", "linewidth": 0, "zorder": 0, "label": "Region 1 is preferred"}
    top = 1.08 * max(summary.share.max(), summary.share_of_patches.max())
    share.fill_between(rows.lost, rows.share_of_patches, top, **above)
    share.set(ylabel="Share of individuals in region 1", ylim=(0, top))
    total.set(ylabel=r"Total mean abundance, $E[\hat N]$", ylim=(0, None))
    for index, axes in enumerate((share, total)):
        axes.set_xlabel("Patches lost from region 1")
        axes.xaxis.set_major_locator(MaxNLocator(5, integer=True, steps=[1, 2, 5, 10]))
        heading = "Where the population lives" if axes is share else "Its size"
        style.title(axes, index, rf"{heading}, with $\rho_2$ = {p.correlation_2:g}")
    style.legend(figure)
    return figure
