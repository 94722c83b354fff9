"""The paper's claims about Figure 3."""

import numpy as np

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, above, below
from patchselect.audit.run import Run
from patchselect.audit.verdicts import COMPUTED
from patchselect.papers.holt_barfield.effects import peaks
from patchselect.papers.holt_barfield.fig3.params import Fig3


@claim(
    ["Fig. 3", "Fast: alternating peaks"],
    "When the attack rate varies at half the natural frequency, large and small predator peaks "
    "alternate.",
    evidence=COMPUTED,
    rests_on=["peaks taken as unequal if they differ by about 0.1 or more"],
)
def alternating_peaks(fig3: Run[Fig3]) -> Finding:
    steps = peaks(fig3["path"].predator).diff().dropna()
    products = (steps * steps.shift(1)).dropna()
    return below("largest product of successive changes in peak height", products.max(), -0.01)


@claim(
    "Fig. 3",
    "At a frequency of 0.06 the predator follows its moving equilibrium only very roughly, if at "
    "all.",
    evidence=COMPUTED,
    rests_on=[
        "'very rough' taken as departing from the moving equilibrium by over half of that "
        "equilibrium's standard deviation"
    ],
)
def rough_tracking(fig3: Run[Fig3]) -> Finding:
    path = fig3["path"]
    departure = np.sqrt(((path.predator - path.moving) ** 2).mean()) / path.moving.std()
    found = above(
        "root-mean-square departure from the moving equilibrium, divided by that equilibrium's "
        "standard deviation",
        departure,
        0.5,
    )
    return found.noting(
        "correlation of the predator's density with the moving equilibrium",
        path.predator.corr(path.moving),
    )
