"""The computation behind the populations section."""

import numpy as np

from patchselect.congestion import Linear, stationary
from patchselect.core.arguments import Array
from patchselect.core.results import Table, stack, table
from patchselect.papers.milchtaich.communities import SMALL_SHAPES, random_suitability
from patchselect.papers.milchtaich.enumeration import (
    Equilibrium,
    Sizes,
    any_habitat_shared,
    distance,
    equilibria,
)
from patchselect.papers.milchtaich.populations.params import Populations


def compute(p: Populations, threads: int) -> dict[str, Table]:
    communities, manipulations = [], []
    for case in range(p.cases):
        rng = np.random.default_rng([p.seed, case])
        s, h = SMALL_SHAPES[case % len(SMALL_SHAPES)]
        suitability = random_suitability(rng, s, h)
        intercept, slope = suitability.intercept, suitability.slope
        critical, regulation = rng.uniform(1, 4, s), rng.uniform(0.05, 1, s)
        contested = ((intercept > critical[:, None]).sum(axis=0) > 1).any()

        found = equilibria(intercept, slope, Sizes(critical=critical))
        error = distance(stationary(suitability, critical=critical).abundance, found)
        communities.append(_count("critical", found, contested, error))

        sizes = Sizes(critical=critical, regulation=regulation)
        found, error = equilibria(intercept, slope, sizes), np.nan
        if case < p.solver_cases:
            error = distance(_with_winter(suitability, critical, regulation), found)
        communities.append(_count("winter", found, contested, error))
        for full in found:
            manipulations += _manipulations(suitability, sizes, full)
    return {"communities": stack(communities), "manipulations": stack(manipulations)}


def _with_winter(suitability: Linear, critical: Array, regulation: Array) -> Array:
    """Solve Fretwell's model, in which suitability is breeding success and winters are crowded.

    The number that survive a winter is an increasing, concave function of the number that enter it.
    The function is chosen so that a species just replaces itself at a suitability of
    `critical + regulation * population`.
    """

    def increase(population: Array, breeding: Array) -> Array:
        success = np.maximum(breeding, 0)
        flock = population * success
        survival = 2 / (critical + np.sqrt(critical**2 + 4 * regulation * flock))
        return success * survival - 1

    return stationary(suitability, increase=increase).abundance


def _count(model: str, found: list[Equilibrium], contested: bool, solver_error: float) -> Table:
    return table(
        model=model,
        equilibria=len(found),
        contested=contested,
        shares=any_habitat_shared(found),
        solver_error=solver_error,
    )


def _manipulations(suitability: Linear, sizes: Sizes, full: Equilibrium) -> list[Table]:
    """Compare a community with what it becomes if its first species is removed, or halved."""
    intercept, slope = suitability.intercept, suitability.slope
    population = full.abundance.sum(axis=1)
    rows = []
    for treatment, kept in (("removed", 0.0), ("halved", 0.5)):
        held = np.full(len(population), np.nan)
        held[0] = kept * population[0]
        for reduced in equilibria(intercept, slope, sizes._replace(held=held)):
            remaining = reduced.abundance.sum(axis=1)
            # Each difference measures the effect of having the first species at its full size.
            row = table(
                treatment=treatment,
                residents=(remaining[1:] > 0).sum(),
                own_change=population[0] - remaining[0],
                most_resident_gain=(population - remaining)[1:].max(),
                most_resident_loss=(remaining - population)[1:].max(),
                most_suitability_gain=(full.level - reduced.level)[1:].max(),
                least_density_rise=(full.congestion - reduced.congestion).min(),
                overcompensation=remaining.sum() - population.sum(),
            )
            rows.append(row)
    return rows
