"""The computation behind Figure 3."""

import numpy as np

from patchselect.community import Community, Noise, solve
from patchselect.core.arguments import Array
from patchselect.core.results import Table, stack, table
from patchselect.papers.coess.challenge import mutants_against
from patchselect.papers.coess.fig3.params import Fig3
from patchselect.papers.coess.gradient import positions, positions_as_printed
from patchselect.papers.coess.predation import interaction
from patchselect.papers.patch_table import patch_table

_CORRELATIONS = np.linspace(0, 0.98, 50)  # a scan, as the paper's three values are not given


def compute(p: Fig3, threads: int) -> dict[str, Table]:
    panels = {rho: solve(gradient(p, rho)) for rho in p.correlation}
    as_printed = positions_as_printed(p.half_length, p.patches)
    printed = solve(_community(p, p.correlation[0], as_printed))
    return {
        "patches": stack([patch_table(ess, correlation=rho) for rho, ess in panels.items()]),
        "printed": patch_table(printed, correlation=p.correlation[0]),
        "mutants": stack([mutants_against(ess) for ess in panels.values()]),
        "centre": stack([_centre(p, rho) for rho in _CORRELATIONS]),
    }


def _centre(p: Fig3, rho: float) -> Table:
    """Tabulate each species' density and share in the most variable patch."""
    ess = solve(gradient(p, rho))
    centre = ess.community.variance[0].argmax()
    prey, predator = ess.local_density[:, centre]
    prey_share, predator_share = ess.strategy[:, centre]
    return table(
        correlation=rho,
        prey=prey,
        predator=predator,
        prey_share=prey_share,
        predator_share=predator_share,
    )


def gradient(p: Fig3, rho: float) -> Community:
    """Return the community of Figure 3."""
    return _community(p, rho, positions(p.half_length, p.patches))


def _community(p: Fig3, rho: float, z: Array) -> Community:
    growth = np.outer([p.growth, -p.death], np.ones(p.patches))
    return Community(growth, interaction(p), Noise.ar1(p.peak_variance * np.exp(-(z**2)), rho))
