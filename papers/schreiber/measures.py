"""Functions that the claims and summaries of several figures share."""

import pandas as pd


def by_level_and_patch(rows: pd.DataFrame, column: str) -> pd.DataFrame:
    """Pivot a column to one row per level of the figure's axis and one column per patch."""
    return rows.pivot(index="level", columns="patch", values=column)


def is_source(rows: pd.DataFrame) -> pd.Series:
    """Return which patches could sustain a population with no immigrants."""
    return rows.intrinsic > rows.variance / 2
