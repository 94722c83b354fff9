"""Proofs about persistence and the use of sinks: Eqs. 8, 9 and B1, and Appendix C."""

from collections.abc import Iterator

import sympy as sp

from patchselect.audit.algebra import Expression, identity, sign
from patchselect.core.results import Table
from patchselect.papers.schreiber.proofs import model
from patchselect.papers.schreiber.proofs.model import STEP, VARIANCE, Vector
from patchselect.papers.schreiber.proofs.printed import exposure, regional_variance

SIZES = (2, 3, 4)  # of the landscapes of identical patches


def _fastest_strategy(growth: Vector, covariance: Expression) -> list[Expression]:
    """Return the shares at which growth when rare is level, and so, being concave, greatest."""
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
        sp.Symbol("least r with 2, 3 and 4 patches"),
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
    quantity = sp.Symbol("least stochastic growth of a used sink")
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


def empty_patch() -> Iterator[Table]:
    """Whether the third patch can stay empty when the residents are in the other two."""
    p, sigma = model.any_strategy("p", 2), model.any_covariance(3)
    r, excess = sp.Symbol("r", real=True), sp.Symbol("excess", positive=True)
    yield identity(
        "gain from an empty patch",
        sp.Symbol("g'(0)"),
        derived=_gain_from_entering(p, r, sigma),
        printed=r + regional_variance(p, sigma) / 2 - exposure(2, p, sigma),
    )
    independent = sp.diag(*sigma.diagonal())
    (least,) = model.solve_linear([_gain_from_entering(p, r, independent)], [r])
    yield identity(
        "threshold under independent noise",
        sp.Symbol("least mean growth of a used patch"),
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
