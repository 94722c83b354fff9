"""The numbers that Figure 3 draws."""

import pandas as pd

from patchselect.audit.run import Run
from patchselect.papers.schreiber.columns import MAPPED, with_continued_density, with_growth_rates


def summarise(run: Run) -> pd.DataFrame:
    return with_continued_density(with_growth_rates(run))[
        ["level", "patch", "density", "stochastic_growth", *MAPPED]
    ]
