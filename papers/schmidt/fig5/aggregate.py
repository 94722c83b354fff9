"""The numbers that Figure 5 draws."""

import pandas as pd
from patchselect.papers.schmidt.summaries import shares

from patchselect.audit.run import Run


def summarise(run: Run) -> pd.DataFrame:
    return shares(run)
