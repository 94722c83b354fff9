"""The source and sink of Figure 1, without self-limitation, as in the examples of Appendix E."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import sympy
from sympy import Matrix, Rational, Symbol, sqrt, symbols

from patchselect.audit.algebra import Expression, identity, sign
from patchselect.core.results import Table
from patchselect.papers.coess.proofs.model import Pair, root, roots

SOURCE, SINK = symbols("r_source r_sink", positive=True)
ATTACK, CONVERSION, DEATH, V = symbols("a c d v", positive=True)
PREY, PREDATOR = symbols("p_1^1 p_2^1")  # their shares in the source
F_PREY, F_PREDATOR = symbols("f_prey f_pred")  # their shares in the sink
_EXCESS = Symbol("excess", positive=True)
_OVERLAP = PREY * PREDATOR + (1 - PREY) * (1 - PREDATOR)


class Stationary(NamedTuple):
    """Mean densities, and each patch's advantage to each species, as functions of the shares."""

    density: list[Expression]
    for_prey: list[Expression]
    for_predator: list[Expression]


class PreyNoise(NamedTuple):
    """The coESS as the variance for the prey rises. Shares are those in the source."""

    prey_escaping: Expression  # while the predator uses only the source
    prey_shared: Expression  # while both use both patches
    predator_shared: Expression
    prey_deserted: Expression  # once the predator has left the source
    prey_last: Expression  # at the end of that stage, when both die out
    thresholds: tuple[Expression, ...]  # variances at which each stage begins and the last ends


def proofs() -> Iterator[Table]:
    yield from _prey_conditions()
    yield from _prey_shares()
    yield from _prey_densities()
    yield from _predator_conditions()
    yield from _predator_shares()


def species_pair(v_prey: Expression, v_pred: Expression) -> Pair:
    return Pair(
        growth=[[SOURCE, -SINK], [-DEATH, -DEATH]],
        effects=[Matrix([[0, -ATTACK], [CONVERSION * ATTACK, 0]])] * 2,
        covariance=[sympy.diag(v_prey, 0), sympy.diag(v_pred, 0)],
        strategy=[[PREY, 1 - PREY], [PREDATOR, 1 - PREDATOR]],
    )


@cache
def at_stationarity(v_prey: Expression, v_pred: Expression) -> Stationary:
    pair = species_pair(v_prey, v_pred)
    density = [sympy.cancel(x) for x in pair.mean_density()]
    return Stationary(density, pair.advantage(0, density), pair.advantage(1, density))


def _share(condition: Expression, unknown: Expression) -> Expression:
    """Return the root that is a share, lying between 0 and 1, when the variance is large."""
    example = {SOURCE: 1, SINK: 1, DEATH: 1, V: 100}
    (share,) = (x for x in roots(condition, unknown) if 0 < x.subs(example) < 1)
    return share


@cache
def prey_noise() -> PreyNoise:
    """Solve the coESS conditions for each pattern of patch use, with noise for the prey alone.

    These are only the equalities. `stages` shows for which parameters each pattern occurs.
    """
    density, (prey_source, prey_sink), (_, predator_sink) = at_stationarity(V, 0)
    escape, desertion = prey_sink.subs(PREDATOR, 1), prey_source.subs(PREDATOR, 0)
    prey_shared = root(predator_sink, PREY)
    sharing = prey_sink.subs(PREY, prey_shared)

    # The last stage ends at the share at which the predator's density reaches zero.
    variance_at = root(desertion, V)
    last_density = density[1].subs({PREDATOR: 0, V: variance_at})
    (last_share,) = (share for share in roots(last_density, PREY) if share != 0)
    return PreyNoise(
        prey_escaping=_share(escape, PREY),
        prey_shared=prey_shared,
        predator_shared=root(sharing, PREDATOR),
        prey_deserted=_share(desertion, PREY),
        prey_last=last_share,
        thresholds=(
            root(escape.subs(PREY, 1), V),
            root(sharing.subs(PREDATOR, 1), V),
            root(sharing.subs(PREDATOR, 0), V),
            variance_at.subs(PREY, last_share),
        ),
    )


@cache
def predator_noise() -> Expression:
    """Return the predator's share in the source, with noise for the predator alone."""
    return _share(at_stationarity(0, V).for_predator[1].subs(PREY, 1), PREDATOR)


def _prey_conditions() -> Iterator[Table]:
    predators = Symbol("x_2")
    mean = SOURCE * PREY - SINK * (1 - PREY)
    yield identity(
        "Eq. 11",
        Symbol("r_1"),
        derived=species_pair(V, 0).regional_growth(0, [Symbol("x_1"), predators]),
        printed=mean - ATTACK * _OVERLAP * predators - V / 2,
        corrected=mean - ATTACK * _OVERLAP * predators - PREY**2 * V / 2,
    )

    # Each equation is written as its left side minus its right, which is a patch's advantage.
    _, for_prey, for_predator = at_stationarity(V, 0)
    gap, predation = Symbol("advantage"), (mean - PREY**2 * V / 2) / _OVERLAP
    eq31 = SOURCE - PREDATOR * predation - PREY * V + PREY**2 * V / 2
    eq32 = -SINK - (1 - PREDATOR) * predation + PREY**2 * V / 2
    yield identity("Eq. 31", gap, derived=for_prey[0], printed=eq31)
    yield identity("Eq. 32", gap, derived=for_prey[1], printed=eq32)
    yield identity(
        "Eq. 33", gap / DEATH, derived=for_predator[0] / DEATH, printed=PREY / _OVERLAP - 1
    )

    # Where some prey are in an enemy-free sink, their share in the source is 1 / (1 + excess).
    needed = root(for_prey[1].subs({PREDATOR: 1, PREY: 1 / (1 + _EXCESS)}), V)
    yield sign(
        "App. E, range of Eq. 12",
        V - 2 * SINK,
        derived=needed - 2 * SINK,
        printed="<",
        corrected=">",
    )


