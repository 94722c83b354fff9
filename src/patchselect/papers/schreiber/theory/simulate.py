"""The computation behind the theory section."""

import numpy as np

from patchselect.arguments import Array
from patchselect.community import Community, Noise, invasion_rate, persistence, simulate, solve
from patchselect.papers.patch_table import patch_table
from patchselect.results import Table, stack, table

from ..landscapes import logistic
from .params import Theory


def compute(p: Theory, threads: int) -> dict[str, Table]:
    patches, mutants, symmetric, pairs, interior, rare = [], [], [], [], [], []
    for case in range(p.cases):
        rng, k = np.random.default_rng([p.seed, case]), p.patches[case % len(p.patches)]
        births, factors = rng.uniform(0.5, 3, k), rng.normal(size=(k, k + 2))
        covariance = factors @ factors.T / (k + 2) * rng.uniform(0.5, 4)
        kinds = {
            "correlated": Noise.dense(covariance),
            "independent": Noise.independent(covariance.diagonal()),
            "synchronous": Noise.correlated(np.full(k, covariance[0, 0]), 1.0),
        }
        for kind, noise in kinds.items():
            ess = solve(logistic(births, 1.5, 100, noise))
            patches.append(patch_table(ess, kind=kind, case=case))
            if kind != "synchronous" and ess.density[0] > 0 and ess.strategy.max() < 1:
                mutant = rng.dirichlet(np.ones(k))
                mutants.append(table(rate=invasion_rate(ess.community, ess.strategy, 0, mutant)))
        rare.append(_when_rare(logistic(births, 1.5, 100, kinds["correlated"]), [p.seed, case]))
        symmetric.append(_symmetric(rng, k))
        pairs.append(_source_and_sink(rng))
        interior.append(_interior_optimum(0.1 * births / k, covariance + 2 * np.eye(k)))
    tables = {"patches": patches, "mutants": mutants, "symmetric": symmetric}
    tables |= {"pairs": pairs, "interior": interior, "rare": rare}
    return {name: stack(rows) for name, rows in tables.items()}


def _when_rare(community: Community, seed: list[int]) -> Table:
    """A random strategy, simulated at vanishing density, with the terms of Eq. 4."""
    rng = np.random.default_rng([*seed, 1])
    shares = rng.dirichlet(np.ones(community.shape[1]))
    run = simulate(community, [shares], 0, duration=2000, step=1, seed=int(rng.integers(2**32)))
    variance = shares @ community.covariance[0] @ shares
    return table(
        simulated=run.growth_rate, mean_growth=community.growth @ shares, variance=variance
    )


def _symmetric(rng: np.random.Generator, k: int) -> Table:
    """Identical patches with one correlation, as in Eq. 8."""
    r, variance, rho = rng.uniform(0, 1), rng.uniform(0.5, 4), rng.uniform(0, 1)
    community = logistic(r + 1, 1, 100, Noise.correlated(np.full(k, variance), rho))
    ess, best = solve(community), persistence(community).growth_rate
    found = {"best": best, "density": ess.density, "unevenness": np.ptp(ess.strategy)}
    return table(k=k, r=r, variance=variance, rho=rho, **found)


def _source_and_sink(rng: np.random.Generator) -> Table:
    """One source and one sink, as in Eq. 9."""
    source, sink = rng.uniform(0.2, 2, 2)
    between = rng.uniform(-1, 1) * np.sqrt(source * sink)
    growth = [source / 2 + rng.uniform(0.1, 1), sink / 2 - rng.uniform(0, 2)]
    ess = solve(Community([growth], [[-0.01]], [[source, between], [between, sink]]))
    return table(source=source, between=between, sink_growth=growth[1], share=ess.strategy[0, 1])


def _interior_optimum(growth: Array, covariance: Array) -> Table:
    """The fastest-growing strategy, beside Eq. B1 where that is a strategy."""
    ones, weighted = np.linalg.solve(covariance, np.column_stack([np.ones(len(growth)), growth])).T
    formula = weighted - (weighted.sum() - 1) / ones.sum() * ones
    found = persistence(Community([growth], [[-1]], covariance)).strategy[0]
    return table(formula=formula, found=found, inside=formula.min() > 0)
