"""Appendix C: the model of Parker and Sutherland."""

from collections.abc import Iterator

import sympy
from sympy import Symbol

from patchselect.audit.algebra import Expression, identity
from patchselect.core.results import Table


def proofs() -> Iterator[Table]:
    for length in (2, 3, 4):
        yield _cycle(length)
    yield from _quotients()


def _weight(species: int, patch: int) -> Expression:
    return Symbol(f"beta^{species}_{patch}", positive=True)


def _payoff(species: int, patch: int, congestion: Expression) -> Expression:
    return _weight(species, patch) / congestion


def _cycle(length: int) -> Table:
    """Make species m indifferent between patch m and the next, all the way round a cycle."""
    steps = [(m, m % length + 1) for m in range(1, length + 1)]
    congestion = {m: Symbol(f"n_{m}", positive=True) for m, _ in steps}

    def preference(here: int, there: int) -> Expression:
        return _payoff(here, here, congestion[here]) - _payoff(here, there, congestion[there])

    for here, there in steps[:-1]:
        (congestion[there],) = sympy.solve(preference(here, there), congestion[there])
    # Every congestion is now determined, so the last step is a condition on the weights.
    (needed,) = sympy.solve(preference(*steps[-1]), _weight(1, 1))
    left = sympy.prod(_weight(m, m) for m, _ in steps)
    right = sympy.prod(_weight(m, following) for m, following in steps)
    derived = left.subs(_weight(1, 1), needed)
    return identity(f"Eq. C1 for k = {length}", left, derived=derived, printed=right)


def _quotients() -> Iterator[Table]:
    """Divide a species' payoffs in one distribution (barred) by those in another (with tildes)."""
    barred = {j: Symbol(f"nbar_{j}", positive=True) for j in (1, 2, 3)}
    tilde = {j: Symbol(f"ntilde_{j}", positive=True) for j in (1, 2, 3)}

    def quotient(patch: int) -> Expression:
        return _payoff(1, patch, barred[patch]) / _payoff(1, patch, tilde[patch])

    sides = Symbol("left") - Symbol("right")
    yield identity(
        "Eq. C4",
        sides,
        derived=quotient(1) - quotient(2),
        printed=barred[1] / barred[1] - tilde[2] / barred[2],
        corrected=tilde[1] / barred[1] - tilde[2] / barred[2],
    )
    yield identity(
        "Eq. C7b",
        sides,
        derived=_payoff(2, 2, tilde[2]) - _payoff(2, 3, tilde[3]),
        printed=_weight(2, 2) / barred[2] - _weight(2, 3) / barred[3],
        corrected=_weight(2, 2) / tilde[2] - _weight(2, 3) / tilde[3],
    )
