"""The numbers that Figure 6 draws."""

import pandas as pd

from patchselect.audit.run import Run
from patchselect.papers.coess.stacking import stacked


def summarise(run: Run) -> pd.DataFrame:
    rows = run["patches"]
    patches = rows[["species", "patch", "share", "variance", "growth"]]
    patches = patches.assign(intrinsic_stochastic=rows.intrinsic - rows.variance / 2)
    weighted = rows.assign(variance=rows.share * rows.covariance, growth=rows.share * rows.growth)
    ess = weighted.groupby("species", as_index=False)[["variance", "growth"]].sum()
    return stacked(patch=patches, ess=ess, frontier=run["frontier"])
