"""The paper's definitions (Eqs. 1, 3 and 4) as sympy expressions."""

from collections.abc import Sequence

import sympy

from patchselect.audit.algebra import Expression


def positive(names: str) -> Expression:
    """Return symbols that stand for positive numbers."""
    return sympy.symbols(names, positive=True)


def habitat_fitness(
    growth: Expression, capacity: Expression, own: Expression, competing: Expression = 0
) -> Expression:
    """Eqs. 3a and 4. `competing` is the other species' density times its coefficient."""
    return 1 + growth * (capacity - own - competing) / capacity


def sink_fitness(mortality: Expression) -> Expression:
    """Eq. 3b, with the negative rate r_B written as a mortality."""
    return 1 - mortality


def yearly_fitness(share: Expression, in_a: Expression, in_b: Expression) -> Expression:
    """Return the fitness, in one year, of a strategy with this share in habitat A."""
    return share * in_a + (1 - share) * in_b


def long_term_fitness(share: Expression, years: Sequence[Sequence[Expression]]) -> Expression:
    """Eq. 1. Each type of year is its probability, its fitness in A and its fitness in B."""
    factors = [yearly_fitness(share, in_a, in_b) ** chance for chance, in_a, in_b in years]
    return sympy.Mul(*factors)


def selection(share: Expression, in_a: Expression, in_b: Expression) -> Expression:
    """Return the slope of Eq. 1 at `share`, when every year is the same."""
    mutant = sympy.Dummy("p")
    return sympy.diff(long_term_fitness(mutant, [(1, in_a, in_b)]), mutant).subs(mutant, share)


def density_alone(growth: Expression, capacity: Expression) -> Expression:
    """Return the density at which a lone species just replaces itself in one habitat."""
    density = sympy.Dummy("N")
    (root,) = sympy.solve(habitat_fitness(growth, capacity, density) - 1, density)
    return root
