"""The computation behind Figure 4."""

from itertools import product

import numpy as np

from patchselect.core.results import Table, stack, table
from patchselect.forcing import trajectory
from patchselect.papers.holt_barfield.experiments import mean_model, mean_predators, slow_mean
from patchselect.papers.holt_barfield.fig4.params import Fig4


def compute(p: Fig4, threads: int) -> dict[str, Table]:
    points = list(product(p.forced, [p.amplitude], p.frequency, p.d2))
    slow = [
        table(parameter=q, d2=d2, mean_predator=slow_mean(mean_model(p, d2), {q: p.amplitude}))
        for q, d2 in product(p.forced, p.d2)
    ]
    model = mean_model(p, p.d2[0])
    # Start the predator 1% above equilibrium, without prey 1, to measure the natural frequency.
    perturbed = np.abs(model.equilibrium()) * [1.01, 0, 1]
    ringing = trajectory(model, {}, 0.01, 60, start=perturbed, points=6001)
    return {
        "averages": mean_predators(p, points, threads),
        "slow": stack(slow),
        "ringing": table(time=ringing.times, predator=ringing.density[:, 0]),
        "ripples": stack([_ripple(p, q) for q in p.forced]),
    }


def _ripple(p: Fig4, parameter: str) -> Table:
    """Measure each resident's oscillation over one settled cycle at the highest frequency."""
    model, forcing = mean_model(p, p.d2[0]), {parameter: p.amplitude}
    frequency, points = p.frequency[-1], 32
    settling = np.ceil(150 * frequency) / frequency  # a whole number of cycles
    settled = trajectory(model, forcing, frequency, settling, points=2).density[-1]
    cycle = trajectory(model, forcing, frequency, 1 / frequency, start=settled, points=points + 1)
    residents = cycle.density[:points, [0, 2]]
    power = np.abs(np.fft.rfft(residents, axis=0)[1:]) ** 2
    with np.errstate(invalid="ignore"):  # with no variation, sine_share is 0 / 0
        return table(
            parameter=parameter,
            species=["predator", "prey 2"],
            swing=np.ptp(residents, axis=0) / residents.mean(axis=0),
            sine_share=power[0] / power.sum(axis=0),
        )
