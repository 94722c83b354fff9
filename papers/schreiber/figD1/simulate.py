"""The computation behind Figure D1."""

import numpy as np

from patchselect.community import Noise
from patchselect.core.results import Table, stack
from patchselect.papers.schreiber.figD1.params import FigD1
from patchselect.papers.schreiber.landscapes import solved_patches


def compute(p: FigD1, threads: int) -> dict[str, Table]:
    rows = []
    for k in p.patches:
        variance = p.variance_top * -np.expm1(-p.variance_rate * (np.arange(1, k + 1) / k) ** 2)
        rows.append(
            solved_patches(p.birth, p.death, p.capacity, Noise.independent(variance), patches=k)
        )
    return {"patches": stack(rows)}
