"""The attempts to solve one community: the cheapest, then fallbacks if it fails or is unstable."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

import numpy as np

from patchselect.community._coefficients import Coefficients
from patchselect.community._coexistence import only_oscillates
from patchselect.community._kernel.batch import seconds_each
from patchselect.community._noise.forms import FEW_PATCHES, Chain
from patchselect.community._solver import patchwise
from patchselect.community._solver.answer import Attempt, verified
from patchselect.community._solver.best_response import solve_with_invaders
from patchselect.community._solver.interior_point import USUAL, Start, solve_all
from patchselect.community._solver.status import Status, describe, describe_outlier, status_of
from patchselect.core import _progress
from patchselect.core.arguments import Array, first
from patchselect.core.errors import ConvergenceError

_ITERATIONS, _PERSISTENT_ITERATIONS = 60, 2000
# Below this, the interior-point method takes only a millisecond or two on a chain.
MANY_UNKNOWNS = 2000
_NEAR = 1e-3  # once the iteration's error is below this, Newton's method may finish from there
_OUTLIER = 1e4  # a growth rate is an outlier if it is negative and this many times the highest
_TINY = 1e-9  # relative to the largest growth rate
_RESTARTS = 6
# A costly search ends after this many oscillating solutions from different starts.
_OSCILLATIONS = 4
_RELAXATIONS = 4
_RELAXATION_STEPS = 150
_STEPS_PER_ATTEMPT = 5  # relaxation steps between one attempt and the next
# Seconds per attempt; below this, the search goes on even if it is unlikely to succeed.
_CHEAP = 1e-3
_CAUTIOUS = Start(caution=0.1)


def solutions(community: Coefficients) -> Iterator[Attempt]:
    """Yield successful attempts for as long as the caller wants more. Raise if none succeeds."""
    statuses = []
    for attempt in _attempts(community):
        statuses.append(attempt.status)
        if attempt.solved:
            yield attempt
    if all(status.outcome != "solved" for status in statuses):
        raise ConvergenceError(
            f"no coESS could be verified from any starting point. {describe(statuses)}. "
            f"{_likely_cause(community)}"
        )


def _likely_cause(community: Coefficients) -> str:
    sizes = {
        "growth rate": np.abs(community.growth).max(axis=0),
        "variance": community.variance.max(axis=0),
        "interaction per individual": np.abs(community.per_individual).max(axis=(0, 1)),
    }
    return (
        describe_outlier(sizes, community.patches)
        or _describe_tiny_rate(community)
        or (
            "Strong, asymmetric interactions can make densities cycle or grow without bound; "
            "stronger self-limitation prevents that"
        )
    )


def _describe_tiny_rate(community: Coefficients) -> str:
    """Name a growth rate that is lost in the rounding error of the others, if there is one."""
    size = np.abs(community.growth)
    is_tiny = (size > 0) & (size < _TINY * size.max()) & (community.variance == 0)
    if not is_tiny.any():
        return ""
    i, l = first(is_tiny)
    return (
        f"In patch {community.patches[l]} a species has no noise and a growth rate of "
        f"{community.growth[i, l]:.3g}, which is too small to check beside rates of "
        f"{size.max():.3g}. If it should be 0, round it"
    )


def is_large(community: Coefficients) -> bool:
    """Return whether the interior-point method would cost more than the patchwise iteration."""
    n, k = community.shape
    return k > FEW_PATCHES and (n * k >= MANY_UNKNOWNS or not _are_chains(community))


def _are_chains(community: Coefficients) -> bool:
    return all(isinstance(noise.form, Chain) for noise in community.noise)


def _attempts(community: Coefficients) -> Iterator[Attempt]:
    """Yield attempts, the cheapest first."""
    if is_large(community):
        yield from _cheap_attempts(community)
    if (raised := _without_outliers(community)) is not None:
        yield _attempt(community, USUAL, raised)
    found = []
    for attempt in chain([_attempt(community, USUAL)], restarts(community)):
        yield attempt
        if attempt.solved:
            found.append(attempt)
        if _should_stop_searching(community, found):
            return
    # The iteration uses no common scale, so it copes with extreme differences between patches.
    if not is_large(community):
        yield from _cheap_attempts(community)
    yield from _relaxations(community)


def _cheap_attempts(community: Coefficients) -> Iterator[Attempt]:
    """Yield the result of the patchwise iteration, finished by Newton's method if it is close."""
    # The interior-point method does well on a monotone chain, so the iteration can give up sooner.
    is_easy = is_large(community) and community.monotone.weakly and _are_chains(community)
    found = patchwise.solve(community, _ITERATIONS if is_easy else _PERSISTENT_ITERATIONS)
    if found.converged:
        status = Status("solved", 0, 0, found.iterations)
        yield verified(community, found.strategy, found.density, status)
    elif found.error < _NEAR and found.strategy.any(axis=1).all():
        finished = _attempt(community, Start(near=(found.strategy[None], found.density[None])))
        yield finished._replace(status=replace(finished.status, iterations=found.iterations))


