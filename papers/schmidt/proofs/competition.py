"""Which species wins within a habitat, and what follows for habitat partitioning."""

from typing import NamedTuple

import sympy

from patchselect.audit.algebra import Expression, identity, sign
from patchselect.core.results import Table
from patchselect.papers.schmidt.proofs.model import (
    density_alone,
    habitat_fitness,
    positive,
    selection,
)

K_1A, K_1B, K_2A, K_2B = positive("K_1A K_1B K_2A K_2B")
ALPHA_12, ALPHA_21 = positive("alpha_12 alpha_21")
GROWTH, RESIDENT_GROWTH, EXCESS = positive("r r_resident excess")


class Inequality(NamedTuple):
    """One of the four parts of Eq. 5: a capacity must exceed its `printed` bound."""

    name: str
    capacity: Expression
    printed: Expression
    invader: Expression  # the rare species' capacity
    resident: Expression
    coefficient: Expression  # of the resident on the invader
    outcome: str  # the sign of the invader's growth, according to the paper

    def invasion(self, multiplier: Expression = 1) -> Expression:
        """Return the rare species' fitness minus one, with both capacities multiplied."""
        crowding = self.coefficient * density_alone(RESIDENT_GROWTH, multiplier * self.resident)
        return habitat_fitness(GROWTH, multiplier * self.invader, 0, crowding) - 1

    def given(self, expression: Expression) -> Expression:
        """Rewrite an expression so that it assumes the printed inequality."""
        return expression.subs(self.capacity, self.printed + EXCESS)


EQ_5 = [
    Inequality("species 2 in A", K_1A, K_2A / ALPHA_21, K_2A, K_1A, ALPHA_21, "<"),
    Inequality("species 1 in A", K_1A, ALPHA_12 * K_2A, K_1A, K_2A, ALPHA_12, ">"),
    Inequality("species 1 in B", K_2B, K_1B / ALPHA_12, K_1B, K_2B, ALPHA_12, "<"),
    Inequality("species 2 in B", K_2B, ALPHA_21 * K_1B, K_2B, K_1B, ALPHA_21, ">"),
]


def thresholds() -> list[Table]:
    """Each printed bound is the capacity at which a rare species just replaces itself."""
    rows = []
    for part in EQ_5:
        (derived,) = sympy.solve(part.invasion(), part.capacity)
        name = f"threshold for {part.name}"
        rows.append(identity(name, part.capacity, derived=derived, printed=part.printed))
    return rows


def dominance_in_any_year() -> list[Table]:
    """Under Eq. 5 the same species wins a habitat, whatever multiplies both capacities."""
    multiplier, quantity = positive("multiplier"), positive("F") - 1
    return [
        sign(
            f"growth of rare {part.name}",
            quantity,
            derived=part.given(part.invasion(multiplier)),
            printed=part.outcome,
        )
        for part in EQ_5
    ]


def partitioning() -> list[Table]:
    """With each species alone in its habitat, selection keeps it there."""
    second_in_a, _, first_in_b, _ = EQ_5
    first_at_home = habitat_fitness(GROWTH, K_1A, density_alone(GROWTH, K_1A))
    second_at_home = habitat_fitness(GROWTH, K_2B, density_alone(GROWTH, K_2B))
    on_first = first_in_b.given(selection(1, first_at_home, 1 + first_in_b.invasion()))
    on_second = second_in_a.given(selection(0, 1 + second_in_a.invasion(), second_at_home))
    share = positive("p")
    quantity = sympy.Derivative(sympy.Function("G")(share), share)
    return [
        sign(
            "selection gradient on the share in A of species 1",
            quantity,
            derived=on_first,
            printed=">",
        ),
        sign(
            "selection gradient on the share in A of species 2",
            quantity,
            derived=on_second,
            printed="<",
        ),
    ]


def lone_species() -> list[Table]:
    """A lone species increases when rare, and for r up to 1.5 settles without cycles."""
    capacity, density, slope = positive("K N lambda")
    when_rare = habitat_fitness(GROWTH, capacity, 0) - 1
    next_density = density * habitat_fitness(GROWTH, capacity, density)
    slope_at_equilibrium = sympy.diff(next_density, density).subs(
        density, density_alone(GROWTH, capacity)
    )
    slack = sympy.Symbol("slack", nonnegative=True)
    highest_growth = sympy.Rational(3, 2)
    instability = (slope_at_equilibrium**2 - 1).subs(GROWTH, highest_growth / (1 + slack))
    return [
        sign("growth when alone and rare", positive("F") - 1, derived=when_rare, printed=">"),
        sign(
            "squared slope of the growth map at carrying capacity, minus 1",
            slope**2 - 1,
            derived=instability,
            printed="<",
        ),
    ]
