"""The attempts at one community: the usual one, then those for when it fails or is unstable."""

from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

import numpy as np

from patchselect.community.best_response import run
from patchselect.community.coexistence import only_oscillates
from patchselect.community.interior_point import USUAL, Start
from patchselect.community.kernel.batch import seconds_each
from patchselect.community.model import Community
from patchselect.community.rates import resident_system
from patchselect.community.status import Status, describe, status_of
from patchselect.core.arguments import Array
from patchselect.core.errors import ConvergenceError

_RESTARTS = 6
_OSCILLATIONS = 4  # found from different starts, after which a costly search ends
_RELAXATIONS = 4
_RELAXATION_STEPS = 150
_STEPS_AN_ATTEMPT = 5  # of a relaxation
_CHEAP = 1e-3  # seconds an attempt, below which even a search with poor prospects is made
_CAUTIOUS = Start(caution=0.1)


class Attempt(NamedTuple):
    """Where one attempt ended. It is a solution only if it is `solved`."""

    strategy: Array
    density: Array
    residual: float
    status: Status

    @property
    def solved(self) -> bool:
        """Whether it passed the test of Eq. 9."""
        return self.status.outcome == "solved"


def solutions(community: Community) -> Iterator[Attempt]:
    """Yield the attempts that succeed, for as long as more are asked for. Raise if none does."""
    statuses = []
    for attempt in _attempts(community):
        statuses.append(attempt.status)
        if attempt.solved:
            yield attempt
    if all(status.outcome != "solved" for status in statuses):
        raise ConvergenceError(
            f"no coESS could be verified for {community} from any starting point. "
            f"{describe(statuses)}. Strong, asymmetric interactions can make densities cycle or "
            "run away; stronger self-limitation prevents that"
        )


def _attempts(community: Community) -> Iterator[Attempt]:
    """Yield attempts, the cheapest first."""
    first, found = _attempt(community, USUAL), []
    for attempt in chain([first], restarts(community)):
        yield attempt
        if attempt.solved:
            found.append(attempt)
        if _is_settled(community, found):
            return
    yield from _with_a_head_start(community, first)
    yield from _relaxations(community)


def _is_settled(community: Community, found: list[Attempt]) -> bool:
    """Return whether to stop looking for a stable solution, after finding these unstable ones.

    If densities move steadily away from a solution, it lies between others, which may be stable.
    If they only spiral away, it implies no other, and searching on takes hundreds of attempts.
    """
    is_cheap = seconds_each(*community.shape, community._packed.structure) < _CHEAP
    if is_cheap or len(found) < _OSCILLATIONS:
        return False
    return all(_oscillates(community, each) for each in found)


def restarts(community: Community) -> Iterator[Attempt]:
    """Yield attempts that are made more cautiously, from other starting points."""
    rng, (n, k) = np.random.default_rng(0), community.shape
    for turn in range(_RESTARTS):
        spread = 10.0**turn * np.exp(rng.normal(size=(n, 1)) + rng.normal(size=(n, k)))
        yield _attempt(community, Start(caution=0.1 + 0.2 * (turn % 2), spread=spread))


def _with_a_head_start(community: Community, first: Attempt) -> Iterator[Attempt]:
    """Yield attempts from solutions in which a species absent from `first` grows a little faster.

    That removes a solution from which the species is absent with an invasion rate of zero.
    """
    growth, interaction = as_batch(community)
    for i in np.flatnonzero(first.density == 0)[:_RESTARTS]:
        helped = growth.copy()
        helped[0, i] += 1e-3 * (np.abs(growth[0, i]) + community.variance[i]).max()
        near = run(helped, interaction, community._packed, _CAUTIOUS)
        if near.solved[0]:
            yield _attempt(community, Start(near=near))


def _relaxations(community: Community) -> Iterator[Attempt]:
    """Yield attempts from where abundances get to when they follow their growth rates.

    Each implicit step adds enough self-limitation to make its problem monotone, hence solvable.
    """
    rng, (n, k) = np.random.default_rng(0), community.shape
    growth, interaction = as_batch(community)
    rate = np.abs(community.growth).max(axis=1) + community.variance.max(axis=1)
    rate = np.where(rate > 0, rate, rate.max() or 1.0)
    scaled = community._per_individual / rate[:, None, None]
    unit = 1 / (np.abs(scaled).max(axis=0) + 1e-100)
    scaled = (scaled * unit).transpose(2, 0, 1)
    # By patch: how much more self-limitation would make the interactions monotone.
    excess = np.linalg.eigvalsh(scaled + scaled.swapaxes(1, 2))[:, -1] / 2
    for turn in range(_RELAXATIONS):
        # The added limitation acts on departures from the last abundances, so it vanishes at rest.
        anchor = 2**turn * (1.05 * np.maximum(excess, 0) + 1e-3) * rate[:, None] / unit
        stiffened = interaction - np.eye(n)[..., None] * anchor
        abundance = unit * rng.random((n, 1)) * rng.random((n, k))
        for step in range(_RELAXATION_STEPS):
            moved = run(growth + anchor * abundance, stiffened, community._packed, _CAUTIOUS)
            if not moved.solved[0]:
                break
            abundance = moved.strategy[0] * moved.density[0, :, None]
            if (step + 1) % _STEPS_AN_ATTEMPT == 0:
                yield _attempt(community, Start(near=moved))


def as_batch(community: Community) -> tuple[Array, Array]:
    """Return growth and interaction as a batch of one."""
    return community._growth[None], community._per_individual[None]


def _attempt(community: Community, start: Start) -> Attempt:
    found = run(*as_batch(community), community._packed, start)
    return Attempt(found.strategy[0], found.density[0], float(found.residual[0]), status_of(found))


def _oscillates(community: Community, found: Attempt) -> bool:
    matrix, density = resident_system(community, found.strategy, found.density)
    return density.size > 0 and only_oscillates(matrix, density)
