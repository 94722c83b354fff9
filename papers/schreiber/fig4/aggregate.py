"""The numbers that Figure 4 draws."""

import pandas as pd

from patchselect.audit.run import Run
from patchselect.papers.schreiber.columns import MAPPED, with_continued_density, with_growth_rates


def summarise(run: Run) -> pd.DataFrame:
    rows = with_growth_rates(run)
    rows = with_continued_density(rows, correlation=rows.level)
    rows["overmatching"] = (rows.share - rows.matching).where(rows.total > 0)
    return rows[["level", "patch", "density", "overmatching", *MAPPED]]
