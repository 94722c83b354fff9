"""What the paper says of Figure 3."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, above, agrees, at_most, mean
from patchselect.audit.run import Run

from ..fig5.params import Fig5
from ..measures import USED, at_noise, by_noise
from .params import Fig3


def _eq5_margin(p: Fig3 | Fig5) -> float:
    ((k1a, k1b), (k2a, k2b)), (a12, a21) = p.capacity, p.competition
    return min(k1a - k2a / a21, k1a / a12 - k2a, k2b - k1b / a12, k2b / a21 - k1b)


@claim("Eq. 5", "The values of Figures 3 and 5 make each species dominant in one habitat.")
def eq5(fig3: Run[Fig3], fig5: Run[Fig5]) -> Finding:
    margin = min(_eq5_margin(fig3.params), _eq5_margin(fig5.params))
    return above("smallest margin in the four inequalities", margin, 0)


@claim("Eq. 4, Fig. 3", "Without noise each species keeps to its habitat, at capacity.")
def ghost(fig3: Run[Fig3]) -> Finding:
    away = [at_noise(fig3, i, "away", 0.0) for i in (1, 2)]
    full = [
        at_noise(fig3, i, "density", 0.0) / fig3.params.capacity[i - 1][i - 1] - 1 for i in (1, 2)
    ]
    return agrees("share elsewhere", away, 0) & agrees("relative gap from capacity", full, 1e-6)


@claim("Fig. 3", "Habitats stay partitioned under weak noise.")
def partition_at_low_noise(fig3: Run[Fig3]) -> Finding:
    away = at_noise(fig3, 1, "away", 0.1) + at_noise(fig3, 2, "away", 0.1)
    return at_most("summed shares elsewhere at σ = 0.1", mean(away), USED)


@claim("Fig. 3", "By σ = 0.25 both species have begun to use both habitats.")
def ghost_vanishes(fig3: Run[Fig3]) -> Finding:
    first, second = (mean(at_noise(fig3, i, "away", 0.25)) for i in (1, 2))
    found = above("species 1's share in B", first, 0) & above("species 2's in A", second, 0)
    return found.noting("jagged runs in the figure", fig3["protocol"].jagged.sum() / 2)


@claim("Fig. 3", "Species 2 uses habitat A more than species 1 uses habitat B.")
def asymmetric_overlap(fig3: Run[Fig3]) -> Finding:
    excess = (by_noise(fig3, 2, "away") - by_noise(fig3, 1, "away")).loc[:, 0.25:]
    return above("smallest excess from σ = 0.25 on", mean(excess.min(axis=1)), 0)
