"""The paper's landscapes, each solved as a community of one species."""

import numpy as np
from numpy.typing import ArrayLike

from patchselect.community import Community, Noise, invasion_rate, solve
from patchselect.core.arguments import Array
from patchselect.core.results import Table
from patchselect.papers.patch_table import patch_table
from patchselect.papers.schreiber.parameters import BirthGradient
from patchselect.papers.schreiber.random_landscapes import Landscape


def birth_rates(p: BirthGradient, width: float) -> Array:
    """Return each patch's birth rate, which falls from a centre as a Gaussian curve."""
    place = np.arange(1, p.patches + 1)
    return p.birth_base + p.birth_peak * np.exp(-((place - p.birth_centre) ** 2) / width)


def even_noise(p: BirthGradient, variance: float) -> Noise:
    """Return independent fluctuations with the same variance in every patch."""
    return Noise.independent(np.full(p.patches, variance))


def logistic(birth: ArrayLike, death: float, capacity: ArrayLike, noise: Noise) -> Community:
    """Return one species whose per-capita growth is birth (1 - N / capacity) - death."""
    births = np.broadcast_to(birth, (1, len(noise)))
    return Community(births - death, -births[None] / np.asarray(capacity), noise)


def as_community(land: Landscape) -> Community:
    """Convert a landscape with linear growth rates to the library's `Community`."""
    return logistic(land.birth, land.death, land.capacity, Noise.dense(land.covariance))


def growth_when_rare(community: Community, shares: Array) -> float:
    """Return the library's regional stochastic growth rate of a strategy at vanishing density."""
    return invasion_rate(community, [shares], 0, shares, density=0)


def solved_patches(
    birth: ArrayLike, death: float, capacity: float, noise: Noise, **labels: float | str
) -> Table:
    """Return the ESS of a logistic landscape, with one row per patch."""
    return patch_table(solve(logistic(birth, death, capacity, noise)), **labels)
