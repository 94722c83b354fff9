"""The numbers that Figure 6 draws."""

import pandas as pd
from patchselect.papers.schmidt.summaries import densities

from patchselect.audit.run import Run


def summarise(run: Run) -> pd.DataFrame:
    return densities(run)
