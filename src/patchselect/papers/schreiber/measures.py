"""What the claims of several figures share."""

import pandas as pd


def by_level_and_patch(rows: pd.DataFrame, column: str) -> pd.DataFrame:
    return rows.pivot(index="level", columns="patch", values=column)
