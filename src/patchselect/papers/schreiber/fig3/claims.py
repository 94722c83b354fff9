"""What the paper says of Figure 3."""

import numpy as np

from patchselect.audit.claims import claim
from patchselect.audit.findings import (
    Finding,
    above,
    at_most,
    below,
)
from patchselect.audit.run import Run

from ..measures import by_level_and_patch
from .params import Fig3


@claim("Fig. 3A", "Quieter patches are preferred, though less so at high birth rates.")
def quiet_patches_preferred(fig3: Run[Fig3]) -> Finding:
    share = by_level_and_patch(fig3["patches"], "share")
    bias = share.max(axis=1) - share.min(axis=1)
    return below("largest step towards a noisier patch", share.diff(axis=1).max().max(), 0) & below(
        "largest rise in bias with birth rate", bias.diff().max(), 0
    )


@claim("Fig. 3A", "The highest local abundance comes at the low end of the birth rates.")
def crowded_at_low_birth(fig3: Run[Fig3]) -> Finding:
    rows = fig3["patches"]
    peak = rows.level[rows.density.idxmax()]
    found = at_most("birth rate at the peak, over the highest", peak / rows.level.max(), 0.1)
    return found.noting("the peak is at b", peak)


@claim("Fig. 3B", "Local stochastic growth differs between patches even if all are sources.")
def unequal_among_sources(fig3: Run[Fig3]) -> Finding:
    rows = fig3["patches"]
    all_sources = (rows.intrinsic > rows.variance / 2).groupby(rows.level).all()
    spread = rows.groupby("level").stochastic_growth.agg(np.ptp)[all_sources]
    return above("smallest range across patches", spread.min(), 1e-6)
