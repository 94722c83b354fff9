"""The predator and prey of Appendix E, in two patches that may differ in every rate."""

from collections.abc import Iterator

import sympy
from sympy import Matrix, Symbol, symbols

from patchselect.audit.algebra import Expression, identity, sign
from patchselect.core.results import Table
from patchselect.papers.coess.proofs.model import (
    Pair,
    Vector,
    dot,
    gradient,
    stationary,
    symmetric,
    variance,
)

PREY, PREDATOR = symbols("p_1^1:3", positive=True), symbols("p_2^1:3", positive=True)
GROWTH, DEATH = symbols("r^1:3"), symbols("d^1:3")
ATTACK, CONVERSION = symbols("a^1:3", positive=True), symbols("c^1:3", positive=True)
LIMIT_1, LIMIT_2 = (symbols(f"alpha_{i}^1:3", positive=True) for i in (1, 2))
NOISE = symmetric("sigma_1", 2), symmetric("sigma_2", 2)

MODEL = Pair(
    growth=[GROWTH, [-d for d in DEATH]],
    effects=[
        Matrix([[-LIMIT_1[l], -ATTACK[l]], [CONVERSION[l] * ATTACK[l], -LIMIT_2[l]]])
        for l in (0, 1)
    ],
    covariance=NOISE,
    strategy=[PREY, PREDATOR],
)


def _summed(*factors: Vector) -> Expression:
    """Return the sum over patches of a product."""
    return sum(sympy.Mul(*terms) for terms in zip(*factors, strict=True))


# The sums in which the paper writes its formulas.
_ALPHA_1, _ALPHA_2 = _summed(PREY, PREY, LIMIT_1), _summed(PREDATOR, PREDATOR, LIMIT_2)
_BETA_1, _BETA_2 = _summed(ATTACK, PREY, PREDATOR), _summed(CONVERSION, ATTACK, PREY, PREDATOR)
_GAIN = dot(GROWTH, PREY) - variance(PREY, NOISE[0]) / 2
_LOSS = dot(DEATH, PREDATOR) + variance(PREDATOR, NOISE[1]) / 2


def proofs() -> Iterator[Table]:
    yield from _stationary()
    yield from _selection()
    yield from _bounded()


def _stationary() -> Iterator[Table]:
    yield identity(
        "App. E, persistence",
        Matrix(symbols("r_1 r_2")),
        derived=Matrix([MODEL.regional_growth(0, [0, 0]), MODEL.invasion_of(0)]),
        printed=Matrix([_GAIN, _GAIN / _ALPHA_1 * _BETA_2 - _LOSS]),
    )

    # The regional growth rates are first put in terms of those sums, and then solved for zero.
    x = Matrix(symbols("x_1 x_2"))
    yield identity(
        "App. E, growth rates",
        Matrix(symbols("r_1 r_2")),
        derived=Matrix([MODEL.regional_growth(i, x) for i in (0, 1)]),
        printed=Matrix([_GAIN, -_LOSS]) + Matrix([[-_ALPHA_1, -_BETA_1], [_BETA_2, -_ALPHA_2]]) * x,
    )
    alpha1, alpha2, beta1, beta2, gain, loss = symbols("alpha_1 alpha_2 beta_1 beta_2 gain loss")
    numerators = Matrix([alpha2 * gain + beta1 * loss, beta2 * gain - alpha1 * loss])
    yield identity(
        "App. E, densities",
        x,
        derived=stationary(Matrix([gain, -loss]), Matrix([[-alpha1, -beta1], [beta2, -alpha2]])),
        printed=numerators / (alpha1 * alpha2 + beta2 * beta1),
    )

    yield sign(
        "Noise at fixed strategies",
        sympy.Derivative(Symbol("x_2"), NOISE[1][0, 0]),
        derived=MODEL.mean_density()[1].diff(NOISE[1][0, 0]),
        printed="<",
    )


def _selection() -> Iterator[Table]:
    x1, x2 = density = symbols("x_1 x_2")
    for_prey = [
        GROWTH[l] - PREY[l] * LIMIT_1[l] * x1 - ATTACK[l] * PREDATOR[l] * x2 for l in (0, 1)
    ]
    for_predator = [
        CONVERSION[l] * ATTACK[l] * PREY[l] * x1 - PREDATOR[l] * LIMIT_2[l] * x2 - DEATH[l]
        for l in (0, 1)
    ]
    mutant = symbols("q^1:3")
    for i, (name, rates) in enumerate({"Eq. 29": for_prey, "Eq. 30": for_predator}.items()):
        shares = MODEL.strategy[i]
        yield identity(
            f"App. E, mutant of species {i + 1}",
            Symbol(f"I_{i + 1}"),
            derived=MODEL.invasion_rate(i, mutant, density),
            printed=dot(mutant, rates) - variance(mutant, NOISE[i]) / 2,
        )
        yield identity(
            name,
            sympy.Derivative(Symbol(f"I_{i + 1}"), mutant[0]),
            derived=gradient(shares, MODEL.local_growth(i, density), NOISE[i])[0],
            printed=rates[0] - dot(shares, NOISE[i].row(0)),
        )


def _bounded() -> Iterator[Table]:
    effects, weights = MODEL.regional_effects(), sympy.diag(_BETA_2, _BETA_1)
    weighted = weights * effects + effects.T * weights
    diagonal = sympy.diag(_ALPHA_1 * _BETA_2, _ALPHA_2 * _BETA_1)
    yield identity(
        "Prop. B.1, matrix",
        Symbol("Q"),
        derived=weighted,
        printed=-diagonal,
        corrected=-2 * diagonal,
    )
    yield sign(
        "Prop. B.1, predator and prey",
        Symbol("Lambda_+"),
        derived=sympy.expand(variance(symbols("x_1 x_2", positive=True), weighted)),
        printed="<",
    )