def _prey_shares() -> Iterator[Table]:
    found = prey_noise()
    enter, follow, leave, die = found.thresholds
    yield identity("Eq. 12, onset", V, derived=enter, printed=2 * SINK)
    yield identity(
        "Eq. 12", F_PREY, derived=1 - found.prey_escaping, printed=1 - sqrt(2 * SINK / V)
    )

    yield identity("Eq. 13, prey", F_PREY, derived=1 - found.prey_shared, printed=Rational(1, 2))
    yield identity(
        "Eq. 13, range",
        Matrix(symbols("v_low v_high")),
        derived=Matrix([follow, leave]),
        printed=Matrix([8 * SINK, 8 * SOURCE / 3]),
    )
    yield identity(
        "Eq. 13, smallest r_source", SOURCE, derived=root(leave - follow, SOURCE), printed=3 * SINK
    )
    yield identity(
        "Eq. 13",
        F_PREDATOR,
        derived=1 - found.predator_shared,
        printed=(V - 8 * SINK) / (8 * SOURCE - 8 * SINK - 2 * V),
    )

    yield identity(
        "Eq. 14, onset", V, derived=leave, printed=8 * SINK / 3, corrected=8 * SOURCE / 3
    )
    yield identity(
        "Eq. 14",
        F_PREY,
        derived=1 - found.prey_deserted,
        printed=sqrt(1 - 2 * SINK / V),
        corrected=sqrt(1 - 2 * SOURCE / V),
    )
    yield identity("Extinction", V, derived=die, printed=(SINK + SOURCE) ** 2 / (2 * SINK))


def _prey_densities() -> Iterator[Table]:
    found, (prey, predator) = prey_noise(), at_stationarity(V, 0).density
    x1, x2 = (sympy.Derivative(x, V) for x in symbols("x_1 x_2"))
    escaping = prey.subs({PREDATOR: 1, PREY: found.prey_escaping})
    yield sign("Prey density rises", x1, derived=escaping.diff(V), printed=">")

    doubled = prey.subs(PREY, found.prey_shared) / prey.subs({PREDATOR: 1, PREY: 1})
    yield identity("Prey density doubles", Symbol("ratio"), derived=doubled, printed=2)
    shared = sympy.cancel(predator.subs(PREY, found.prey_shared))
    yield sign("Predator density falls", x2, derived=shared.diff(V), printed="<")

    deserted = prey.subs(PREDATOR, 0).subs(PREY, found.prey_deserted)
    slope = deserted.diff(V).subs(V, found.thresholds[2] + _EXCESS)
    yield sign("Prey density falls", x1, derived=slope, printed="<")


def _predator_conditions() -> Iterator[Table]:
    _, for_prey, for_predator = at_stationarity(0, V)
    gap, mean = Symbol("advantage"), SOURCE * PREY - SINK * (1 - PREY)
    yield identity(
        "Eq. 34",
        Matrix(symbols("advantage^1:3")),
        derived=Matrix(for_prey),
        printed=Matrix([SOURCE, -SINK]) - Matrix([PREDATOR, 1 - PREDATOR]) * mean / _OVERLAP,
    )

    half_variance = PREDATOR**2 * V / 2
    factor = DEATH + half_variance
    yield identity(
        "Eq. 35",
        gap,
        derived=for_predator[0],
        printed=PREY / _OVERLAP - DEATH - PREDATOR * V + half_variance,
        corrected=factor * PREY / _OVERLAP - DEATH - PREDATOR * V + half_variance,
    )
    yield identity(
        "Eq. 36",
        gap,
        derived=for_predator[1],
        printed=(1 - PREY) / _OVERLAP - DEATH + half_variance,
        corrected=factor * (1 - PREY) / _OVERLAP - DEATH + half_variance,
    )


def _predator_shares() -> Iterator[Table]:
    density, for_prey, for_predator = at_stationarity(0, V)
    share = predator_noise()
    into_sink = for_prey[1].subs({PREY: 1, PREDATOR: 1 / (1 + _EXCESS)})
    yield sign("Eq. 15, prey avoid the sink", Symbol("advantage^2"), derived=into_sink, printed="<")
    onset = root(for_predator[1].subs({PREY: 1, PREDATOR: 1}), V)
    yield identity("Eq. 15, onset", V, derived=onset, printed=2 * DEATH)
    yield identity("Eq. 15", F_PREDATOR, derived=1 - share, printed=1 - sqrt(2 * DEATH / V))
    yield identity(
        "App. E, predators in the sink",
        Symbol("p_2^2"),
        derived=1 - share,
        printed=sqrt(2 * DEATH / V),
        corrected=1 - sqrt(2 * DEATH / V),
    )
    for i, name in enumerate(("prey", "predator")):
        slope = density[i].subs({PREY: 1, PREDATOR: share}).diff(V)
        quantity = sympy.Derivative(Symbol(f"x_{i + 1}"), V)
        yield sign(f"Hydra effect, {name}", quantity, derived=slope, printed=">")
