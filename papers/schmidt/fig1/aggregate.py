"""The numbers that Figure 1 draws."""

import pandas as pd
from patchselect.papers.schmidt.summaries import boundaries

from patchselect.audit.run import Run


def summarise(run: Run) -> pd.DataFrame:
    return boundaries(run)
