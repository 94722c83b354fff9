"""Which strategies can be an ESS, for any one species."""

import sympy

from patchselect.audit.algebra import identity, sign
from patchselect.core.results import Table
from patchselect.papers.schmidt.proofs.model import (
    long_term_fitness,
    positive,
    selection,
    sink_fitness,
    yearly_fitness,
)

YEAR_TYPES = 3


def first_order() -> list[Table]:
    """Eq. 2. A persisting resident has G = 1, so there the slope of G is that of ln G."""
    share = positive("p")
    years = [positive(f"q_{k} F_A{k} F_B{k}") for k in range(1, YEAR_TYPES + 1)]
    fitness = long_term_fitness(share, years)
    slope = sympy.diff(fitness, share)
    derived = sum(sympy.powsimp(term / fitness) for term in sympy.Add.make_args(slope))
    printed = sum(
        q * (in_a - in_b) / (share * in_a + (1 - share) * in_b) for q, in_a, in_b in years
    )
    quantity = sympy.Derivative(sympy.Function("G")(share), share)
    return [identity("Eq. 2", quantity, derived=derived, printed=printed)]


def second_order() -> list[Table]:
    """Each type of year adds a term to ln G, which is concave if the habitats then differ."""
    share, chance, worse, gap, odds = positive("p q F gap odds")
    cases = {"A is better": (worse + gap, worse), "B is better": (worse, worse + gap)}
    quantity = sympy.Derivative(sympy.log(sympy.Function("G")(share)), share, 2)
    rows = []
    for case, (in_a, in_b) in cases.items():
        log_fitness = sympy.log(long_term_fitness(share, [(chance, in_a, in_b)]))
        curvature = sympy.diff(log_fitness, share, 2).subs(share, odds / (1 + odds))
        rows.append(
            sign(f"curvature of log fitness when {case}", quantity, derived=curvature, printed="<")
        )
    return rows


def sink_is_abandoned() -> list[Table]:
    """At any equilibrium of the hard-sink model, selection is towards the source."""
    share, mortality, in_source = positive("p m F_A")
    in_sink = sink_fitness(mortality)
    (balanced,) = sympy.solve(yearly_fitness(share, in_source, in_sink) - 1, in_source)
    quantity = sympy.Derivative(sympy.Function("G")(share), share)
    derived = selection(share, balanced, in_sink)
    return [
        sign(
            "selection gradient on the share in the source, at equilibrium",
            quantity,
            derived=derived,
            printed=">",
        )
    ]
