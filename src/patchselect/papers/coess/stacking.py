"""One summary made of several kinds of row."""

import pandas as pd


def stacked(**parts: pd.DataFrame) -> pd.DataFrame:
    return pd.concat(parts, names=["element"]).reset_index(level="element")
