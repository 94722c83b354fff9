"""The computation behind Figure 3."""

import numpy as np

from patchselect.community import Community, Noise, solve
from patchselect.papers.patch_table import patch_table
from patchselect.results import Table, stack

from ..gradient import positions
from ..predation import interaction
from .params import Fig3


def compute(p: Fig3, threads: int) -> dict[str, Table]:
    def solved(rho: float, printed: bool = False) -> Table:
        return patch_table(solve(gradient(p, rho, printed)), correlation=rho)

    return {
        "patches": stack([solved(rho) for rho in p.correlation]),
        "printed": solved(p.correlation[0], printed=True),
    }


def gradient(p: Fig3, rho: float, printed: bool = False) -> Community:
    """Return the community of Figure 3."""
    z = positions(p.half_length, p.patches, printed=printed)
    growth = np.outer([p.growth, -p.death], np.ones(p.patches))
    return Community(growth, interaction(p), Noise.ar1(p.peak_variance * np.exp(-(z**2)), rho))
