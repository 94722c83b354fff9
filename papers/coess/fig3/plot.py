"""Patches that fluctuate together are abandoned first by predators and then by prey. Environmental
variance peaks in the middle of a gradient of k patches (A). In the shaded ones it is so high that
the prey could not persist there alone, even without predators. B to D are the mean densities in
each patch at the coevolutionarily stable strategy. With independent patches (B) the prey gathers in
these noisy patches, which predators avoid. With more correlation between neighbours the centre
becomes free of enemies (C), and then empty (D). The correlations are our choice, and we read the
printed position of patch l, 6/l - 3, as 6l/k - 3.
"""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.papers.coess.axis_labels import LOCAL_DENSITY, PATCH
from patchselect.papers.coess.fig3.params import Fig3


def draw(summary: pd.DataFrame, p: Fig3) -> Figure:
    figure, panels = style.panels(
        len(p.correlation) // 2 + 1, 2, size=(6.3, 0.4 + 2 * (len(p.correlation) // 2 + 1))
    )
    profile = summary[(summary.species == 1) & (summary.correlation == summary.correlation.min())]
    panels[0].plot(profile.patch, profile.variance, color="black", label="Variance")
    panels[0].set_ylabel(r"Environmental variance, $v^\ell$")
    style.title(panels[0], 0, "The gradient")
    for index, (rho, rows) in enumerate(summary.groupby("correlation"), 1):
        for species, name in enumerate(("Prey", "Predator")):
            own = rows[rows.species == species + 1]
            look = style.series(species, line=False)
            if name == "Predator":  # hollow, so that the prey shows through
                look |= {"marker": "D", "mfc": "none", "ms": 3.6}
            panels[index].plot(own.patch, own.density, **look, label=name)
        panels[index].set(
            ylabel=LOCAL_DENSITY, ylim=np.array([-0.04, 1.05]) * (summary.density.max() or 1)
        )
        style.title(panels[index], index, rf"Correlation $\rho$ = {rho:g}")
    sinks = profile.patch[profile.variance / 2 > p.growth]
    for axes in panels[: len(p.correlation) + 1]:
        axes.set_xlabel(PATCH)
        for edge in (sinks.min() - 0.5, sinks.max() + 0.5):
            axes.axvline(edge, **style.GUIDE, label="Edges of the sinks")
        if len(sinks):
            style.shade(axes, sinks.min() - 0.5, sinks.max() + 0.5, "Sinks")
    for unused in panels[len(p.correlation) + 1 :]:
        unused.remove()
    if len(sinks):
        across = panels[0].get_xaxis_transform()
        panels[0].text(sinks.median(), 0.08, "Sinks", ha="center", size=7, transform=across)
    style.legend(figure)
    return figure
