"""Proofs about persistence and the use of sinks: Eqs. 8, 9 and B1, and Appendix C."""

from collections.abc import Iterator

import sympy as sp

from patchselect.audit.algebra import Expression, identity, sign
from patchselect.core.results import Table
from patchselect.papers.schreiber.proofs import model
from patchselect.papers.schreiber.proofs.model import CROWDING, STEP, TOTAL, VARIANCE, Vector
from patchselect.papers.schreiber.proofs.printed import patch_covariance, regional_variance

SIZES = (2, 3, 4)  # of the landscapes of identical patches


def _fastest_strategy(growth: Vector, covariance: Expression) -> list[Expression]:
    """Return the shares at which growth when rare has zero slope. Concavity makes it a maximum."""
    shares = model.any_strategy("p", len(growth))
    rate, free = model.log_growth(shares, growth, covariance), shares[:-1]
    best = model.solve_linear([rate.diff(share) for share in free], free)
    return [*best, 1 - sum(best)]


def identical_patches() -> Iterator[Table]:
    """The best growth rate in identical patches, and the mean growth at which it is zero."""
    r, rho = sp.symbols("r rho", real=True)
    best = []
    for k in SIZES:
        sigma = model.equally_correlated(k, VARIANCE, rho)
        best.append(model.log_growth(_fastest_strategy([r] * k, sigma), [r] * k, sigma))
    yield identity(
        "threshold of persistence",
        sp.Symbol("smallest r with 2, 3 and 4 patches"),
        derived=sp.Matrix([model.solve_linear([rate], [r]) for rate in best]),
        printed=sp.Matrix([VARIANCE / (2 * k) * (1 + rho * (k - 1)) for k in SIZES]),
    )
    yield identity(
        "best growth in identical patches",
        sp.Symbol("best growth with 2, 3 and 4 patches"),
        derived=sp.Matrix(best),
        printed=sp.Matrix([r - VARIANCE / (2 * k) * (1 - (k - 1) * rho) for k in SIZES]),
        corrected=sp.Matrix([r - VARIANCE / (2 * k) * (1 + (k - 1) * rho) for k in SIZES]),
    )


def even_spread() -> Iterator[Table]:
    """The shares at which no shift of time increases fitness, in identical logistic patches."""
    b, d, capacity = sp.symbols("b d K", positive=True)
    rho, balanced = sp.Symbol("rho", real=True), []
    for k in SIZES:
        p, sigma = model.any_strategy("p", k), model.equally_correlated(k, VARIANCE, rho)
        growth = [model.logistic_growth(b, d, capacity, share * TOTAL) for share in p]
        first, *others = model.selection_gradient(p, growth, sigma)
        balanced += model.solve_linear([other - first for other in others], p[:-1])
    yield identity(
        "even spread",
        sp.Symbol("all shares but the last, with 2, 3 and 4 patches"),
        derived=sp.Matrix(balanced),
        printed=sp.Matrix([sp.Rational(1, k) for k in SIZES for _ in range(k - 1)]),
    )


def fastest_strategy() -> Iterator[Table]:
    """Eq. B1 in two patches."""
    r, sigma = sp.Matrix(model.each_patch("r", 2)), model.any_covariance(2)
    inverse, ones = sigma.inv(), sp.ones(2, 1)
    level = (ones.dot(inverse * r) - 1) / ones.dot(inverse * ones)
    yield identity(
        "fastest strategy",
        sp.Symbol("best shares"),
        derived=sp.Matrix(_fastest_strategy(list(r), sigma)),
        printed=(inverse * (r - level * ones)).applyfunc(sp.factor),
    )


def _gain_from_entering(residents: Vector, growth: Expression, sigma: Expression) -> Expression:
    """Return the gain from a little time in the last patch, which steady residents leave empty."""
    rates = [*model.each_patch("f", len(residents)), growth]
    (steady,) = model.solve_linear([model.log_growth([*residents, 0], rates, sigma)], rates[:1])
    mutant = [*((1 - STEP) * share for share in residents), STEP]
    gain = model.log_growth(mutant, rates, sigma).diff(STEP).subs(STEP, 0)
    return sp.cancel(gain.subs(rates[0], steady))


