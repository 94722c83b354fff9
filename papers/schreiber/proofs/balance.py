"""Proofs about what the ESS balances: Eq. 10, its special cases, and Eqs. C1 to C6."""

from collections.abc import Iterator

import sympy as sp

from patchselect.audit.algebra import Expression, identity, sign
from patchselect.core.results import Table
from patchselect.papers.schreiber.matching import isolated_abundance
from patchselect.papers.schreiber.proofs import model
from patchselect.papers.schreiber.proofs.model import TOTAL, VARIANCE
from patchselect.papers.schreiber.proofs.printed import patch_covariance, regional_variance

PATCHES = range(3)
REGIONS = (2, 3)  # the number of patches in each


def any_noise() -> Iterator[Table]:
    """Three occupied patches, whose mean growth rates may depend on density in any way."""
    p, sigma = model.any_strategy("p", 3), model.any_covariance(3)
    growth = model.growth_at_ess(p, sigma)
    yield identity(
        "Lagrange multiplier",
        sp.Symbol("lambda"),
        derived=model.selection_gradient(p, growth, sigma)[0],
        printed=-regional_variance(p, sigma) / 2,
    )
    yield identity(
        "balance",
        sp.Symbol("mean growth in the first patch"),
        derived=growth[0],
        printed=patch_covariance(0, p, sigma) - regional_variance(p, sigma) / 2,
    )
    b, d, capacity = sp.symbols("b d K", positive=True)
    double_sum = sum(
        p[j] * p[k] * (sigma[j, k] / 2 - sigma[j, 0]) for j in PATCHES for k in PATCHES
    )
    yield identity(
        "balance with linear growth",
        sp.Symbol("right side of Eq. C4"),
        derived=model.logistic_growth(b, d, capacity, p[0] * TOTAL) - growth[0],
        printed=b * (1 - p[0] * TOTAL / capacity) - d + double_sum,
    )


def strict_advantage() -> Iterator[Table]:
    """A mutant at the ESS of two patches, whose fluctuations are not identical."""
    p, sigma = model.any_strategy("p", 2), model.any_covariance(2)
    shift = sp.Symbol("shift", real=True, nonzero=True)
    apart = sp.Symbol("V", positive=True)  # the variance of the difference between the two noises
    sigma = sigma.subs(sigma[0, 1], (sigma.trace() - apart) / 2)
    yield sign(
        "invasion of the ESS in two patches",
        sp.Symbol("I(p, q)"),
        derived=model.log_growth(
            [p[0] + shift, p[1] - shift], model.growth_at_ess(p, sigma), sigma
        ),
        printed="<",
    )


def independent_noise() -> Iterator[Table]:
    """The rate that is equal in three independent patches."""
    p, variance = model.any_strategy("p", 3), model.any_covariance(3).diagonal()
    squares = sum(p[i] ** 2 * variance[i] for i in PATCHES)
    yield identity(
        "equalising rate",
        sp.Symbol("equalising growth rate"),
        derived=model.growth_at_ess(p, sp.diag(*variance))[0] - p[0] * variance[0],
        printed=-squares,
        corrected=-squares / 2,
    )


def shared_noise() -> Iterator[Table]:
    """Three occupied patches that fluctuate identically."""
    sigma = model.equally_correlated(3, VARIANCE, 1)
    growth = model.growth_at_ess(model.any_strategy("p", 3), sigma)
    yield identity(
        "local growth under shared noise",
        sp.Symbol("local stochastic growth"),
        derived=model.log_growth([1, 0, 0], growth, sigma),
        printed=0,
    )

    b, d, capacity, n = (model.each_patch(name, 3) for name in "bdKN")
    logistic = [model.logistic_growth(b[i], d[i], capacity[i], n[i]) for i in PATCHES]
    alone = [isolated_abundance(b[i], d[i], capacity[i], VARIANCE) for i in PATCHES]
    yield identity(
        "abundance in isolation",
        sp.Symbol("mean abundance of a lone source"),
        derived=model.solve_linear([model.log_growth([1, 0, 0], logistic, sigma)], n[:1])[0],
        printed=alone[0],
    )
    at_ess = [model.solve_linear([logistic[i] - growth[i]], [n[i]])[0] for i in PATCHES]
    yield identity(
        "matching rule",
        sp.Symbol("abundance in each patch at the ESS"),
        derived=sp.Matrix(at_ess),
        printed=sp.Matrix(alone),
    )

    # The first two patches differ only in birth rate, as they do in Figure 4.
    death, poorer, lead = sp.symbols("d b lead", positive=True)
    alike = {b[0]: poorer + lead, b[1]: poorer, d[0]: death, d[1]: death, capacity[1]: capacity[0]}
    ratio = (at_ess[0] / at_ess[1]).subs(alike)
    deviation, surplus = sp.sqrt(VARIANCE), sp.Symbol("surplus", positive=True)
    slope = ratio.diff(deviation) / VARIANCE.diff(deviation)
    yield sign(
        "preference as variance rises",
        sp.Symbol("slope of the ratio of the richer source's share to the poorer's"),
        derived=slope.subs(poorer, death + VARIANCE / 2 + surplus),
        printed="<",
    )


def _regional_covariance(variances: model.Vector, correlations: model.Vector) -> Expression:
    return sp.diag(*map(model.equally_correlated, REGIONS, variances, correlations))


def regions() -> Iterator[Table]:
    """Two independent regions, with one share for each patch of a region."""
    k, both = REGIONS, range(2)
    share = sp.Symbol("p", positive=True)
    p = [share, (1 - k[0] * share) / k[1]]
    shares = [p[0]] * k[0] + [p[1]] * k[1]
    variance, rho = [s**2 for s in model.each_patch("sigma", 2)], model.each_patch("rho", 2)
    sigma = _regional_covariance(variance, rho)
    pooled = [1 + rho[i] * (k[i] - 1) for i in both]
    yield identity(
        "variance over regions",
        sp.Symbol("σ(p)²"),
        derived=model.covariance_of_changes(shares, shares, sigma),
        printed=sum(p[i] ** 2 * variance[i] * k[i] * pooled[i] for i in both),
    )
    weight = [p[i] ** 2 * variance[i] * k[i] for i in both]
    yield identity(
        "balance over regions",
        sp.Symbol("right side of Eq. C6"),
        derived=model.growth_at_ess(shares, sigma)[0] - p[0] * variance[0] * pooled[0],
        printed=-sum(weight[i] * (1 + rho[i] * (1 - k[i])) for i in both) / 2,
        corrected=-sum(weight[i] * (1 + rho[i] * (k[i] - 1)) for i in both) / 2,
    )

    # The second region has the larger value of σ²(1 + ρ(k - 1)), by `excess`.
    b, d, capacity, risk, excess = sp.symbols("b d K risk excess", positive=True)
    sigma = _regional_covariance([risk / pooled[0], (risk + excess) / pooled[1]], rho)
    growth = [model.logistic_growth(b, d, capacity, each * TOTAL) for each in shares]
    gradient = model.selection_gradient(shares, growth, sigma)
    (balanced,) = model.solve_linear([sp.cancel(gradient[0] - gradient[-1])], [share])
    yield sign(
        "share in the riskier region",
        sp.Symbol("its share per patch, minus the other region's"),
        derived=(p[1] - p[0]).subs(share, balanced),
        printed="<",
    )
