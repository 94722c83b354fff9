"""Proofs for model (1) when a parameter varies: the curvature of P*, and Eqs. 4 and 5.

By Jensen's inequality, slow variation of any size raises the mean of a convex function, lowers the
mean of a concave function, and does not change the mean of a linear one.
"""

from collections.abc import Iterator

from sympy import Derivative, Matrix, Poly, Symbol, hessian, symbols, zeros

from patchselect.audit.algebra import Expression, identity, sign
from patchselect.core.results import Table
from patchselect.papers.holt_barfield import formulas
from patchselect.papers.holt_barfield.proofs.model import (
    EQUILIBRIUM,
    MEAN_PREDATOR,
    PREDATOR_CHANGE,
    PREY_2_CHANGE,
    R1,
    R2,
    SYMBOLS,
    I,
    P,
    a2,
    b2,
    d2,
    m,
    only_solution,
    r2,
    residents,
)

VARIANCE = Symbol("Φ", positive=True) ** 2


def proofs() -> Iterator[Table]:
    yield from _jensen()
    yield from _curvatures()
    yield from _attack_rate()
    yield from _small_variation()
    yield _varying_influx()


def _jensen() -> Iterator[Table]:
    """Show that 1 / X lies above its tangent at the mean of X. The tangent averages 1 / mean."""
    value, mean, excess = symbols("X μ ε", positive=True)
    tangent = 1 / mean + (1 / mean).diff(mean) * (value - mean)
    gap = 1 / value - tangent
    for side, point in {"above": mean * (1 + excess), "below": mean / (1 + excess)}.items():
        name = f"1 / X minus its tangent, {side} the mean"
        yield sign(name, gap, derived=gap.subs(value, point), printed=">")


def _curvatures() -> Iterator[Table]:
    predator = residents()[P]
    yield identity(
        "second derivatives of P* in r2, d2 and I",
        Symbol("H"),
        derived=hessian(predator, [r2, d2, I]),
        printed=zeros(3),
    )
    derivatives = {
        "curvature of P* in m": ((m, m), ">"),
        "change in that curvature with the influx": ((m, m, I), ">"),
        "curvature of P* in b2": ((b2, b2), "<"),
        "change in that curvature with d2": ((b2, b2, d2), "<"),
        "change in that curvature with a2": ((b2, b2, a2), ">"),
    }
    for name, (variables, claimed_sign) in derivatives.items():
        quantity = Derivative(EQUILIBRIUM, *variables)
        yield sign(name, quantity, derived=predator.diff(*variables), printed=claimed_sign)


def _attack_rate() -> Iterator[Table]:
    """Find the d2 where the curvature in a2 changes sign, and where prey 2 stops growing."""
    curvature, quantity = residents()[P].diff(a2, 2), Derivative(EQUILIBRIUM, a2, 2)
    sign_change = only_solution([curvature], [d2])[d2]
    greatest = only_solution([r2 - d2 * residents()[R2]], [d2])[d2]
    weight = Symbol("w", positive=True)
    between = (sign_change + weight * greatest) / (1 + weight)
    yield sign(
        "curvature of P* in a2 at d2 = 0", quantity, derived=curvature.subs(d2, 0), printed=">"
    )
    yield sign(
        "curvature of P* in a2 at high d2",
        quantity,
        derived=curvature.subs(d2, between),
        printed="<",
    )
    yield sign(
        "local growth of prey 2 at that d2",
        r2 - d2 * R2,
        derived=r2 - between * residents()[R2],
        printed=">",
    )


def _mean_to_second_order(function: Expression, parameter: Symbol) -> Expression:
    """Expand in a deviation of the parameter, and replace each power of that by its mean."""
    deviation, total = Symbol("δ"), 0
    for term in function.expand().as_ordered_terms():
        coefficient, power = term.as_coeff_exponent(parameter)
        series = ((1 + deviation) ** power).series(deviation, 0, 3).removeO()
        moments = (1, 0, VARIANCE / parameter**2)
        mean = sum(series.coeff(deviation, order) * moments[order] for order in range(3))
        total += coefficient * parameter**power * mean
    return total


def _small_variation() -> Iterator[Table]:
    predator, parameters = residents()[P], vars(SYMBOLS).values()
    yield identity(
        "Eq. 4, for each of the six parameters",
        MEAN_PREDATOR,
        derived=Matrix([_mean_to_second_order(predator, q) for q in parameters]),
        printed=Matrix(
            [formulas.taylor_mean(predator, VARIANCE, predator.diff(q, 2)) for q in parameters]
        ),
    )
    z, y, q = symbols("z y q")
    yield identity(
        "Eq. 5",
        MEAN_PREDATOR,
        derived=_mean_to_second_order(z + y / q, q),
        printed=formulas.reciprocal_mean(z, y, q, VARIANCE),
    )
    # P* also has a term in proportion to b2, which counts towards z at its mean value.
    numerator = predator.coeff(b2, -1)
    yield identity(
        "Eq. 5 for b2",
        MEAN_PREDATOR,
        derived=_mean_to_second_order(predator, b2),
        printed=formulas.reciprocal_mean(predator - numerator / b2, numerator, b2, VARIANCE),
    )


def _varying_influx() -> Table:
    """Average over any bounded orbit, on which P, log P and R2 have no net change.

    With d2 = 0 the influx multiplies no density, so I stands for its mean, however it varies.
    """
    mean_prey, mean_product = symbols("⟨R⟩ ⟨PR⟩")
    means = {(0, 0): 1, (1, 0): MEAN_PREDATOR, (0, 1): mean_prey, (1, 1): mean_product}

    def averaged(change: Expression) -> Expression:
        terms = Poly(change.subs({R1: 0, d2: 0}), P, R2).terms()
        return sum(coefficient * means[powers] for powers, coefficient in terms)

    balances = [averaged(each) for each in (PREDATOR_CHANGE, PREDATOR_CHANGE / P, PREY_2_CHANGE)]
    solution = only_solution(balances, [MEAN_PREDATOR, mean_prey, mean_product])
    return identity(
        "mean of P under a varying influx",
        MEAN_PREDATOR,
        derived=solution[MEAN_PREDATOR],
        printed=formulas.predator_equilibrium(SYMBOLS).subs(d2, 0),
    )
