"""Proofs for the closing sections: a subsidised predator, competitors, and attacks on prey 1."""

from collections.abc import Iterator

from sympy import Derivative, Matrix, Poly, Symbol, symbols, zeros

from patchselect.audit.algebra import Expression, identity, sign
from patchselect.core.results import Table
from patchselect.papers.holt_barfield import formulas
from patchselect.papers.holt_barfield.proofs.model import (
    INVASION,
    MEAN_PREDATOR,
    PREY_1_CHANGE,
    R1,
    SYMBOLS,
    I,
    P,
    a1,
    a2,
    invasion_rate,
    m,
    only_solution,
    r1,
    rate_when_rare,
)


def proofs() -> Iterator[Table]:
    yield from _subsidised_predator()
    yield from _competition()
    yield _covariance()
    yield from _attacks_in_step()


def _only_one_matters(
    model: str, rate: Expression, harmful: Symbol, others: list[Symbol]
) -> Iterator[Table]:
    """Show that an invasion rate is concave in one parameter, and linear in each of the others."""
    yield sign(
        f"{model}: curvature of the invasion rate in {harmful}",
        Derivative(INVASION, harmful, 2),
        derived=rate.diff(harmful, 2),
        printed="<",
    )
    yield identity(
        f"{model}: curvature in each other parameter",
        Matrix([Derivative(INVASION, q, 2) for q in others]),
        derived=Matrix([rate.diff(q, 2) for q in others]),
        printed=zeros(len(others), 1),
    )


def _subsidised_predator() -> Iterator[Table]:
    R, a, b, r, d = symbols("R a b r d", positive=True)
    predator_change = P * (a * b * R - m) + I
    prey_change = R * (r - d * R) - a * P * R
    alone = only_solution([predator_change.subs(R, 0)], [P])
    rate = rate_when_rare(prey_change, R).subs(alone)
    yield from _only_one_matters("subsidised predator", rate, m, [a, b, r, d, I])


def _competition() -> Iterator[Table]:
    N_i, N_j, r_i, r_j = symbols("N_i N_j r_i r_j", positive=True)
    d_i, d_j, d_ij, d_ji = symbols("d_i d_j d_ij d_ji", positive=True)
    invader_change = N_i * (r_i - d_i * N_i - d_ij * N_j)
    resident_change = N_j * (r_j - d_j * N_j - d_ji * N_i)
    alone = only_solution([resident_change.subs(N_i, 0) / N_j], [N_j])
    rate = rate_when_rare(invader_change, N_i).subs(alone)
    yield identity(
        "competition: invasion threshold",
        r_i,
        derived=only_solution([rate], [r_i])[r_i],
        printed=formulas.growth_needed(r_j, d_j, d_ij),
    )
    yield from _only_one_matters("competition", rate, d_j, [r_i, r_j, d_i, d_ij, d_ji])


def _covariance() -> Table:
    """Average the growth of rare prey 1, with r1, a1 and P each a mean plus a deviation."""
    mean_growth, mean_attack, covariance = symbols("⟨r⟩ ⟨a⟩ Cov")
    in_growth, in_attack, in_predator = deviations = symbols("δ_r δ_a δ_P")
    varying = {r1: mean_growth + in_growth, a1: mean_attack + in_attack}
    varying |= {P: MEAN_PREDATOR + in_predator}
    rate = Poly(rate_when_rare(PREY_1_CHANGE, R1).subs(varying), *deviations)
    means = {(0, 0, 0): 1, (1, 0, 0): 0, (0, 1, 0): 0, (0, 0, 1): 0, (0, 1, 1): covariance}
    return identity(
        "mean growth of rare prey 1",
        INVASION,
        derived=sum(coefficient * means[powers] for powers, coefficient in rate.terms()),
        printed=mean_growth - formulas.mean_predation(mean_attack, MEAN_PREDATOR, covariance),
    )


def _attacks_in_step() -> Iterator[Table]:
    k = Symbol("k", positive=True)
    predation = (r1 - invasion_rate()).subs(a1, k * a2)
    yield identity(
        "predation on prey 1 when the two attack rates vary in proportion",
        a1 * P,
        derived=predation,
        printed=formulas.predation_in_step(SYMBOLS, k),
    )
    yield sign(
        "its curvature in a2", Derivative(a1 * P, a2, 2), derived=predation.diff(a2, 2), printed="<"
    )
