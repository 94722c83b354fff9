"""The numbers that Figure 2 draws."""

import pandas as pd

from patchselect.audit.run import Run
from patchselect.papers.schreiber.columns import MAPPED, with_continued_density, with_growth_rates


def summarise(run: Run) -> pd.DataFrame:
    return with_continued_density(with_growth_rates(run))[
        ["panel", "level", "patch", "density", *MAPPED, "extinction"]
    ]
