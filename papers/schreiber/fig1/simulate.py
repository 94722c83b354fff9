"""The computation behind Figure 1."""

import numpy as np

from patchselect.community import replicator, solve
from patchselect.core.results import Table, stack, table
from patchselect.papers.patch_table import patch_table
from patchselect.papers.schreiber.fig1.params import Fig1
from patchselect.papers.schreiber.landscapes import (
    birth_rates,
    even_noise,
    growth_when_rare,
    logistic,
)


def compute(p: Fig1, threads: int) -> dict[str, Table]:
    births = birth_rates(p, p.birth_width)
    found = [solve(logistic(births, p.death, p.capacity, even_noise(p, v))) for v in p.variance]
    even = np.full(p.patches, 1 / p.patches)  # where Eq. 7 starts, if that strategy persists
    evolved = [
        table(ess=ess.strategy, evolved=replicator(ess.community, p.replicator_time).strategy)
        for ess in found
        if growth_when_rare(ess.community, even) > 0
    ]
    return {
        "patches": stack([patch_table(ess) for ess in found]),
        "replicator": stack(evolved or [table(ess=[], evolved=[])]),
    }
