"""Eq. 2 in each patch, with the individuals shared out afresh after every step.

No regional formula, Itô correction or model code of the library is used: each patch takes a plain
Euler step, and a population's size is the sum over its patches.
"""

from typing import NamedTuple

import numpy as np

from patchselect.core.arguments import Array
from patchselect.core.compiled import kernel
from patchselect.papers.schreiber.random_landscapes import Landscape

SPELLS = 40  # a run is averaged in this many equal spells, after one more to settle
EXTINCT = 1e-100  # an abundance below this is set to zero


class Averages(NamedTuple):
    """What a run shows over time."""

    total: float  # abundance of the residents
    growth: Array  # per-capita growth in each patch
    lineages: Array  # growth of log abundance, for each rare lineage
    survives: bool  # whether abundance averaged one individual in some spell of the last quarter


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
    steps = round(duration / SPELLS / step)
    mixing = np.linalg.cholesky(land.covariance).T * np.sqrt(step)
    rates = land.birth, land.death, land.capacity, land.exponent
    total, spells = float(start), []
    for _ in range(1 + SPELLS):
        weather = rng.standard_normal((steps, len(residents))) @ mixing
        summed_growth, multiplied = np.zeros(len(residents)), np.ones(len(lineages))
        total, summed = _spell(
            *rates, residents, lineages, total, step, weather, summed_growth, multiplied
        )
        log_growth = np.log(multiplied) / (steps * step)
        luck = np.ones(steps) @ weather
        spells.append((summed / steps, summed_growth / steps, log_growth, luck))
    totals, growth, lineage_growth, luck = map(np.array, zip(*spells[1:], strict=True))
    return Averages(
        total=float(_without_luck(totals, luck)),
        growth=_without_luck(growth, luck),
        lineages=_without_luck(lineage_growth, luck),
        survives=bool(totals[-SPELLS // 4 :].max() >= 1),
    )


def _without_luck(values: Array, luck: Array) -> Array:
    """Average over spells, less what a regression puts down to their net weather.

    The weather's true mean is zero, so this control variate removes chance and not signal.
    """
    design = np.column_stack([np.ones(len(luck)), luck])
    return np.linalg.lstsq(design, values, rcond=None)[0][0]


@kernel
def _spell(
    birth: Array,
    death: float,
    capacity: Array,
    exponent: Array,
    residents: Array,
    lineages: Array,
    total: float,
    step: float,
    weather: Array,
    summed_growth: Array,
    multiplied: Array,
) -> tuple[float, float]:
    """Take one step a row of `weather`. Return the last total, and the sum of all the totals."""
    patches, summed = len(birth), 0.0
    factor = np.empty(patches)
    for t in range(len(weather)):
        summed += total
        next_total = 0.0
        for i in range(patches):
            abundance = residents[i] * total
            crowding = abundance / capacity[i]
            if exponent[i] != 1:
                crowding **= exponent[i]
            growth = birth[i] * (1 - crowding) - death
            summed_growth[i] += growth
            factor[i] = 1 + growth * step + weather[t, i]
            next_total += abundance * factor[i]
        total = next_total if next_total > EXTINCT else 0.0
        for lineage in range(len(lineages)):
            offspring = 0.0
            for i in range(patches):
                offspring += lineages[lineage, i] * factor[i]
            multiplied[lineage] *= offspring
    return total, summed
