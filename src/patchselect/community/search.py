"""The attempts at one community: the usual one, then those for when it fails or is unstable."""

from collections.abc import Iterator

import numpy as np

from patchselect.arguments import Array
from patchselect.community.engine import Answers, run
from patchselect.community.model import Community

_RESTARTS = 6
_RELAXATIONS = 4
_RELAXATION_STEPS = 150

Solution = tuple[Array, Array, float]  # strategy, density, residual


def solutions(community: Community) -> Iterator[Solution]:
    """Yield solutions, the cheapest attempt first."""
    yield from _verified(run(*as_batch(community), community._packed))
    yield from restarts(community)
    yield from _with_a_head_start(community)
    yield from _relaxations(community)


def restarts(community: Community) -> Iterator[Solution]:
    """Yield solutions reached more cautiously, from other starting points."""
    rng, (n, k) = np.random.default_rng(0), community.shape
    for turn in range(_RESTARTS):
        spread = 10.0**turn * np.exp(rng.normal(size=(n, 1)) + rng.normal(size=(n, k)))
        caution = 0.1 + 0.2 * (turn % 2)
        yield from _verified(run(*as_batch(community), community._packed, spread, caution))


def _with_a_head_start(community: Community) -> Iterator[Solution]:
    """Yield solutions near those in which one species grows a little faster.

    That removes a solution from which the species is absent with an invasion rate of zero.
    """
    growth, interaction = as_batch(community)
    first = run(growth, interaction, community._packed)
    for i in np.flatnonzero(first.density[0] == 0)[:_RESTARTS]:
        helped = growth.copy()
        helped[0, i] += 1e-3 * (np.abs(growth[0, i]) + community.variance[i]).max()
        near = run(helped, interaction, community._packed, caution=0.1)
        if np.isfinite(near.residual[0]):
            yield from _verified(run(growth, interaction, community._packed, warm=near))


def _relaxations(community: Community) -> Iterator[Solution]:
    """Yield solutions that densities settle at when they follow their growth rates.

    Each implicit step adds enough self-limitation to make its problem monotone, hence solvable.
    """
    rng, (n, k), noise = np.random.default_rng(0), community.shape, community._packed
    growth, interaction = as_batch(community)
    rate = np.abs(community.growth).max(axis=1) + community.variance.max(axis=1)
    rate = np.where(rate > 0, rate, rate.max() or 1.0)
    scaled = community._per_individual / rate[:, None, None]
    unit = 1 / (np.abs(scaled).max(axis=0) + 1e-100)
    scaled = (scaled * unit).transpose(2, 0, 1)
    excess = np.linalg.eigvalsh(scaled + scaled.swapaxes(1, 2))[:, -1] / 2
    for turn in range(_RELAXATIONS):
        anchor = 2**turn * (1.05 * np.maximum(excess, 0) + 1e-3) * rate[:, None] / unit
        stiffened = interaction - np.eye(n)[..., None] * anchor
        local = unit * rng.random((n, 1)) * rng.random((n, k))
        for step in range(_RELAXATION_STEPS):
            moved = run(growth + anchor * local, stiffened, noise, caution=0.1)
            if np.isnan(moved.residual[0]):
                break
            local = moved.strategy[0] * moved.density[0, :, None]
            if step % 5 == 4:
                yield from _verified(run(growth, interaction, noise, warm=moved))


def as_batch(community: Community) -> tuple[Array, Array]:
    """Return growth and interaction as a batch of one."""
    return community.growth[None], community._per_individual[None]


def _verified(found: Answers) -> Iterator[Solution]:
    if np.isfinite(found.residual[0]):
        yield found.strategy[0], found.density[0], float(found.residual[0])
