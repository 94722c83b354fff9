"""The computation behind the theory section."""

from itertools import product

import numpy as np

from patchselect.community import CoESS, Community, solve
from patchselect.core.results import Table, stack, table
from patchselect.papers.coess.challenge import landscape_of, mutants_against
from patchselect.papers.coess.random_communities import KINDS, PAIRS, random_community
from patchselect.papers.coess.theory.enumeration import every_coess
from patchselect.papers.coess.theory.params import Theory
from patchselect.papers.patch_table import patch_table


def compute(p: Theory, threads: int) -> dict[str, Table]:
    patches, mutants = [], []
    for case, kind in product(range(p.cases), PAIRS):
        rng = np.random.default_rng([p.seed, KINDS.index(kind), case])
        k = p.patches[case % len(p.patches)]
        drawn = random_community(rng, kind, k, spread=1.0)
        # Under weak noise species use one patch; under strong noise they also use buffer patches.
        full = drawn.covariance * 10 ** rng.uniform(-1, 0.5)
        noises = {
            "correlated": full,
            "independent": full * np.eye(k),
            "synchronous": full[:, :1, :1] * np.ones((k, k)),
        }
        for noise, covariance in noises.items():
            ess = solve(Community(drawn.growth, drawn.interaction, covariance))
            patches.append(patch_table(ess, kind=kind, noise=noise, case=case) | _main_patch(ess))
            if noise == "correlated":
                mutants.append(mutants_against(ess))
    small = product(PAIRS, range(p.enumerated))
    return {
        "patches": stack(patches),
        "mutants": stack(mutants),
        "enumerated": stack([_enumerate(p, kind, case) for kind, case in small]),
    }


def _main_patch(ess: CoESS) -> Table:
    """Tabulate the variance of each species' most used patch, and its covariances."""
    species, main = [0, 1], ess.strategy.argmax(axis=1)
    with_main = ess.community.covariance[species, main]
    return table(with_main=with_main, main=with_main[species, main][:, None])


def _enumerate(p: Theory, kind: str, case: int) -> Table:
    """Count a community's coESSs, and measure how far the solver's result is from the nearest."""
    rng = np.random.default_rng([p.seed, KINDS.index(kind), case, 1])  # not `compute`'s stream
    community = random_community(rng, kind, 3, spread=1.0)
    ess, found = solve(community), every_coess(landscape_of(community), rng)
    gaps = [np.abs(local - ess.local_density).max() for local in found]
    return table(
        kind=kind,
        solutions=len(found),
        gap=min(gaps, default=np.inf) / (ess.local_density.max() or 1),
        both_present=(ess.density > 0).all(),
    )
