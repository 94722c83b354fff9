"""The numbers that Figure 4 draws."""

import pandas as pd

from patchselect.audit.run import Run

from .. import formulas
from .params import Fig4


def summarise(run: Run[Fig4]) -> pd.DataFrame:
    rows = run["points"].drop(columns="residual")
    place = rows.patches, rows.difference, rows.variance
    return rows.assign(
        share_formula=formulas.inferior_share(*place),
        density_formula=formulas.competitor_density(run.params.high_growth, *place),
    )
