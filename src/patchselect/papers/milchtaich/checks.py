"""What the claims of several sections share."""

import pandas as pd

from patchselect.audit.findings import (
    Finding,
    never,
)

EXACT = 1e-8


def none_sampled(what: str, happened: pd.Series) -> Finding:
    return never(what, happened, sampled=True)
