"""What the claims and summaries of several figures share."""

import pandas as pd


def by_level_and_patch(rows: pd.DataFrame, column: str) -> pd.DataFrame:
    """Lay a column out with a row for each level of the figure's axis and a column a patch."""
    return rows.pivot(index="level", columns="patch", values=column)


def is_source(rows: pd.DataFrame) -> pd.Series:
    """Return which patches could hold a population with no immigrants."""
    return rows.intrinsic > rows.variance / 2
