"""The two competitors of Eq. 16 and Appendix F."""

from collections.abc import Iterator
from functools import cache

import sympy
from sympy import Matrix, Rational, Symbol, symbols

from patchselect.audit.algebra import Expression, identity, sign
from patchselect.core.results import Table
from patchselect.papers.coess.proofs.model import Pair, dot, root, stationary, symmetric, variance

# The symmetric landscape has k = 2 m patches. F is the share in those where a species is inferior.
HIGH, DIFFERENCE, V, K = symbols("r Δr v k", positive=True)
F, MUTANT = symbols("f g")
_LOW, _HALF = HIGH - DIFFERENCE, K / 2


def proofs() -> Iterator[Table]:
    yield from _one_patch()
    yield from _two_patches()
    yield from _symmetric_appendix()
    yield from _symmetric_results()
    yield from _around_threshold()


def _one_patch() -> Iterator[Table]:
    (r1, r2), (v1, v2) = symbols("r_1 r_2"), symbols("sigma_1 sigma_2")
    pair = Pair([[r1], [r2]], [-sympy.ones(2)], [Matrix([v1]), Matrix([v2])], [[1], [1]])
    yield identity(
        "Local exclusion",
        Symbol("I_1"),
        derived=pair.invasion_of(1),
        printed=(r1 - v1 / 2) - (r2 - v2 / 2),
    )


def _two_patches() -> Iterator[Table]:
    p1, p2 = (symbols(f"p_{i}^1:3", positive=True) for i in (1, 2))
    alpha1, alpha2 = (symbols(f"alpha_{i}^1:3", positive=True) for i in (1, 2))
    growth = [symbols(f"r_{i}^1:3") for i in (1, 2)]
    noise = [symmetric(f"sigma_{i}", 2) for i in (1, 2)]
    effects = [-Matrix([[alpha1[l], alpha2[l]]] * 2) for l in (0, 1)]
    pair = Pair(growth, effects, noise, [p1, p2])

    # The sums in which the paper writes its formulas.
    overlap = [a * b for a, b in zip(p1, p2, strict=True)]
    own1, own2 = dot(alpha1, [p**2 for p in p1]), dot(alpha2, [p**2 for p in p2])
    cross1, cross2 = dot(alpha1, overlap), dot(alpha2, overlap)
    v1, v2 = variance(p1, noise[0]), variance(p2, noise[1])
    rare1, rare2 = dot(p1, growth[0]) - v1 / 2, dot(p2, growth[1]) - v2 / 2
    yield identity(
        "App. F, coexistence",
        Symbol("I_1"),
        derived=pair.invasion_of(1),
        printed=rare1 - Rational(1, 2) - cross2 / own2 * rare2,
        corrected=rare1 - cross2 / own2 * rare2,
    )

    # The regional growth rates are first put in terms of those sums, and then solved for zero.
    regional, x = pair.regional_effects(), Matrix(symbols("x_1 x_2"))
    yield identity(
        "App. F, growth rates",
        Matrix(symbols("r_1 r_2")),
        derived=Matrix([pair.regional_growth(i, x) for i in (0, 1)]),
        printed=Matrix([rare1, rare2]) - Matrix([[own1, cross2], [cross1, own2]]) * x,
    )
    yield _densities()

    form = variance(symbols("x_1 x_2", positive=True), regional + regional.T)
    yield sign("Prop. B.1, competitors", Symbol("Lambda_+"), derived=form.expand(), printed="<")


def _densities() -> Table:
    """Compare the mean densities, with one symbol for each of the paper's sums over patches."""
    own1, own2, cross1, cross2 = symbols("own_1 own_2 cross_1 cross_2")
    (v1, v2), (mean1, mean2) = symbols("V_1 V_2"), symbols("mean_1 mean_2")
    rare1, rare2 = mean1 - v1 / 2, mean2 - v2 / 2
    denominator = own2 * own1 - cross2 * cross1
    return identity(
        "App. F, densities",
        Matrix(symbols("x_1 x_2")),
        derived=stationary(Matrix([rare1, rare2]), -Matrix([[own1, cross2], [cross1, own2]])),
        printed=Matrix([own2 * v1 - cross2 * v2, own1 * v2 - cross1 * v1]) / denominator,
        corrected=Matrix([own2 * rare1 - cross2 * rare2, own1 * rare2 - cross1 * rare1])
        / denominator,
    )


