"""The numbers that Figure 2 draws."""

import pandas as pd
from patchselect.papers.schmidt.summaries import boundaries

from patchselect.audit.run import Run


def summarise(run: Run) -> pd.DataFrame:
    return boundaries(run)
