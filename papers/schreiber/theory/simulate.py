"""The computation behind the theory section."""

from collections import defaultdict

import numpy as np

from patchselect.community import CoESS, Community, Noise, invasion_rate, persistence, solve
from patchselect.core.arguments import Array
from patchselect.core.results import Table, stack, table
from patchselect.papers.patch_table import patch_table
from patchselect.papers.schreiber.landscapes import growth_when_rare, logistic
from patchselect.papers.schreiber.random_landscapes import random_covariance
from patchselect.papers.schreiber.theory.params import Theory


def compute(p: Theory, threads: int) -> dict[str, Table]:
    tables = defaultdict(list)
    for case in range(p.cases):
        rng = np.random.default_rng([p.seed, case])
        k = p.patches[case % len(p.patches)]
        births = rng.uniform(0.5, 3, k)
        covariance = random_covariance(rng, k, variance=rng.uniform(0.5, 4))
        kinds = {
            "correlated": Noise.dense(covariance),
            "independent": Noise.independent(covariance.diagonal()),
            "synchronous": Noise.correlated(np.full(k, covariance[0, 0]), 1.0),
        }
        for kind, noise in kinds.items():
            ess = solve(logistic(births, 1.5, 100, noise))
            tables["patches"].append(patch_table(ess, kind=kind, case=case))
            if kind != "synchronous":
                tables["mutants"].append(_mutants(rng, ess))
        tables["symmetric"].append(_symmetric(rng, k))
        tables["pairs"].append(_source_and_sink(rng))
        tables["interior"].append(_interior_optimum(births / k, covariance + np.eye(k), case))
        tables["marginal"].append(_marginal_landscapes(rng, covariance))
        tables["noisy_sink"].append(_noisy_sink(rng, covariance.diagonal()))
    return {name: stack(rows) for name, rows in tables.items()}


def _with_growth(growth: Array | list[float], covariance: Array | Noise) -> Community:
    """Return one species with these growth rates when rare, and equal crowding everywhere."""
    return Community(np.array([growth]), [[-0.01]], covariance)


def _mutants(rng: np.random.Generator, ess: CoESS) -> Table:
    """The growth of a random mutant, and of one a hundredth as far from the ESS."""
    resident = ess.strategy[0]
    far = rng.dirichlet(np.ones(len(resident)))
    near = 0.99 * resident + 0.01 * far
    rates = [invasion_rate(ess.community, ess.strategy, 0, q, ess.density) for q in (far, near)]
    return table(rate=max(rates), persists=ess.density > 0, used=np.count_nonzero(resident))


def _symmetric(rng: np.random.Generator, k: int) -> Table:
    """Identical patches with one correlation, within 10% of the threshold in Eq. 8."""
    variance, rho = rng.uniform(0.5, 4), rng.uniform(0, 1)
    threshold = variance / (2 * k) * (1 + rho * (k - 1))
    r = threshold * rng.uniform(0.9, 1.1)
    ess = solve(logistic(r + 1, 1, 100, Noise.correlated(np.full(k, variance), rho)))
    return table(
        r=r,
        threshold=threshold,
        variance=variance,
        density=ess.density,
        unevenness=np.ptp(ess.strategy),
    )


def _source_and_sink(rng: np.random.Generator) -> Table:
    """A source, and a patch whose growth is within 0.05 of the threshold in Eq. 9."""
    source, sink = rng.uniform(0.2, 2, 2)
    between = rng.uniform(-1, 1) * np.sqrt(source * sink)
    threshold = -sink / 2 + between - source / 2
    stochastic_growth = threshold + rng.uniform(-0.05, 0.05)
    growth = [source / 2 + rng.uniform(0.1, 1), sink / 2 + stochastic_growth]
    ess = solve(_with_growth(growth, np.array([[source, between], [between, sink]])))
    return table(stochastic_growth=stochastic_growth, threshold=threshold, share=ess.strategy[0, 1])


def _interior_optimum(growth: Array, covariance: Array, case: int) -> Table:
    """The fastest-growing strategy, found numerically and by Eq. B1."""
    from_growth = np.linalg.solve(covariance, growth)
    from_ones = np.linalg.solve(covariance, np.ones(len(growth)))
    formula = from_growth - (from_growth.sum() - 1) / from_ones.sum() * from_ones
    found = persistence(_with_growth(growth, covariance)).strategy[0]
    return table(case=case, formula=formula, found=found, inside=formula.min() > 0)


def _marginal_landscapes(rng: np.random.Generator, covariance: Array) -> Table:
    """Deterministic sinks, plus a first patch that only just qualifies as each type in turn."""
    k, half_variance = len(covariance), covariance[0, 0] / 2
    margin = rng.uniform(0, 0.05)
    growth_by_type = {
        "source": [half_variance + margin, *rng.uniform(-3, 0, k - 1)],
        "stochastic sink": [half_variance * (1 - margin), *rng.uniform(-1, 0, k - 1)],
        "deterministic sink": [-margin, *rng.uniform(-0.05, 0, k - 1)],
    }
    communities = [_with_growth(growth, covariance) for growth in growth_by_type.values()]
    return table(
        first_patch=list(growth_by_type),
        persists=[solve(community).density[0] > 0 for community in communities],
        growth_if_even=[growth_when_rare(each, np.full(k, 1 / k)) for each in communities],
    )


def _noisy_sink(rng: np.random.Generator, variance: Array) -> Table:
    """The share in a mild deterministic sink, before and after its variance rises a hundredfold."""
    growth = variance / 2 + rng.uniform(0.1, 1, len(variance))
    growth[0] = -rng.uniform(0, 0.3)
    noisier = np.array([100 * variance[0], *variance[1:]])
    before = solve(_with_growth(growth, Noise.independent(variance)))
    after = solve(_with_growth(growth, Noise.independent(noisier)))
    return table(before=before.strategy[0, 0], after=after.strategy[0, 0])
