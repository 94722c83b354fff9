"""What the paper says of Figure 3."""

import numpy as np

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, above, below
from patchselect.audit.run import Run

from ..effects import peaks
from .params import Fig3


@claim("Fig. 3", "At half the natural frequency, large and small peaks alternate.")
def alternating_peaks(fig3: Run[Fig3]) -> Finding:
    steps = peaks(fig3["path"].predator).diff().dropna()
    turns = (steps * steps.shift(1)).dropna()
    return below("largest product of successive changes in peak height", turns.max(), -0.01)


@claim("Fig. 3", "The predator follows its moving equilibrium only very roughly.")
def rough_tracking(fig3: Run[Fig3]) -> Finding:
    path = fig3["path"]
    miss = np.sqrt(((path.predator - path.moving) ** 2).mean()) / path.moving.std()
    return above("RMS departure over the moving equilibrium's own SD", miss, 0.5) & above(
        "their correlation", path.predator.corr(path.moving), 0
    )
