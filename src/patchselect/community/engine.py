"""Python's side of the kernel: patch order, absent species, and best responses.

Every array has a leading axis over a batch, of length 1 where it is shared.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from patchselect.arguments import Array
from patchselect.community.kernel import newton, state
from patchselect.community.kernel.driver import WARM, solve_each
from patchselect.community.kernel.problem import DENSE, VARIANCE
from patchselect.community.noise import Packed


class Answers(NamedTuple):
    """The kernel's answers. A residual is NaN where it found none."""

    strategy: Array
    density: Array
    residual: Array


def run(
    growth: Array,
    interaction: Array,
    noise: Packed,
    spread: Array | None = None,
    caution: float = 0.0,
    warm: Answers | None = None,
) -> Answers:
    """Solve each community, giving every absent species its best invading strategy.

    `spread` scales the starting densities; `warm` holds near answers to finish from instead.
    """
    found = _call(growth, interaction, noise, 0.0, spread, caution, warm)
    for i, rows, best, rate in best_invaders(growth, interaction, noise, found):
        found.strategy[rows, i], found.residual[rows] = best, np.maximum(found.residual[rows], rate)
    return found


def best_invaders(
    growth: Array, interaction: Array, noise: Packed, found: Answers
) -> Iterator[tuple[int, Array, Array, Array]]:
    """Yield each absent species, the answers that lack it, and its best strategies and rates."""
    absent = (found.density == 0) & np.isfinite(found.residual)[:, None]
    for i in np.flatnonzero(absent.any(axis=0)).tolist():
        rows = np.flatnonzero(absent[:, i])
        local = found.strategy[rows] * found.density[rows, :, None]
        effects = (interaction[rows % len(interaction), i] * local).sum(axis=1)
        own = noise._replace(values=noise.values[rows if len(noise.values) > 1 else [0], i : i + 1])
        yield i, rows, *best_responses(growth[rows % len(growth), i] + effects, own)


def best_responses(growth: Array, noise: Packed) -> tuple[Array, Array]:
    """Return the q that maximises q . growth - q' S q / 2 for each row, and the maximum or NaN.

    This is the coESS of one species limited by its regional density alone. With growth shifted so
    that it must persist, that density is the maximum plus the shift.
    """
    values = noise.values[:, 0]
    variance = np.einsum("bll->bl", values) if noise.structure == DENSE else values[:, VARIANCE]
    scale = np.ptp(growth, axis=1) + variance.max(axis=1)
    shift = np.where(scale > 0, scale, 1.0) - growth.max(axis=1)
    shifted, no_effects = (growth + shift[:, None])[:, None], np.zeros((1, 1, 1, growth.shape[1]))
    found = _call(shifted, no_effects, noise, 1.0)
    if (failed := np.isnan(found.residual)).any():
        for field, retried in zip(
            found, _call(shifted, no_effects, noise, 1.0, caution=0.3), strict=True
        ):
            field[failed] = retried[failed]
    return found.strategy[:, 0], np.where(
        np.isnan(found.residual), np.nan, found.density[:, 0] - shift
    )


def _call(
    growth: Array,
    interaction: Array,
    noise: Packed,
    crowding: float,
    spread: Array | None = None,
    caution: float = 0.0,
    warm: Answers | None = None,
) -> Answers:
    size, (_, n, k) = max(len(growth), len(interaction), len(noise.values)), growth.shape
    found = Answers(np.zeros((size, n, k)), np.zeros((size, n)), np.empty(size))
    if warm:
        found.strategy[:], found.density[:] = warm.strategy[..., noise.order], warm.density
    # Read-only or strided arrays would each compile the kernel afresh.
    solve_each(
        np.array(growth[..., noise.order], order="C"),
        np.array(interaction[..., noise.order], order="C"),
        np.ascontiguousarray(noise.values),
        noise.structure,
        crowding,
        np.ones((n, k)) if spread is None else spread,
        WARM if warm else caution,
        newton.allocate(n, k, noise.structure),
        np.empty((state.LOCAL_LAYERS, n, k)),
        np.empty((state.REGIONAL_LAYERS, n)),
        *found,
    )
    if not isinstance(noise.order, slice):
        found.strategy[..., noise.order] = found.strategy.copy()
    return found
