"""Python's side of the kernel: absent species and best responses.

Every array has a leading axis over a batch, of length 1 where it is shared.
"""

from collections.abc import Iterator

import numpy as np

from patchselect.community.interior_point import USUAL, Start, solve_all
from patchselect.community.kernel.batch import BROKE_DOWN, Answers
from patchselect.community.packing import Packed
from patchselect.core.arguments import Array


def run(growth: Array, interaction: Array, noise: Packed, start: Start = USUAL) -> Answers:
    """Solve each community, giving every absent species its best invading strategy."""
    found = solve_all(growth, interaction, noise, start)
    for i, rows, strategy, rate in best_invaders(growth, interaction, noise, found):
        found.strategy[rows, i] = strategy
        found.residual[rows] = np.maximum(found.residual[rows], rate)
        found.outcome[rows[np.isnan(rate)]] = BROKE_DOWN
    return found


def best_invaders(
    growth: Array, interaction: Array, noise: Packed, found: Answers
) -> Iterator[tuple[int, Array, Array, Array]]:
    """Yield each absent species, the answers that lack it, and its best strategies and rates."""
    absent = (found.density == 0) & found.solved[:, None]
    for i in np.flatnonzero(absent.any(axis=0)).tolist():
        rows = np.flatnonzero(absent[:, i])
        abundance = found.strategy[rows] * found.density[rows, :, None]
        effects = (interaction[rows % len(interaction), i] * abundance).sum(axis=1)
        own_growth = growth[rows % len(growth), i] + effects
        yield i, rows, *best_responses(own_growth, noise.of_species(i).of_members(rows))


def best_responses(growth: Array, noise: Packed) -> tuple[Array, Array]:
    """Return the q that maximises q . growth - q' S q / 2 for each row, and the maximum or NaN.

    This is the coESS of one species limited by its regional density alone. With growth shifted so
    that it must persist, that density is the maximum plus the shift.
    """
    scale = np.ptp(growth, axis=1) + noise.variance[:, 0].max(axis=1)
    shift = np.where(scale > 0, scale, 1.0) - growth.max(axis=1)
    shifted = (growth + shift[:, None])[:, None]
    no_effects = np.zeros((1, 1, 1, growth.shape[1]))
    found = solve_all(shifted, no_effects, noise, USUAL, crowding=1.0)
    failed = np.flatnonzero(~found.solved)
    if failed.size:
        cautious, own_noise = Start(caution=0.3), noise.of_members(failed)
        retried = solve_all(shifted[failed], no_effects, own_noise, cautious, crowding=1.0)
        for field, values in zip(found, retried, strict=True):
            field[failed] = values
    return found.strategy[:, 0], np.where(found.solved, found.density[:, 0] - shift, np.nan)
