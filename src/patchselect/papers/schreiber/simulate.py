"""The paper's landscapes, each solved as a community of one species."""

from itertools import product

import numpy as np
from numpy.typing import ArrayLike

from patchselect.arguments import Array
from patchselect.community import (
    Community,
    Noise,
    invasion_rate,
    persistence,
    replicator,
    simulate,
    solve,
)
from patchselect.papers.patch_table import patch_table
from patchselect.papers.schreiber.params import (
    BirthGradient,
    Fig1,
    Fig2,
    Fig3,
    Fig4,
    Fig5,
    FigD1,
    Theory,
)
from patchselect.results import Table, stack, table


def fig1(p: Fig1, threads: int) -> dict[str, Table]:
    births = _births(p, p.birth_width)
    found = [solve(_logistic(births, p.death, p.capacity, _even(p, v))) for v in p.variance]
    evolved = [
        table(ess=ess.strategy, evolved=replicator(ess.community, p.replicator_time).strategy)
        for ess in found
        if _growth_when_spread(ess.community) > 0
    ]
    return {
        "patches": stack([patch_table(ess) for ess in found]),
        "replicator": stack(evolved or [table(ess=[], evolved=[])]),
    }


def fig2(p: Fig2, threads: int) -> dict[str, Table]:
    steep, shallow = _births(p, p.width_b), _births(p, p.birth_width)
    rows = [
        _solved(shallow, p.death, p.capacity, _even(p, v), panel="A", level=v) for v in p.variance
    ]
    rows += [
        _solved(steep, d, p.capacity, _even(p, p.variance_b), panel="B", level=d) for d in p.deaths
    ]
    return {"patches": stack(rows)}


def fig3(p: Fig3, threads: int) -> dict[str, Table]:
    place = np.arange(1, p.patches + 1)
    noise = Noise.independent(p.variance_top * -np.expm1(-(place**2) / p.variance_width))
    return {"patches": stack([_solved(b, p.death, p.capacity, noise, level=b) for b in p.birth])}


def fig4(p: Fig4, threads: int) -> dict[str, Table]:
    births = _births(p, p.birth_width)

    def solved(variance: float, rho: float) -> Table:
        noise = Noise.correlated(np.full(p.patches, variance), rho)
        alone = np.maximum(p.capacity * (1 - (p.death + variance / 2) / births), 0)
        rows = _solved(births, p.death, p.capacity, noise, level=rho)
        return rows | {"matching": alone / (alone.sum() or np.nan)}

    return {
        "patches": stack([solved(p.variance, rho) for rho in p.correlation]),
        "synchronous": stack([solved(variance, 1.0) for variance in p.synchronous_variance]),
    }


def fig5(p: Fig5, threads: int) -> dict[str, Table]:
    rows = []
    for rho, lost in product(p.correlation_1, range(p.patches_1)):
        region = [1] * (p.patches_1 - lost) + [2] * p.patches_2
        noise = Noise.regions(
            np.full(len(region), p.variance), region, {1: rho, 2: p.correlation_2}
        )
        solved = _solved(p.birth, p.death, p.capacity, noise, correlation_1=rho, lost=lost)
        rows.append(solved | {"region": np.array(region)})
    return {"patches": stack(rows)}


def figD1(p: FigD1, threads: int) -> dict[str, Table]:
    rows = []
    for k in p.patches:
        variance = p.variance_top * -np.expm1(-p.variance_rate * (np.arange(1, k + 1) / k) ** 2)
        rows.append(_solved(p.birth, p.death, p.capacity, Noise.independent(variance), patches=k))
    return {"patches": stack(rows)}


def theory(p: Theory, threads: int) -> dict[str, Table]:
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
            ess = solve(_logistic(births, 1.5, 100, noise))
            patches.append(patch_table(ess, kind=kind, case=case))
            if kind != "synchronous" and ess.density[0] > 0 and ess.strategy.max() < 1:
                mutant = rng.dirichlet(np.ones(k))
                mutants.append(table(rate=invasion_rate(ess.community, ess.strategy, 0, mutant)))
        rare.append(_when_rare(_logistic(births, 1.5, 100, kinds["correlated"]), [p.seed, case]))
        symmetric.append(_symmetric(rng, k))
        pairs.append(_source_and_sink(rng))
        interior.append(_interior_optimum(0.1 * births / k, covariance + 2 * np.eye(k)))
    tables = {"patches": patches, "mutants": mutants, "symmetric": symmetric}
    tables |= {"pairs": pairs, "interior": interior, "rare": rare}
    return {name: stack(rows) for name, rows in tables.items()}


def _growth_when_spread(community: Community) -> float:
    """Return the growth rate when rare of the even strategy, from which Eq. 7 starts."""
    even = np.full(community.shape, 1 / community.shape[1])
    return invasion_rate(community, even, 0, even[0], density=0)


def _births(p: BirthGradient, width: float) -> Array:
    place = np.arange(1, p.patches + 1)
    return p.birth_base + p.birth_peak * np.exp(-((place - p.birth_centre) ** 2) / width)


def _even(p: BirthGradient, variance: float) -> Noise:
    return Noise.independent(np.full(p.patches, variance))


def _logistic(birth: ArrayLike, death: float, capacity: float, noise: Noise) -> Community:
    births = np.broadcast_to(birth, (1, len(noise)))
    return Community(births - death, -births[None] / capacity, noise)


def _solved(
    birth: ArrayLike, death: float, capacity: float, noise: Noise, **labels: float | str
) -> Table:
    return patch_table(solve(_logistic(birth, death, capacity, noise)), **labels)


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
    community = _logistic(r + 1, 1, 100, Noise.correlated(np.full(k, variance), rho))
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
