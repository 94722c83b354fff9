"""The paper's landscapes, each solved as a community of one species."""

import numpy as np
from numpy.typing import ArrayLike

from patchselect.arguments import Array
from patchselect.community import Community, Noise, solve
from patchselect.papers.patch_table import patch_table
from patchselect.results import Table

from .parameters import BirthGradient


def birth_rates(p: BirthGradient, width: float) -> Array:
    place = np.arange(1, p.patches + 1)
    return p.birth_base + p.birth_peak * np.exp(-((place - p.birth_centre) ** 2) / width)


def even_noise(p: BirthGradient, variance: float) -> Noise:
    return Noise.independent(np.full(p.patches, variance))


def logistic(birth: ArrayLike, death: float, capacity: float, noise: Noise) -> Community:
    births = np.broadcast_to(birth, (1, len(noise)))
    return Community(births - death, -births[None] / capacity, noise)


def solved_patches(
    birth: ArrayLike, death: float, capacity: float, noise: Noise, **labels: float | str
) -> Table:
    return patch_table(solve(logistic(birth, death, capacity, noise)), **labels)
