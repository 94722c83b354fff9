"""The numbers that Figure 1 draws."""

import pandas as pd

from patchselect.audit.run import Run
from patchselect.papers.schreiber.columns import RATES, with_growth_rates


def summarise(run: Run) -> pd.DataFrame:
    return with_growth_rates(run)[["variance", "patch", "patch_type", "density", *RATES]]
