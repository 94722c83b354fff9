"""The numbers that Figure 2 draws."""

import pandas as pd

from patchselect.audit.run import Run
from patchselect.papers.schmidt.summaries import boundaries


def summarise(run: Run) -> pd.DataFrame:
    return boundaries(run)
