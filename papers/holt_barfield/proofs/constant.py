"""Proofs for a constant environment: Eqs. 1 to 3, and when an influx excludes prey 1."""

from collections.abc import Iterator

from sympy import Abs, Derivative, Rational, Symbol, pi, sqrt, symbols

from patchselect.audit.algebra import Expression, identity, sign
from patchselect.core.results import Table
from patchselect.papers.holt_barfield import formulas
from patchselect.papers.holt_barfield.parameters import Means
from patchselect.papers.holt_barfield.proofs.model import (
    CHANGES,
    EQUILIBRIUM,
    INVASION,
    PREY_2_CHANGE,
    R1,
    R2,
    SYMBOLS,
    I,
    P,
    a1,
    a2,
    b2,
    d1,
    d2,
    invasion_rate,
    m,
    only_solution,
    r1,
    r2,
    residents,
)


def proofs() -> Iterator[Table]:
    yield from _stability()
    yield from _equilibrium()
    yield from _exclusion()
    yield _natural_frequency()


def _stability() -> Iterator[Table]:
    """Apply the Routh-Hurwitz conditions at any equilibrium with three positive densities."""
    at_equilibrium = only_solution(list(CHANGES), [m, r1, r2])
    may_be_zero = {d: Symbol(d.name, nonnegative=True) for d in (d1, d2)}
    jacobian = CHANGES.jacobian([P, R1, R2]).subs(at_equilibrium).subs(may_be_zero).expand()
    _, first, second, third = jacobian.charpoly().all_coeffs()
    c1, c2, c3 = symbols("c_1:4")
    yield sign("first Routh-Hurwitz condition", c1, derived=first, printed=">")
    yield sign("second Routh-Hurwitz condition", c3, derived=third, printed=">")
    yield sign(
        "third Routh-Hurwitz condition", c1 * c2 - c3, derived=first * second - third, printed=">"
    )
    yield sign(
        "growth of prey 2 at zero density",
        Derivative(R2, Symbol("t")),
        derived=PREY_2_CHANGE.subs(R2, 0),
        printed=">",
    )


def _equilibrium() -> Iterator[Table]:
    predator, prey = residents()[P], residents()[R2]
    yield identity(
        "Eq. 2, first form",
        EQUILIBRIUM,
        derived=predator,
        printed=formulas.predator_given_prey(SYMBOLS, prey),
    )
    yield identity(
        "Eq. 2, second form",
        EQUILIBRIUM,
        derived=predator,
        printed=formulas.predator_equilibrium(SYMBOLS),
    )
    yield sign(
        "slope of the predator's equilibrium P* with respect to d2",
        Derivative(EQUILIBRIUM, d2),
        derived=predator.diff(d2),
        printed="<",
    )
    break_even = only_solution([invasion_rate()], [r1])[r1] / a1
    yield identity(
        "invasion threshold",
        r1 / a1,
        derived=break_even,
        printed=formulas.predator_equilibrium(SYMBOLS),
    )
    yield identity(
        "Eq. 3",
        r1 / a1,
        derived=break_even.subs(d2, 0),
        printed=formulas.persistence_threshold(SYMBOLS),
    )
    # Eq. 3 overestimates the threshold. Its relative error is less than the fraction of prey 2's
    # growth that is lost to crowding.
    needed, name = formulas.persistence_threshold(SYMBOLS), Symbol("ε")
    error = (needed - break_even) / needed
    yield sign("the threshold of Eq. 3 minus the exact threshold", name, derived=error, printed=">")
    yield sign(
        "the relative error of Eq. 3 minus d2 R2* / r2",
        name - d2 * R2 / r2,
        derived=error - d2 * prey / r2,
        printed="<",
    )


def _exclusion() -> Iterator[Table]:
    """Find the influx that just excludes prey 1, whose r / a exceeds prey 2's by `lead`."""
    lead, excess, factor = symbols("Δ ε k", positive=True)
    superior = {r1: a1 * (r2 / a2 + lead)}
    rate = invasion_rate().subs(d2, Symbol(d2.name, nonnegative=True))
    critical, name = only_solution([rate], [I])[I], Symbol("I_c")
    closed = rate.subs(I, 0).subs(superior)
    swamped = rate.subs(I, critical + excess)
    yield sign("invasion rate of prey 1 with no influx", INVASION, derived=closed, printed=">")
    yield sign(
        "invasion rate of prey 1 above the critical influx", INVASION, derived=swamped, printed="<"
    )

    def scaling(*scaled: Symbol) -> Expression:
        return critical.subs({q: factor * q for q in scaled}).diff(factor).subs(superior)

    slopes = {
        "prey 1's advantage in r/a": (lead, critical.subs(superior).diff(lead), ">"),
        "prey value": (b2, critical.diff(b2).subs(superior), "<"),
        "mortality": (m, critical.diff(m).subs(superior), ">"),
        "both attack rates": (factor, scaling(a1, a2), "<"),
        "both growth rates": (factor, scaling(r1, r2), ">"),
    }
    for words, (variable, slope, claimed_sign) in slopes.items():
        quantity = Derivative(name, variable)
        yield sign(
            f"slope of the critical influx with respect to {words}",
            quantity,
            derived=slope,
            printed=claimed_sign,
        )


def _natural_frequency() -> Table:
    """Derive the natural frequency from the residents' eigenvalues, at the values of Figure 4A."""
    values = {getattr(SYMBOLS, name): Rational(str(value)) for name, value in Means()} | {d2: 0}
    changes = CHANGES.subs(R1, 0).extract([0, 2], [0])
    jacobian = changes.jacobian([P, R2]).subs(residents()).subs(values)
    frequency = sqrt(jacobian.det() - jacobian.trace() ** 2 / 4) / (2 * pi)
    printed, rounding = Rational(12, 100), Rational(5, 1000)
    return sign(
        "natural frequency, to two decimal places",
        Abs(Symbol("f") - printed) - rounding,
        derived=Abs(frequency - printed) - rounding,
        printed="<",
    )
