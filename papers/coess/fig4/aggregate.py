"""The numbers that Figure 4 draws."""

import pandas as pd

from patchselect.audit.run import Run
from patchselect.papers.coess import formulas
from patchselect.papers.coess.fig4.params import Fig4


def summarise(run: Run[Fig4]) -> pd.DataFrame:
    rows, high = run["points"].drop(columns=["residual", "advantage"]), run.params.high_growth
    place = rows.patches, rows.difference, rows.variance
    density, without_noise = formulas.competitor_density(high, *place), rows.patches * high / 2
    return rows.assign(
        share_formula=formulas.inferior_share(*place),
        density_formula=density,
        change=rows.density - without_noise,
        change_formula=density - without_noise,
        change_if_apart=-rows.variance / 2,
    )
