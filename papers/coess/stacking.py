"""Combine tables with different kinds of row into one summary table."""

import pandas as pd


def stacked(**parts: pd.DataFrame) -> pd.DataFrame:
    """Join tables end to end, with a column "element" that names each row's table."""
    return pd.concat(parts, names=["element"]).reset_index(level="element")
