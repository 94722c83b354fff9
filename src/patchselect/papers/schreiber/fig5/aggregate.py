"""The numbers that Figure 5 draws."""

import pandas as pd

from patchselect.audit.run import Run


def summarise(run: Run) -> pd.DataFrame:
    rows = run["patches"].assign(first=lambda rows: rows.region == 1)
    groups = rows.assign(share=rows.share * rows["first"]).groupby(["correlation_1", "lost"])
    return groups.agg(
        share=("share", "sum"), share_of_patches=("first", "mean"), total=("total", "first")
    ).reset_index()
