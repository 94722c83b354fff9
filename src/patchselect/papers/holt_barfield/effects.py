"""Effects on the predator: its mean density over its equilibrium, less one."""

import pandas as pd

from patchselect.audit.findings import pick
from patchselect.audit.run import Run

NONE = 0.001  # an effect too small to see in a figure
SMALL, LARGE = 0.05, 0.1


def relative_effects(run: Run, along: str, **wanted: float) -> pd.DataFrame:
    rows = pick(run["averages"], **wanted)
    effect = rows.mean_predator / rows.equilibrium - 1
    return rows.assign(effect=effect).pivot(index=along, columns="parameter", values="effect")


def peaks(values: pd.Series) -> pd.Series:
    return values[(values > values.shift(1)) & (values > values.shift(-1))]