def source_and_sink() -> Iterator[Table]:
    """The stochastic growth rate above which a sink is entered from a lone source."""
    source, sink = sp.symbols("sigma_i sigma_j", positive=True)
    between, r = sp.symbols("sigma_ij r", real=True)
    sigma = sp.Matrix([[source**2, between], [between, sink**2]])
    (least,) = model.solve_linear([_gain_from_entering([1], r, sigma)], [r])
    threshold = model.log_growth([0, 1], [0, least], sigma)
    quantity = sp.Symbol("lowest stochastic growth of a used sink")
    yield identity(
        "threshold for a sink",
        quantity,
        derived=threshold,
        printed=-(sink**2) / 2 + between - source**2 / 2,
    )
    yield identity(
        "threshold under opposed noise",
        quantity,
        derived=threshold.subs(between, -source * sink),
        printed=-((source + sink) ** 2) / 2,
    )
    yield identity(
        "threshold under shared noise",
        quantity,
        derived=threshold.subs(between, source * sink).subs(sink, source),
        printed=0,
    )


def _sides(noise: str, sigma: Expression, threshold: Expression) -> Iterator[Table]:
    """Above the threshold a source alone is invaded, and an ESS uses a sink only above it."""
    excess, odds = sp.symbols("excess odds", positive=True)
    yield sign(
        f"sink entered under {noise}",
        sp.Symbol("gain from entering a sink that is above the threshold"),
        derived=_gain_from_entering([1], sigma[1, 1] / 2 + threshold + excess, sigma),
        printed=">",
    )
    _, occupied = model.growth_at_ess([odds / (1 + odds), 1 / (1 + odds)], sigma)
    yield sign(
        f"used sink under {noise}",
        sp.Symbol("stochastic growth when rare of a used sink, minus the threshold"),
        derived=model.log_growth([0, 1], [0, occupied + CROWDING], sigma) - threshold,
        printed=">",
    )


def sides_of_the_threshold() -> Iterator[Table]:
    """On which side of Eq. 9 a sink is used, with any noise and at the two extremes."""
    source, sink = sp.symbols("sigma_i sigma_j", positive=True)
    apart = sp.Symbol("V", nonnegative=True)  # the variance of the difference between the noises
    between = (source**2 + sink**2 - apart) / 2
    sigma = sp.Matrix([[source**2, between], [between, sink**2]])
    yield from _sides("any noise", sigma, -(sink**2) / 2 + between - source**2 / 2)
    opposed = sp.Matrix([source, -sink])
    yield from _sides("opposed noise", opposed * opposed.T, -((source + sink) ** 2) / 2)
    yield from _sides("shared noise", model.equally_correlated(2, VARIANCE, 1), 0)


def used_patch() -> Iterator[Table]:
    """The growth when rare of the third of three occupied patches."""
    weights = sp.symbols("w_1:4", positive=True)
    p = model.any_strategy("p", 3)
    positive_shares = {p[i]: weights[i] / sum(weights) for i in range(2)}
    sigma = sp.diag(*sp.symbols("v_1:4", nonnegative=True))
    when_rare = model.growth_at_ess(p, sigma)[2] + CROWDING
    yield sign(
        "used patch under independent noise",
        sp.Symbol("its mean growth when rare, plus σ(p)²/2"),
        derived=(when_rare + regional_variance(p, sigma) / 2).subs(positive_shares),
        printed=">",
    )
    sigma = model.equally_correlated(3, VARIANCE, 1)
    growth = [rate + CROWDING for rate in model.growth_at_ess(p, sigma)]
    yield sign(
        "used patch under shared noise",
        sp.Symbol("its stochastic growth when rare"),
        derived=model.log_growth([0, 0, 1], growth, sigma),
        printed=">",
    )


def empty_patch() -> Iterator[Table]:
    """Whether the third patch can stay empty when the residents are in the other two."""
    p, sigma = model.any_strategy("p", 2), model.any_covariance(3)
    r, excess = sp.Symbol("r", real=True), sp.Symbol("excess", positive=True)
    yield identity(
        "gain from an empty patch",
        sp.Symbol("g'(0)"),
        derived=_gain_from_entering(p, r, sigma),
        printed=r + regional_variance(p, sigma) / 2 - patch_covariance(2, p, sigma),
    )
    independent = sp.diag(*sigma.diagonal())
    (least,) = model.solve_linear([_gain_from_entering(p, r, independent)], [r])
    yield identity(
        "threshold under independent noise",
        sp.Symbol("lowest mean growth of a used patch"),
        derived=least,
        printed=-sum(p[i] ** 2 * sigma[i, i] for i in range(2)) / 2,
    )
    with_source = [*model.each_patch("f", 2), sigma[2, 2] / 2 + excess]
    yield sign(
        "invasion of an empty source",
        sp.Symbol("growth of a mutant that lives there"),
        derived=model.log_growth([0, 0, 1], with_source, sigma),
        printed=">",
    )
