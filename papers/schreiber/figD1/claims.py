"""What the paper says of Figure D1."""

import numpy as np

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, below, pick
from patchselect.audit.run import Run
from patchselect.audit.verdicts import COMPUTED
from patchselect.papers.schreiber.figD1.params import FigD1


@claim(
    ["Fig. D1", "Results: many patches"],
    "With many independent patches, mean per-capita growth rates come close to each other and to "
    "zero.",
    evidence=COMPUTED,
    rests_on=["'close' taken as under half of what it is with few patches"],
)
def many_patches_equalise(figD1: Run[FigD1]) -> Finding:
    rows = pick(figD1["patches"], occupied=True)
    spread = rows.growth.groupby(rows.patches).agg(np.ptp)
    size = rows.growth.abs().groupby(rows.patches).max()
    found = below(
        "ratio of the range of mean growth with many patches to that with few",
        spread.iloc[-1] / spread.iloc[0],
        0.5,
    )
    found = found.noting("range with few patches", spread.iloc[0]).noting(
        "range with many patches", spread.iloc[-1]
    )
    return found & below(
        "the same ratio for the largest distance from zero", size.iloc[-1] / size.iloc[0], 0.5
    )
