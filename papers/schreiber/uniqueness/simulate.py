"""Compare the solver's ESS with every enumerated solution, and with the outcomes of evolution."""

from functools import partial

import numpy as np

from patchselect.community import solve
from patchselect.core.arguments import Array
from patchselect.core.results import Table, stack, table
from patchselect.papers.schreiber.evolution import evolve
from patchselect.papers.schreiber.landscapes import as_community
from patchselect.papers.schreiber.random_landscapes import Landscape, random_landscape
from patchselect.papers.schreiber.uniqueness.enumeration import candidates
from patchselect.papers.schreiber.uniqueness.params import Uniqueness


def compute(p: Uniqueness, threads: int) -> dict[str, Table]:
    solutions = []
    # An empty table gives the columns, in case no starting strategy persists.
    paths = [table(case=np.zeros(0, int), first_gap=[], last_gap=[])]
    for case in range(p.cases):
        rng = np.random.default_rng([p.seed, case])
        patches = p.patches[case % len(p.patches)]
        land = random_landscape(rng, patches, variance=rng.uniform(0.5, 3))
        ess = solve(as_community(land))
        solutions.append(_enumerated(land, ess.local_density[0]))
        for start in _starts(rng, patches):
            if _mean_total(land, start) > 0:  # Eq. 7 needs residents that persist
                end = evolve(partial(_mean_growth, land), land.covariance, start, p.duration)
                first_gap, last_gap = np.abs([start, end] - ess.strategy).max(axis=1)
                paths.append(table(case=case, first_gap=first_gap, last_gap=last_gap))
    return {"solutions": stack(solutions), "paths": stack(paths)}


def _enumerated(land: Landscape, solved: Array) -> Table:
    """Count a landscape's solutions, and measure how far they lie from the solver's abundances."""
    tried = list(candidates(land))
    found = [each.shares * each.total for each in tried if each.uninvadable]
    return table(
        candidates=len(tried),
        solutions=len(found),
        persists=solved.any(),
        gap=max((np.abs(each - solved).max() for each in found), default=0.0),
    )


def _starts(rng: np.random.Generator, patches: int) -> list[Array]:
    """Return a strategy with 99% in each patch in turn, and a random one."""
    corners = np.where(np.eye(patches), 0.99, 0.01 / (patches - 1))
    return [*corners, rng.dirichlet(np.ones(patches))]


def _mean_total(land: Landscape, shares: Array) -> float:
    """Eq. C5, which is negative for a strategy that does not persist."""
    when_rare = shares @ (land.birth - land.death - land.covariance @ shares / 2)
    return float(when_rare / (shares**2 @ (land.birth / land.capacity)))


def _mean_growth(land: Landscape, shares: Array) -> Array:
    return land.birth * (1 - shares * _mean_total(land, shares) / land.capacity) - land.death
