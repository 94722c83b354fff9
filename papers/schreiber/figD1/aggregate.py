"""The numbers that Figure D1 draws."""

import pandas as pd

from patchselect.audit.run import Run
from patchselect.papers.schreiber.columns import RATES, with_growth_rates


def summarise(run: Run) -> pd.DataFrame:
    return with_growth_rates(run)[["patches", "patch", "growth", *RATES]]
