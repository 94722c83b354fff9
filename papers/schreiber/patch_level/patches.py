"""Eq. 2 in each patch, with the individuals redistributed after every step.

No regional formula, Itô correction or model code of the library is used: each patch takes a plain
Euler step, and a population's size is the sum over its patches.
"""

from typing import NamedTuple

import numpy as np

from patchselect.core.arguments import Array
from patchselect.core.compiled import kernel
from patchselect.papers.schreiber.random_landscapes import Landscape

BATCHES = 40  # a run is divided into this many equal batches, after one more as a burn-in
EXTINCT = 1e-100  # an abundance below this is set to zero


class Averages(NamedTuple):
    """The time averages of one run."""

    total: float  # abundance of the residents
    growth: Array  # per-capita growth in each patch
    lineages: Array  # growth of log abundance, for each rare lineage
    survives: bool  # whether mean abundance was at least 1 in some batch of the last quarter


def follow(
    land: Landscape,
    residents: Array,
    lineages: Array,
    start: float,
    duration: float,
    step: float,
    rng: np.random.Generator,
) -> Averages:
    """Follow residents from a total of `start`, and lineages too rare to crowd anyone.

    `residents` and each row of `lineages` give the share of individuals in each patch.
    """
    steps = round(duration / BATCHES / step)
    loadings = np.linalg.cholesky(land.covariance).T * np.sqrt(step)
    rates = land.birth, land.death, land.capacity, land.exponent
    total, batches = float(start), []
    for _ in range(1 + BATCHES):
        noise = rng.standard_normal((steps, len(residents))) @ loadings
        summed_growth, multiplied = np.zeros(len(residents)), np.ones(len(lineages))
        total, summed = _run_batch(
            *rates, residents, lineages, total, step, noise, summed_growth, multiplied
        )
        log_growth = np.log(multiplied) / (steps * step)
        net_noise = np.ones(steps) @ noise
        batches.append((summed / steps, summed_growth / steps, log_growth, net_noise))
    totals, growth, lineage_growth, net_noise = map(np.array, zip(*batches[1:], strict=True))
    return Averages(
        total=float(_adjusted_mean(totals, net_noise)),
        growth=_adjusted_mean(growth, net_noise),
        lineages=_adjusted_mean(lineage_growth, net_noise),
        survives=bool(totals[-BATCHES // 4 :].max() >= 1),
    )


def _adjusted_mean(values: Array, net_noise: Array) -> Array:
    """Average over batches, minus the part that a regression attributes to their net noise.

    The true mean of the noise is zero, so this control variate removes sampling error, not signal.
    """
    design = np.column_stack([np.ones(len(net_noise)), net_noise])
    return np.linalg.lstsq(design, values, rcond=None)[0][0]


@kernel
def _run_batch(
    birth: Array,
    death: float,
    capacity: Array,
    exponent: Array,
    residents: Array,
    lineages: Array,
    total: float,
    step: float,
    noise: Array,
    summed_growth: Array,
    multiplied: Array,
) -> tuple[float, float]:
    """Take one step per row of `noise`. Return the last total, and the sum of all the totals."""
    patches, summed = len(birth), 0.0
    factor = np.empty(patches)
    for t in range(len(noise)):
        summed += total
        next_total = 0.0
        for i in range(patches):
            abundance = residents[i] * total
            crowding = abundance / capacity[i]
            if exponent[i] != 1:
                crowding **= exponent[i]
            growth = birth[i] * (1 - crowding) - death
            summed_growth[i] += growth
            factor[i] = 1 + growth * step + noise[t, i]
            next_total += abundance * factor[i]
        total = next_total if next_total > EXTINCT else 0.0
        for lineage in range(len(lineages)):
            offspring = 0.0
            for i in range(patches):
                offspring += lineages[lineage, i] * factor[i]
            multiplied[lineage] *= offspring
    return total, summed
