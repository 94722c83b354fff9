"""Calls to the kernel, and what to try when its first answer fails or is unstable."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from patchselect.arguments import Array
from patchselect.community.kernel.driver import WARM, solve_each
from patchselect.community.model import Community

_RESTARTS = 6
_RELAXATIONS = 4
_RELAXATION_STEPS = 150


class Candidate(NamedTuple):
    """The kernel's answer. The residual is NaN if it found none."""

    strategy: Array
    density: Array
    residual: float

    @property
    def local_density(self) -> Array:
        return self.strategy * self.density[:, None]


def attempt(
    community: Community,
    spread: Array | None = None,
    caution: float = 0.0,
    warm: Candidate | None = None,
    anchor: tuple[Array, Array] | None = None,
) -> Candidate:
    """Run the kernel once.

    `spread` scales the starting densities; `warm` is a near answer to finish from instead.
    `anchor` adds self-limitation of a given strength that pulls towards given local densities.
    """
    n, k = community.shape
    structure, noise, order = community._packed
    growth, interaction = community._growth, np.empty((n, n, k))
    interaction[:] = community._blocks
    if anchor:
        strength, towards = anchor
        growth = growth + strength * towards
        interaction[range(n), range(n)] -= strength
    strategy, density, residual = np.zeros((n, k)), np.zeros(n), np.empty(1)
    if warm:
        strategy[:], density[:], caution = warm.strategy[:, order], warm.density, WARM
    solve_each(
        np.ascontiguousarray(growth[None, ..., order]),
        np.ascontiguousarray(interaction[None, ..., order]),
        noise[None],
        structure,
        np.ones((n, k)) if spread is None else spread,
        caution,
        strategy[None],
        density[None],
        residual,
    )
    if not isinstance(order, slice):
        strategy[:, order] = strategy.copy()
    return Candidate(strategy, density, float(residual[0]))


def restarts(community: Community) -> Iterator[Candidate]:
    """Yield solutions reached more cautiously, from other starting points."""
    rng = np.random.default_rng(0)
    n, k = community.shape
    for turn in range(_RESTARTS):
        spread = 10.0**turn * np.exp(rng.normal(size=(n, 1)) + rng.normal(size=(n, k)))
        found = attempt(community, spread, caution=0.1 + 0.2 * (turn % 2))
        if np.isfinite(found.residual):
            yield found


def relaxations(community: Community) -> Iterator[Candidate]:
    """Yield solutions that densities settle at when they follow their growth rates.

    Each implicit step adds enough self-limitation to make its problem monotone, hence solvable.
    """
    rng = np.random.default_rng(0)
    n, k = community.shape
    rate = np.abs(community.growth).max(axis=1) + community.variance.max(axis=1)
    rate = np.where(rate > 0, rate, rate.max() or 1.0)
    scaled = community.interaction / rate[:, None, None]
    unit = 1 / (np.abs(scaled).max(axis=0) + 1e-100)
    scaled = (scaled * unit).transpose(2, 0, 1)
    excess = np.linalg.eigvalsh(scaled + scaled.swapaxes(1, 2))[:, -1] / 2
    strength = (1.05 * np.maximum(excess, 0) + 1e-3) * rate[:, None] / unit
    for turn in range(_RELAXATIONS):
        local = unit * rng.random((n, 1)) * rng.random((n, k))
        for step in range(_RELAXATION_STEPS):
            moved = attempt(community, caution=0.1, anchor=(strength * 2**turn, local))
            if not np.isfinite(moved.residual):
                break
            local = moved.local_density
            if step % 5 == 4 and np.isfinite((found := attempt(community, warm=moved)).residual):
                yield found