def _without_outliers(community: Coefficients) -> Array | None:
    """Return growth rates with extremely low values raised, so that they do not set the scale.

    A patch that is empty with the raised value is also empty with the original value, which is the
    one that the final check uses. Return None if there are no such values.
    """
    growth = community.growth
    highest = np.abs(growth.max(axis=1, keepdims=True))
    if (growth >= -_OUTLIER * highest).all():
        return None
    scale = highest + np.median(community.variance, axis=1, keepdims=True)
    floor = -_OUTLIER * np.where(scale > 0, scale, scale.max() or 1.0)
    return np.maximum(growth, floor) if (growth < floor).any() else None


def _should_stop_searching(community: Coefficients, found: list[Attempt]) -> bool:
    """Return whether to stop looking for a stable solution, after finding these unstable ones.

    If densities move steadily away from a solution, it lies between others, which may be stable. If
    they only spiral away, there need be no other solution, and searching further takes hundreds of
    attempts.
    """
    is_cheap = seconds_each(*community.shape, community.packed.structure) < _CHEAP
    if is_cheap or len(found) < _OSCILLATIONS:
        return False
    return all(_oscillates(community, each) for each in found)


def restarts(community: Coefficients) -> Iterator[Attempt]:
    """Yield attempts that are made more cautiously, from other starting points."""
    rng, (n, k) = np.random.default_rng(0), community.shape
    for turn in range(_RESTARTS):
        spread = 10.0**turn * np.exp(rng.normal(size=(n, 1)) + rng.normal(size=(n, k)))
        yield _attempt(community, Start(caution=0.1 + 0.2 * (turn % 2), spread=spread))


def _relaxations(community: Coefficients) -> Iterator[Attempt]:
    """Yield attempts that start from abundances which have followed their own dynamics a while.

    Each implicit step adds enough self-limitation to make its problem monotone, hence solvable.
    """
    rng, (n, k) = np.random.default_rng(0), community.shape
    growth, interaction = community.as_batch()
    rate = np.abs(community.growth).max(axis=1) + community.variance.max(axis=1)
    rate = np.where(rate > 0, rate, rate.max() or 1.0)
    scaled = community.per_individual / rate[:, None, None]
    unit = 1 / (np.abs(scaled).max(axis=0) + 1e-100)
    scaled = (scaled * unit).transpose(2, 0, 1)
    # By patch: how much more self-limitation would make the interactions monotone.
    excess = np.linalg.eigvalsh(scaled + scaled.swapaxes(1, 2))[:, -1] / 2
    for turn in range(_RELAXATIONS):
        # The added limitation acts on the change since the last step, so it vanishes at
        # equilibrium.
        anchor = 2**turn * (1.05 * np.maximum(excess, 0) + 1e-3) * rate[:, None] / unit
        stiffened = interaction - np.eye(n)[..., None] * anchor
        abundance = unit * rng.random((n, 1)) * rng.random((n, k))
        for step in range(_RELAXATION_STEPS):
            moved = solve_with_invaders(
                growth + anchor * abundance, stiffened, community.packed, _CAUTIOUS
            )
            if not moved.solved[0]:
                break
            abundance = moved.strategy[0] * moved.density[0, :, None]
            if (step + 1) % _STEPS_PER_ATTEMPT == 0:
                yield _attempt(community, Start(near=(moved.strategy, moved.density)))


def _attempt(community: Coefficients, start: Start, growth: Array | None = None) -> Attempt:
    """Make one attempt by the interior-point method, perhaps with other growth rates."""
    _progress.report("solving by the interior-point method")
    own_growth, interaction = community.as_batch()
    growth = own_growth if growth is None else growth[None]
    found = solve_all(growth, interaction, community.packed, start)
    return verified(community, found.strategy[0], found.density[0], status_of(found))


def _oscillates(community: Coefficients, found: Attempt) -> bool:
    matrix, density = community.resident_system(found.strategy, found.density)
    return density.size > 0 and only_oscillates(matrix, density)
