"""The computation behind Figure 1."""

import numpy as np

from patchselect.community import replicator, solve
from patchselect.core.errors import ConvergenceError
from patchselect.core.results import Table, stack, table
from patchselect.papers.coess.fig1.params import Fig1
from patchselect.papers.coess.predation import sink_use, source_sink

# The variances (v_prey, v_pred) at which the solver is compared with evolution by Eq. 8.
_EVOLVED_AT = ((0.5, 0), (1, 0), (1.5, 0), (0, 1))


def compute(p: Fig1, threads: int) -> dict[str, Table]:
    prey, predator = np.array(p.prey_variance), np.array(p.predator_variance)
    evolved = []
    for variances in _EVOLVED_AT:
        community = source_sink(p, *variances)
        try:
            reached = replicator(community, p.replicator_time).strategy
        except ConvergenceError:  # `replicator` cannot continue through an extinction
            reached = np.full(community.shape, np.nan)
        evolved.append(table(ess=solve(community).strategy, evolved=reached))
    return {
        "prey": sink_use(p, prey, np.zeros_like(prey), threads),
        "predator": sink_use(p, np.zeros_like(predator), predator, threads),
        "replicator": stack(evolved),
    }
