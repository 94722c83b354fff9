"""The numbers that Figure 5 draws."""

import pandas as pd

from patchselect.audit.run import Run


def summarise(run: Run) -> pd.DataFrame:
    rows = run["patches"]
    in_region_1 = rows.region == 1
    rows = rows.assign(in_region_1=in_region_1, share_in_region_1=rows.share.where(in_region_1, 0))
    summary = rows.groupby(["correlation_1", "lost"]).agg(
        share=("share_in_region_1", "sum"),
        share_of_patches=("in_region_1", "mean"),
        total=("total", "first"),
    )
    return summary.reset_index()
