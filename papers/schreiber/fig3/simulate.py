"""The computation behind Figure 3."""

import numpy as np

from patchselect.community import Noise
from patchselect.core.results import Table, stack
from patchselect.papers.schreiber.fig3.params import Fig3
from patchselect.papers.schreiber.landscapes import solved_patches


def compute(p: Fig3, threads: int) -> dict[str, Table]:
    place = np.arange(1, p.patches + 1)
    noise = Noise.independent(p.variance_top * -np.expm1(-(place**2) / p.variance_width))
    return {
        "patches": stack([solved_patches(b, p.death, p.capacity, noise, level=b) for b in p.birth])
    }