@cache
def _landscape() -> Pair:
    """Return the symmetric landscape, with each kind of patch pooled into one.

    A population spread evenly over m identical, independent patches has 1/m of its density in each,
    and experiences the mean of their noises, whose variance is v/m.
    """
    return Pair(
        growth=[[HIGH, _LOW], [_LOW, HIGH]],
        effects=[-sympy.ones(2) / _HALF] * 2,
        covariance=[V / _HALF * sympy.eye(2)] * 2,
        strategy=[[1 - F, F], [F, 1 - F]],
    )


@cache
def density() -> Expression:
    """Return each competitor's mean regional density, given the share F."""
    both = Symbol("x")
    return root(_landscape().regional_growth(0, [both, both]), both)


@cache
def _selection() -> Expression:
    """Return the slope of a mutant's invasion rate in its share of inferior patches."""
    rate = _landscape().invasion_rate(0, [1 - MUTANT, MUTANT], [density()] * 2)
    return sympy.cancel(rate.diff(MUTANT).subs(MUTANT, F))


def inferior_share() -> Expression:
    """Return the share F at a coESS that uses both kinds of patch."""
    return root(_selection(), F)


def _symmetric_appendix() -> Iterator[Table]:
    local, mean = Symbol("x"), (1 - F) * HIGH + F * _LOW
    yield identity(
        "App. F, local density",
        local,
        derived=density() / _HALF,
        printed=mean - (V * F**2 + (1 - F) ** 2) / (2 * _HALF),
        corrected=mean - V * (F**2 + (1 - F) ** 2) / (2 * _HALF),
    )
    mean = (1 - MUTANT) * (HIGH - local) + MUTANT * (_LOW - local)
    yield identity(
        "App. F, invasion rate",
        Symbol("I"),
        derived=_landscape().invasion_rate(0, [1 - MUTANT, MUTANT], [_HALF * local] * 2),
        printed=mean - (V * MUTANT**2 + (1 - MUTANT) ** 2) / (2 * _HALF),
        corrected=mean - V * (MUTANT**2 + (1 - MUTANT) ** 2) / (2 * _HALF),
    )
    yield identity(
        "App. F, derivative",
        sympy.Derivative(Symbol("I"), MUTANT),
        derived=_selection(),
        printed=DIFFERENCE - V * (1 - 2 * F) / _HALF,
        corrected=V * (1 - 2 * F) / _HALF - DIFFERENCE,
    )


def _symmetric_results() -> Iterator[Table]:
    share, when_apart = inferior_share(), _selection().subs(F, 0)
    yield identity("Eq. 17", DIFFERENCE, derived=root(when_apart, DIFFERENCE), printed=2 * V / K)
    yield identity("Eq. 18", F, derived=share, printed=Rational(1, 2) - K * DIFFERENCE / (4 * V))
    yield identity(
        "Eq. 19",
        Symbol("x"),
        derived=density(),
        printed=K / 2 * (HIGH - F * DIFFERENCE) - V / 2 * (F**2 + (1 - F) ** 2),
    )
    yield identity(
        "Density when apart",
        Symbol("x"),
        derived=density().subs(F, 0),
        printed=K * HIGH / 2 - V / 2,
    )
    yield sign("Overlap and noise", sympy.Derivative(F, V), derived=share.diff(V), printed=">")
    yield sign(
        "Overlap and difference",
        sympy.Derivative(F, DIFFERENCE),
        derived=share.diff(DIFFERENCE),
        printed="<",
    )
    yield sign(
        "Accelerating decline",
        sympy.Derivative(Symbol("x"), (V, 2)),
        derived=sympy.expand(density().subs(F, share)).diff(V, 2),
        printed="<",
    )


def _around_threshold() -> Iterator[Table]:
    """Find an inferior patch's advantage to separated competitors, on each side of Δr = 2v/k."""
    when_apart, gain = _selection().subs(F, 0), Symbol("advantage")
    ratio = 1 + Symbol("excess", positive=True)
    above, at, below = ({DIFFERENCE: factor * 2 * V / K} for factor in (ratio, 1, 1 / ratio))
    yield sign("Eq. 17, apart", gain, derived=when_apart.subs(above), printed="<")
    yield identity("Eq. 17, tie", gain, derived=when_apart.subs(at), printed=0)
    yield sign("Eq. 17, overlap", gain, derived=when_apart.subs(below), printed=">")
    share = inferior_share().subs(below)
    minority = share * (Rational(1, 2) - share)
    yield sign("Eq. 18, a minority", F * (Rational(1, 2) - F), derived=minority, printed=">")
