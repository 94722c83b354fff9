"""The share of the population in region 1 (A) and total mean abundance (B) as region 1 loses
patches. Above the grey line its patches are preferred. The variance and the unequal correlations
are our choice.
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
    share.set(ylabel="Share of individuals in region 1", ylim=(0, None))
    total.set(ylabel=r"Total mean abundance, $E[\hat N]$", ylim=(0, None))
    for index, axes in enumerate((share, total)):
        axes.set_xlabel("Patches lost from region 1")
        axes.xaxis.set_major_locator(MaxNLocator(5, integer=True, steps=[1, 2, 5, 10]))
        style.title(axes, index, rf"$\rho_2$ = {p.correlation_2:g}")
    style.legend(figure)
    return figure
