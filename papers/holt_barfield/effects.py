"""Relative effects of variation on the predator: mean density / equilibrium density - 1."""

import pandas as pd

from patchselect.audit.findings import pick
from patchselect.audit.run import Run

NEGLIGIBLE = 0.001  # an effect too small to see in a figure
SMALL, LARGE = 0.05, 0.1

# The same thresholds in words, for the `rests_on` lists of the claims that use them.
TAKEN_AS_NEGLIGIBLE = f"effects below {NEGLIGIBLE:.1%} treated as zero"
TAKEN_AS_SMALL = f"'small' taken as below {SMALL:.0%}"
TAKEN_AS_LARGE = f"'large' taken as above {LARGE:.0%}"


def relative_effects(run: Run, along: str, **wanted: float) -> pd.DataFrame:
    """Return the effects in the `wanted` rows, with a column for each parameter that varies."""
    rows = pick(run["averages"], **wanted)
    effect = rows.mean_predator / rows.equilibrium - 1
    return rows.assign(effect=effect).pivot(index=along, columns="parameter", values="effect")


def peaks(values: pd.Series) -> pd.Series:
    """Return the values that exceed both of their neighbours."""
    return values[(values > values.shift(1)) & (values > values.shift(-1))]
