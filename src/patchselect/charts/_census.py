"""The shares estimated from a census, and how far noise moves them."""

import numpy as np
from matplotlib.figure import Figure

from patchselect.charts import style
from patchselect.charts._results import ranked_panels
from patchselect.charts._wording import MAX_LABELS
from patchselect.core.results import Table


def draw_fit(table: Table) -> Figure:
    """Draw the table of a `Fit`, with the most used patch first."""
    order = np.argsort(-table["strategy"], kind="stable")
    rows, at = {name: values[order] for name, values in table.items()}, np.arange(len(order))
    figure, (shares, effects) = ranked_panels(rows["patch"], "patch", 2)
    size, width = (4.5, 1.3) if len(at) <= MAX_LABELS else (1.5, 0.3)
    fitted = style.series(0, line=False) | {"ms": size}
    ranges = {"color": fitted["color"], "linewidth": width, "alpha": 0.6}
    shares.hlines(at, rows["low"], rows["high"], **ranges, label="95% interval")
    shares.plot(rows["strategy"], at, **fitted, label="ESS")
    shares.plot(rows["observed"], at, "x", color="black", ms=size, label="Observed")
    shares.plot(
        rows["without_noise"], at, "|", color=style.COLOURS[1], ms=2 * size, label="Without noise"
    )
    effects.hlines(at, rows["effect_low"], rows["effect_high"], **ranges)
    effects.plot(rows["strategy"] - rows["without_noise"], at, **fitted)
    for axes in (shares, effects):
        axes.axvline(0, color=style.GREY, linewidth=0.6)
        axes.locator_params("x", nbins=5)
    shares.set_xlabel("Share of the population")
    effects.set_xlabel("Change in the ESS share due to noise")
    style.legend(figure)
    return figure
