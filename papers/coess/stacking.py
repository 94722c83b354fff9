"""One summary made of several kinds of row."""

import pandas as pd


def stacked(**parts: pd.DataFrame) -> pd.DataFrame:
    """Join tables end to end, with a column "element" that names each row's table."""
    return pd.concat(parts, names=["element"]).reset_index(level="element")
