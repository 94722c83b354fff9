"""The computation behind the theory section."""

from itertools import product

import numpy as np

from patchselect.arguments import Array
from patchselect.community import (
    Community,
    coexistence,
    invasion_rate,
    mean_density,
    solve,
)
from patchselect.community.rates import regional_growth, regional_interaction
from patchselect.papers.patch_table import patch_table
from patchselect.results import Table, stack, table

from ..random_communities import KINDS, random_community
from .params import Theory


def compute(p: Theory, threads: int) -> dict[str, Table]:
    patches, mutants, pairs = [], [], []
    for case, kind in product(range(p.cases), KINDS[1:]):
        rng, k = np.random.default_rng([p.seed, case]), p.patches[case % len(p.patches)]
        drawn = random_community(rng, kind, k, spread=1.0)
        full = drawn.covariance * rng.uniform(0.5, 3)
        noises = {"correlated": full, "independent": full * np.eye(k)}
        noises["synchronous"] = full[:, :1, :1] * np.ones((k, k))
        for noise, covariance in noises.items():
            ess = solve(Community(drawn.growth, drawn.interaction, covariance))
            main = ess.strategy.argmax(axis=1)
            with_main = covariance[[0, 1], main]
            extra = {"with_main": with_main.ravel(), "main": np.repeat(with_main[[0, 1], main], k)}
            patches.append(patch_table(ess, kind=kind, noise=noise, case=case) | extra)
            if noise == "correlated":
                q = rng.dirichlet(np.ones(k))
                rates = [
                    invasion_rate(ess.community, ess.strategy, i, q, ess.density) for i in (0, 1)
                ]
                mutants.append(table(rate=rates, coexist=ess.coexistence == "guaranteed"))
        pairs.append(_pair(kind, drawn, rng.dirichlet(np.ones(k), 2)))
    return {"patches": stack(patches), "mutants": stack(mutants), "pairs": stack(pairs)}


def _pair(kind: str, community: Community, strategy: Array) -> Table:
    """Record the regional coefficients of two species, for the formulas of Appendices E and F."""
    (a11, a12), (a21, a22) = regional_interaction(community.interaction, strategy)
    r1, r2 = regional_growth(community, strategy)
    v1, v2 = 2 * ((strategy * community.growth).sum(axis=1) - [r1, r2])
    coexist = coexistence(community, strategy) == "guaranteed"
    x1, x2 = mean_density(community, strategy) if coexist else (np.nan, np.nan)
    terms = {"a11": a11, "a12": a12, "a21": a21, "a22": a22, "r1": r1, "r2": r2, "v1": v1, "v2": v2}
    return table(kind=kind, coexist=coexist, x1=x1, x2=x2, **terms)
