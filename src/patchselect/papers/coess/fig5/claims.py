"""What the paper says of Figure 5."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, above, at_least, below, misprint, never
from patchselect.audit.run import Run

from .params import Fig5


def _richness(rows: pd.DataFrame) -> pd.Series:
    return rows.groupby("patch").occupied.sum()


@claim(
    "Fig. 5 caption",
    "All three competitors persist on the noisy gradient.",
    "The position must be 8l/k - 4; the text available to us has 8/l - 4.",
)
def three_persist(fig5: Run[Fig5]) -> Finding:
    return misprint(
        *(above("lowest density", fig5[t].total.min(), 0) for t in ("printed", "noisy"))
    )


@claim("Fig. 5B", "Without noise each species keeps to sources where it is the best.")
def segregation(fig5: Run[Fig5]) -> Finding:
    rows = fig5["constant"]
    best = rows.groupby("patch").intrinsic.transform("max")
    return never("shared patches", _richness(rows) > 1) & never(
        "populations in a sink or an inferior patch",
        ((rows.intrinsic <= 0) | (rows.intrinsic < best))[rows.occupied],
    )


@claim(
    "Fig. 5C",
    "With noise, every patch holds at least two species.",
    "The paper's replicator dynamic only approaches zero. Stopped at the time given for Figure 1, "
    "it leaves traces of a second species in these patches. The broader point, that ranges overlap "
    "widely, stands.",
)
def two_species_everywhere(fig5: Run[Fig5]) -> Finding:
    rows = fig5["noisy"]
    lone = _richness(rows) < 2
    traces = rows.groupby("patch").evolved.agg(lambda shares: shares.nlargest(2).min())[lone]
    found = never("patches with fewer than two", lone)
    return found.noting("smallest share of a second species there under Eq. 8", traces.min())


@claim("Fig. 5C", "All three meet at the centre and at the edges, where all are in sinks.")
def centre_and_edges(fig5: Run[Fig5]) -> Finding:
    rows, k = fig5["noisy"], fig5.params.patches
    return at_least("fewest species there", _richness(rows)[[1, k // 2, k]].min(), 3) & below(
        "highest intrinsic growth at the edges", rows.intrinsic[rows.patch.isin([1, k])].max(), 0
    )
