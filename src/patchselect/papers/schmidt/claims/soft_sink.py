"""Model 2: Eqs. 4 and 5 and Figures 3 to 6. Intervals are over the protocol's replicates."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import (
    Finding,
    above,
    agrees,
    at_least,
    at_most,
    below,
    mean,
    near,
    pick,
)
from patchselect.papers.run import Run
from patchselect.papers.schmidt.params import Fig3, Fig5

USED = 0.01  # the share of a species in a habitat that counts as using it
HIGH = 0.3  # the upper half of the paper's range of noise


def _by_noise(run: Run, species: int, column: str) -> pd.DataFrame:
    """Return replicates by levels of noise. "away" is the share in the other species' habitat."""
    rows = pick(run["protocol"], species=species)
    rows = rows.assign(away=1 - rows.share if species == 1 else rows.share)
    return rows.pivot(index="replicate", columns="sigma", values=column)


def _at(run: Run, species: int, column: str, sigma: float) -> pd.Series:
    return _by_noise(run, species, column)[pick(run["protocol"], sigma=sigma).sigma.iloc[0]]


def _eq5_margin(p: Fig3) -> float:
    ((k1a, k1b), (k2a, k2b)), (a12, a21) = p.capacity, p.competition
    return min(k1a - k2a / a21, k1a / a12 - k2a, k2b - k1b / a12, k2b / a21 - k1b)


@claim("Eq. 5", "fig3", "The values of Figures 3 and 5 make each species dominant in one habitat.")
def eq5(fig3: Run[Fig3], fig5: Run[Fig5]) -> Finding:
    margin = min(_eq5_margin(fig3.params), _eq5_margin(fig5.params))
    return above("smallest margin in the four inequalities", margin, 0)


@claim("Eq. 4, Fig. 3", "fig3", "Without noise each species keeps to its habitat, at capacity.")
def ghost(fig3: Run[Fig3]) -> Finding:
    away = [_at(fig3, i, "away", 0.0) for i in (1, 2)]
    full = [_at(fig3, i, "density", 0.0) / fig3.params.capacity[i - 1][i - 1] - 1 for i in (1, 2)]
    return agrees("share elsewhere", away, 0) & agrees("relative gap from capacity", full, 1e-6)


@claim("Fig. 3", "fig3", "Habitats stay partitioned under weak noise.")
def partition_at_low_noise(fig3: Run[Fig3]) -> Finding:
    away = _at(fig3, 1, "away", 0.1) + _at(fig3, 2, "away", 0.1)
    return at_most("summed shares elsewhere at σ = 0.1", mean(away), USED)


@claim("Fig. 3", "fig3", "By σ = 0.25 both species have begun to use both habitats.")
def ghost_vanishes(fig3: Run[Fig3]) -> Finding:
    first, second = (mean(_at(fig3, i, "away", 0.25)) for i in (1, 2))
    found = above("species 1's share in B", first, 0) & above("species 2's in A", second, 0)
    return found.noting("jagged runs in the figure", fig3["protocol"].jagged.sum() / 2)


@claim("Fig. 3", "fig3", "Species 2 uses habitat A more than species 1 uses habitat B.")
def asymmetric_overlap(fig3: Run[Fig3]) -> Finding:
    excess = (_by_noise(fig3, 2, "away") - _by_noise(fig3, 1, "away")).loc[:, 0.25:]
    return above("smallest excess from σ = 0.25 on", mean(excess.min(axis=1)), 0)


@claim("Fig. 4", "fig4", "Species 1's density falls as noise grows.")
def species_1_declines(fig3: Run[Fig3]) -> Finding:
    none, middle, most = (_at(fig3, 1, "density", sigma) for sigma in (0.0, 0.3, 0.6))
    return above("fall to σ = 0.3", mean(none - middle), 0) & above(
        "further fall to 0.6", mean(middle - most), 0
    )


@claim(
    "Fig. 4",
    "fig4",
    "Species 2's density stays fairly steady over the whole range of noise.",
    "Noise shared between habitats, as the text describes it, leaves no refuge in a bad year. "
    "Species 2 is steadier if the habitats fluctuate independently, but species 1 then mostly "
    "dies out. The original code may differ from the text in some way that we have not found.",
)
def species_2_steady(fig3: Run[Fig3]) -> Finding:
    change = _at(fig3, 2, "density", 0.6) / _at(fig3, 2, "density", 0.0) - 1
    return near("relative change from σ = 0 to 0.6", mean(change), 0, 0.25)


@claim("Fig. 5", "fig5", "Species 1 turns generalist at lower noise than species 2: nested niches.")
def nested_niches(fig5: Run[Fig5]) -> Finding:
    first, second = (mean(_at(fig5, i, "away", 0.15)) for i in (1, 2))
    return (
        above("species 1's share in B at σ = 0.15", first, USED)
        & at_most("species 2's in A", second, USED)
        & above("its density", mean(_at(fig5, 2, "density", 0.15)), fig5.params.extinct_below)
    )


@claim(
    "Results",
    "fig5",
    "Under strong noise species 2 would do best to use both habitats, were it to survive.",
    "It does where it first dies out, which may be all that is meant. At the highest levels its "
    "best invading strategy is back to habitat B alone. The paper gives no range for 'high'; we "
    "took the upper half of its axis. It does hold if low draws are redrawn, not clamped.",
)
def species_2_would_generalise(fig5: Run[Fig5]) -> Finding:
    away = _by_noise(fig5, 2, "away")
    least = mean(away[away.loc[:, HIGH:].mean().idxmin()])
    found = above("its smallest share in A from σ = 0.3 on", least, USED)
    used = away.columns[away.mean() > USED]
    return found.noting("it uses both from σ", used.min()).noting("to", used.max())


@claim("Fig. 6", "fig6", "Densities barely respond to noise while both species are specialists.")
def specialists_unaffected(fig5: Run[Fig5]) -> Finding:
    first, second = (
        mean(_at(fig5, i, "density", 0.1) / _at(fig5, i, "density", 0.0) - 1) for i in (1, 2)
    )
    return near("species 1's relative change by σ = 0.1", first, 0, 0.1) & near(
        "species 2's", second, 0, 0.1
    )


@claim("Fig. 6", "fig6", "Once it uses both habitats, species 1 at first gains from more noise.")
def species_1_rises(fig5: Run[Fig5]) -> Finding:
    rise = _at(fig5, 1, "density", 0.2) - _at(fig5, 1, "density", 0.1)
    return above("rise from σ = 0.1 to 0.2", mean(rise), 0)


@claim("Fig. 6", "fig6", "Species 2 declines and is then lost from both habitats.")
def species_2_lost(fig5: Run[Fig5]) -> Finding:
    fall = _at(fig5, 2, "density", 0.1) - _at(fig5, 2, "density", 0.15)
    extinct = _by_noise(fig5, 2, "extinct").loc[:, HIGH:].mean(axis=1)
    rate = _by_noise(fig5, 2, "invasion_rate").loc[:, HIGH:].mean(axis=1)
    return (
        above("fall from σ = 0.1 to 0.15", mean(fall), 0)
        & at_least("share of runs extinct from σ = 0.3 on", mean(extinct), 0.5)
        & below("its mean invasion rate there", mean(rate), 0)
    )
