"""The computation behind Figure 4."""

from itertools import product

import numpy as np

from patchselect.forcing import trajectory
from patchselect.results import Table, stack, table

from ..experiments import mean_model, mean_predators, slow_mean
from .params import Fig4


def compute(p: Fig4, threads: int) -> dict[str, Table]:
    points = list(product(p.forced, [p.amplitude], p.frequency, p.d2))
    slow = [
        table(parameter=q, d2=d2, mean_predator=slow_mean(mean_model(p, d2), {q: p.amplitude}))
        for q, d2 in product(p.forced, p.d2)
    ]
    model = mean_model(p, p.d2[0])
    nudged = np.abs(model.equilibrium()) * [1.01, 0, 1]
    ringing = trajectory(model, {}, 0.01, 60, start=nudged, points=6001)
    return {
        "averages": mean_predators(p, points, threads),
        "slow": stack(slow),
        "ringing": table(time=ringing.times, predator=ringing.density[:, 0]),
    }
