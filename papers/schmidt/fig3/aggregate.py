"""The numbers that Figure 3 draws."""

import pandas as pd

from patchselect.audit.run import Run
from patchselect.papers.schmidt.summaries import shares


def summarise(run: Run) -> pd.DataFrame:
    return shares(run)
