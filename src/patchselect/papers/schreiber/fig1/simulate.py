"""The computation behind Figure 1."""

import numpy as np

from patchselect.community import Community, invasion_rate, replicator, solve
from patchselect.papers.patch_table import patch_table
from patchselect.results import Table, stack, table

from ..landscapes import birth_rates, even_noise, logistic
from .params import Fig1


def compute(p: Fig1, threads: int) -> dict[str, Table]:
    births = birth_rates(p, p.birth_width)
    found = [solve(logistic(births, p.death, p.capacity, even_noise(p, v))) for v in p.variance]
    evolved = [
        table(ess=ess.strategy, evolved=replicator(ess.community, p.replicator_time).strategy)
        for ess in found
        if _growth_when_spread(ess.community) > 0
    ]
    return {
        "patches": stack([patch_table(ess) for ess in found]),
        "replicator": stack(evolved or [table(ess=[], evolved=[])]),
    }


def _growth_when_spread(community: Community) -> float:
    """Return the growth rate when rare of the even strategy, from which Eq. 7 starts."""
    even = np.full(community.shape, 1 / community.shape[1])
    return invasion_rate(community, even, 0, even[0], density=0)
