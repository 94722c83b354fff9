"""Model (1) in symbols, and what follows from it when prey 1 is absent."""

from collections.abc import Sequence
from functools import cache
from types import SimpleNamespace

from sympy import Matrix, Symbol, solve, symbols

from patchselect.audit.algebra import Expression

P, R1, R2 = symbols("P R_1 R_2", positive=True)
a1, a2, b1, b2, r1, r2, d1, d2 = symbols("a_1 a_2 b_1 b_2 r_1 r_2 d_1 d_2", positive=True)
m, I = symbols("m I", positive=True)
SYMBOLS = SimpleNamespace(a2=a2, b2=b2, r2=r2, d2=d2, m=m, I=I)

PREDATOR_CHANGE = P * (a1 * b1 * R1 + a2 * b2 * R2 - m)
PREY_1_CHANGE = R1 * (r1 - d1 * R1 - a1 * P)
PREY_2_CHANGE = R2 * (r2 - d2 * R2 - a2 * P) + I
CHANGES = Matrix([PREDATOR_CHANGE, PREY_1_CHANGE, PREY_2_CHANGE])

# Names for the left-hand sides of statements.
EQUILIBRIUM, MEAN_PREDATOR, INVASION = Symbol("P^*"), Symbol("⟨P⟩"), Symbol("λ")


def only_solution(zeros: Sequence[Expression], unknowns: Sequence[Symbol]) -> dict:
    """Return the values of the unknowns that make these expressions zero, which must be unique."""
    (solution,) = solve(zeros, unknowns, dict=True, check=False, simplify=False)
    return solution


def rate_when_rare(change: Expression, density: Symbol) -> Expression:
    """Return a species' per-capita growth rate as its density falls to zero."""
    return change.diff(density).subs(density, 0)


@cache
def residents() -> dict:
    """Return the equilibrium of the predator and prey 2, with prey 1 absent."""
    zeros = [PREDATOR_CHANGE.subs(R1, 0) / P, PREY_2_CHANGE]
    return {name: value.expand() for name, value in only_solution(zeros, [P, R2]).items()}


def invasion_rate() -> Expression:
    """Return the growth rate of rare prey 1 at the residents' equilibrium."""
    return rate_when_rare(PREY_1_CHANGE, R1).subs(residents())
