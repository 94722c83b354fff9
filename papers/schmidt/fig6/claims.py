"""The paper's claims about Figure 6."""

import numpy as np
import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import Estimate, Finding, above, at_least, below, mean, near, pick
from patchselect.audit.run import Run
from patchselect.audit.verdicts import COMPUTED
from patchselect.papers.schmidt.fig5.params import Fig5
from patchselect.papers.schmidt.measures import (
    HIGH,
    HIGH_NOISE,
    TAKEN_AS_USE,
    USE_THRESHOLD,
    at_noise,
    by_noise,
)

SLIGHT = 0.1


def _last_partitioned(fig5: Run[Fig5]) -> float:
    """Return the highest level of noise up to which both species keep to their own habitats."""
    away = by_noise(fig5, 1, "away").mean() + by_noise(fig5, 2, "away").mean()
    partitioned = away.index[(away <= USE_THRESHOLD).cummin()]
    return float(max(partitioned, default=away.index[0]))


def _soon_after(replicates: pd.DataFrame, onset: float) -> pd.Series:
    """Return each replicate's mean over the levels of noise up to 0.15 above `onset`."""
    beyond = (replicates.columns - onset).round(9)
    return replicates.loc[:, (beyond > 0) & (beyond <= 0.15)].mean(axis=1)


@claim(
    ["Fig. 6", "Results: specialists are steady"],
    "Densities barely respond to noise while each species keeps to its own habitat.",
    evidence=COMPUTED,
    rests_on=["fig5.sigma", f"'barely' taken as within {SLIGHT:.0%}", TAKEN_AS_USE],
)
def specialists_unaffected(fig5: Run[Fig5]) -> Finding:
    sigma = _last_partitioned(fig5)
    first, second = (
        mean(at_noise(fig5, i, "density", sigma) / at_noise(fig5, i, "density", 0.0) - 1)
        for i in (1, 2)
    )
    return (
        above("highest σ with habitats partitioned", sigma, 0)
        & near("relative change in species 1's density at that σ", first, 0, SLIGHT)
        & near("relative change in species 2's density", second, 0, SLIGHT)
    )


@claim(
    ["Fig. 6", "Results: species 1 gains"],
    "Once it uses both habitats, species 1 at first becomes more abundant as noise grows.",
    evidence=COMPUTED,
    rests_on=["'at first' taken as within 0.15 in σ", TAKEN_AS_USE],
)
def species_1_rises(fig5: Run[Fig5]) -> Finding:
    onset, density = _last_partitioned(fig5), by_noise(fig5, 1, "density")
    rise = _soon_after(density, onset) - density[onset]
    found = above(
        "mean rise in species 1's density at levels of σ up to 0.15 above the end of partitioning",
        mean(rise),
        0,
    )
    return found.noting("highest σ with habitats partitioned", onset)


@claim(
    ["Fig. 6", "Results: species 2 is lost"],
    "As noise grows, species 2 declines and is then lost from both habitats.",
    evidence=COMPUTED,
    rests_on=[HIGH_NOISE],
)
def species_2_lost(fig5: Run[Fig5]) -> Finding:
    onset, density = _last_partitioned(fig5), by_noise(fig5, 2, "density")
    fall = density[onset] - _soon_after(density, onset)
    by_replicate = by_noise(fig5, 2, "extinct").loc[:, HIGH:].mean(axis=1)
    # Student's interval can extend beyond 0 or 1, which a share cannot.
    extinct = Estimate(*np.clip(mean(by_replicate), 0, 1))
    rate = by_noise(fig5, 2, "invasion_rate").loc[:, HIGH:].mean(axis=1)
    return (
        above(
            "mean fall in species 2's density at levels of σ up to 0.15 above the end of "
            "partitioning",
            mean(fall),
            0,
        )
        & at_least("share of runs in which it is extinct, for σ of 0.3 or more", extinct, 0.5)
        & below("its mean invasion rate at those levels", mean(rate), 0)
    )


@claim(
    "Results: overlap drives the decline",
    "Species 1's spread into the other habitat drives the density of species 2 down, further than "
    "the same noise does when each keeps to its own habitat.",
    evidence=COMPUTED,
    rests_on=["compared at σ = 0.25"],
)
def overlap_drives_the_decline(fig5: Run[Fig5]) -> Finding:
    confined = pick(fig5["controls"], case="confined", species=2).density.to_numpy()
    evolving = pick(fig5["controls"], case="evolving", species=2).density.to_numpy()
    found = above(
        "fall in species 2's density when habitat use evolves", mean(confined - evolving), 0
    )
    return found.noting("its density with each species confined to its own habitat", mean(confined))
