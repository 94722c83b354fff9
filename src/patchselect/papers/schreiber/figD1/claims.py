"""What the paper says of Figure D1."""

import numpy as np

from patchselect.audit.claims import claim
from patchselect.audit.findings import (
    Finding,
    below,
    pick,
)
from patchselect.audit.run import Run

from .params import FigD1


@claim("Fig. D1", "More independent patches bring mean growth rates closer together.")
def many_patches_equalise(figD1: Run[FigD1]) -> Finding:
    spread = pick(figD1["patches"], occupied=True).groupby("patches").growth.agg(np.ptp)
    found = below(
        "range with many patches over that with few", spread.iloc[-1] / spread.iloc[0], 0.5
    )
    return found.noting("few", spread.iloc[0]).noting("many", spread.iloc[-1])
