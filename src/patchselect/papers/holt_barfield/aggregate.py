"""The columns that each figure draws."""

import pandas as pd

from patchselect.papers.run import Run


def fig2(run: Run) -> pd.DataFrame:
    return run["averages"].drop(columns="cycle")


def fig3(run: Run) -> pd.DataFrame:
    return run["path"]


fig4 = fig2
