"""Sections A and B: totals of individuals, and the bounds on generalism and overlap."""

from collections.abc import Iterator

import sympy
from sympy import Symbol

from patchselect.audit.algebra import Expression, identity, sign
from patchselect.core.results import Table

SPECIES, HABITATS, EDGES = sympy.symbols("s h E", positive=True, integer=True)


def proofs() -> Iterator[Table]:
    yield _total_density()
    yield from _bounds()


def _total_density() -> Table:
    """Add up the densities of three habitats, under each way of summing two species' shares."""
    shares = sympy.Matrix(2, 3, lambda i, j: Symbol(f"p^{i + 1}_{j + 1}", positive=True))
    populations = sympy.Matrix(sympy.symbols("n^1 n^2", positive=True))
    total = sum(shares.T * populations)
    over_species = sympy.solve([sum(shares.col(j)) - 1 for j in range(3)], list(shares.row(1)))
    over_habitats = sympy.solve([sum(shares.row(i)) - 1 for i in range(2)], list(shares.col(2)))
    # Every individual is somewhere, so the correct reading must give the total population.
    return identity(
        "total density",
        sum(populations),
        derived=sum(populations),
        printed=total.subs(over_species),
        corrected=total.subs(over_habitats),
    )


def _beyond_first(vertices: Expression) -> Expression:
    """Sum the edges beyond the first of each vertex on one side of the graph.

    Every edge has one end on each side, so the vertices' own counts add up to all the edges.
    """
    index, count = Symbol("i", integer=True), sympy.Function("count")
    total = sympy.Sum(count(index) - 1, (index, 1, vertices)).expand().doit()
    return total.subs(sympy.Sum(count(index), (index, 1, vertices)), EDGES)


def generalism() -> Expression:
    """Return Gen, from its definition."""
    return _beyond_first(SPECIES) / (SPECIES * (HABITATS - 1))


def overlap() -> Expression:
    """Return Ovr, from its definition."""
    return _beyond_first(HABITATS) / (HABITATS * (SPECIES - 1))


def at_bound(measure: Expression) -> Expression:
    """Return a measure's value with as many edges as Eq. 2 allows."""
    (most_edges,) = sympy.solve(_beyond_first(SPECIES) - (HABITATS - 1), EDGES)
    return measure.subs(EDGES, most_edges)


def _bounds() -> Iterator[Table]:
    """Show that each bound is equivalent to Eq. 2.

    Each measure rises with the number of edges, and reaches its bound exactly when Eq. 2 does.
    """
    more_species, more_habitats = sympy.symbols("a b", positive=True)
    several = {SPECIES: 1 + more_species, HABITATS: 1 + more_habitats}
    printed_bounds = {
        "Eq. 3": ("Gen", generalism(), 1 / SPECIES),
        "Eq. 4": ("X", _beyond_first(HABITATS), SPECIES - 1),
        "Eq. 5": ("Ovr", overlap(), 1 / HABITATS),
    }
    for name, (symbol, measure, bound) in printed_bounds.items():
        yield identity(name, Symbol(f"{symbol}_max"), derived=at_bound(measure), printed=bound)
        rise = sympy.diff(measure, EDGES).subs(several)
        per_edge = sympy.Derivative(sympy.Function(symbol)(EDGES), EDGES)
        yield sign(
            f"slope of the measure in {name} with respect to E", per_edge, derived=rise, printed=">"
        )

    # If no habitat is shared, each has one edge.
    excess = (generalism() - 1 / SPECIES).subs(EDGES, HABITATS).subs(several)
    yield sign(
        "average generalism minus 1/s when no habitat is shared",
        Symbol("Gen") - 1 / SPECIES,
        derived=excess,
        printed="≤",
    )
