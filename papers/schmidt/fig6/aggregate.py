"""The numbers that Figure 6 draws."""

import pandas as pd

from patchselect.audit.run import Run
from patchselect.papers.schmidt.summaries import densities


def summarise(run: Run) -> pd.DataFrame:
    return densities(run)
