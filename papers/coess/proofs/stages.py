"""Whether each pattern of patch use in Figure 1A can occur, and for which sources and sinks.

Solving a pattern's equalities does not make it a coESS. Its shares must also lie between 0 and 1,
its densities must be positive, and no mutant may gain by entering a patch that it leaves empty.
"""

from collections.abc import Iterator

import sympy
from sympy import Symbol, symbols

from patchselect.audit.algebra import Expression, identity, sign
from patchselect.core.results import Table
from patchselect.papers.coess.proofs.model import root
from patchselect.papers.coess.proofs.source_sink import (
    PREDATOR,
    PREY,
    SINK,
    SOURCE,
    V,
    at_stationarity,
    prey_noise,
    species_pair,
)

_EXCESS, _ODDS = symbols("excess odds", positive=True)
_RICH = {SOURCE: 3 * SINK + _EXCESS}
_X1, _X2 = symbols("x_1 x_2")


def proofs() -> Iterator[Table]:
    yield from _order()
    yield from _enemy_free_sink()
    yield from _shared()
    yield from _enemy_free_source()
    yield from _extinction()


def _between(low: Expression, high: Expression) -> Expression:
    """Return an expression that takes every value strictly between two others."""
    return (low + _ODDS * high) / (1 + _ODDS)


def _all_positive(name: str, values: dict[Expression, Expression], *steps: dict) -> Iterator[Table]:
    """Prove each quantity positive once these substitutions have been made in turn."""
    for place, (quantity, value) in enumerate(values.items(), 1):
        for step in steps:
            value = sympy.cancel(value.subs(step))
        yield sign(f"{name}, {place} of {len(values)}", quantity, derived=value, printed=">")


def _order() -> Iterator[Table]:
    names, found = symbols("v_1:5"), prey_noise().thresholds
    gaps = {names[i + 1] - names[i]: found[i + 1] - found[i] for i in range(3)}
    yield from _all_positive("Order of thresholds", gaps, _RICH)


def _enemy_free_sink() -> Iterator[Table]:
    """The prey's share in the source falls from 1 to 1/2 as v rises from 2 r_sink to 8 r_sink."""
    (prey, predator), for_prey, for_predator = at_stationarity(V, 0)
    variance = root(for_prey[1].subs(PREDATOR, 1), V)
    # At that variance, the species persist only if r_source is above this value.
    poorest = 2 * SINK / PREY - SINK
    yield identity(
        "Eq. 12, smallest r_source",
        V,
        derived=prey_noise().thresholds[3].subs(SOURCE, poorest),
        printed=variance,
    )
    yield from _all_positive(
        "Eq. 12 is feasible",
        {_X1: prey, _X2: predator, -Symbol("advantage_2^2"): -for_predator[1]},
        {PREDATOR: 1, V: variance, SOURCE: poorest + _EXCESS},
        {PREY: _between(prey_noise().prey_shared, 1)},
    )


def _shared() -> Iterator[Table]:
    found, (prey, predator) = prey_noise(), at_stationarity(V, 0).density
    yield from _all_positive(
        "Eq. 13 is feasible",
        {_X1: prey, _X2: predator, PREDATOR * (1 - PREDATOR): PREDATOR * (1 - PREDATOR)},
        {PREY: found.prey_shared},
        {PREDATOR: found.predator_shared},
        {V: _between(*found.thresholds[1:3])},
        _RICH,
    )


def _enemy_free_source() -> Iterator[Table]:
    """The prey's share in the source falls from 1/2 until the predator's density is zero."""
    (prey, predator), for_prey, for_predator = at_stationarity(V, 0)
    variance = root(for_prey[0].subs(PREDATOR, 0), V)
    yield from _all_positive(
        "Eq. 14 is feasible",
        {_X1: prey, _X2: predator, -Symbol("advantage_2^1"): -for_predator[0]},
        {PREDATOR: 0, V: variance},
        {PREY: _between(prey_noise().prey_last, prey_noise().prey_shared)},
        _RICH,
    )


def _extinction() -> Iterator[Table]:
    """The prey dies out, and the predator with it, once no share lets it grow when rare."""
    when_rare = species_pair(V, 0).regional_growth(0, [0, 0])
    best = root(when_rare.diff(PREY), PREY)
    peak = when_rare.subs(PREY, best)
    threshold = root(peak, V)
    yield identity(
        "Extinction, best share", V, derived=threshold, printed=(SINK + SOURCE) ** 2 / (2 * SINK)
    )
    yield sign(
        "Extinction, direction of the inequality",
        sympy.Derivative(Symbol("r_1"), V),
        derived=peak.diff(V),
        printed="<",
    )
    at_least_the_sink = SINK + Symbol("excess", nonnegative=True)
    yield sign(
        "Extinction is feasible",
        1 - PREY,
        derived=(1 - best.subs(V, threshold)).subs(SOURCE, at_least_the_sink),
        printed="≥",
    )
