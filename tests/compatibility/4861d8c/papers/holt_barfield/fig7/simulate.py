"""The computation behind Figure 7."""

import numpy as np

from patchselect.errors import InputError
from patchselect.forcing import moving_equilibrium, trajectory
from patchselect.results import Table, table

from ..experiments import mean_model
from .params import Fig7


def compute(p: Fig7, threads: int) -> dict[str, Table]:
    model, forcing, per_cycle = mean_model(p, p.d2), {"a2": p.amplitude}, 200
    total, first = p.settling_cycles + p.cycles, p.settling_cycles * per_cycle
    path = trajectory(
        model, forcing, p.frequency, total / p.frequency, points=total * per_cycle + 1
    )
    times = path.times[first:] - path.times[first]
    try:
        moving = moving_equilibrium(model, forcing, times * p.frequency)[:, 0]
    except InputError:  # not feasible, so not drawn
        moving = np.full(len(times), np.nan)
    constant = model.equilibrium()[0]
    return {
        "path": table(
            time=times, predator=path.density[first:, 0], moving=moving, constant=constant
        )
    }
