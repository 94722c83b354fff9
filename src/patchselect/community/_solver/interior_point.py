"""Runs the interior-point method on a batch, in calls short enough for Ctrl-C to work."""

from typing import Any, NamedTuple

import numpy as np

from patchselect.community._kernel import newton, state
from patchselect.community._kernel.batch import Answers, Batch, seconds_each, solve_each, solve_one
from patchselect.community._kernel.problem import Problem
from patchselect.community._solver import krylov
from patchselect.community._solver.packing import Packed, pack_dense
from patchselect.core import limits
from patchselect.core.arguments import Array

LONGEST_CALL = 0.3  # seconds, roughly; compiled code cannot be interrupted


class Start(NamedTuple):
    """Where an attempt starts, and how cautious its steps are."""

    caution: float = 0.0  # from 0 to 1
    spread: Array | None = None  # multiplies the usual starting abundances
    near: tuple[Array, Array] | None = None  # strategies and densities at which to start phase two


USUAL = Start()


def solve_all(
    growth: Array, interaction: Array, noise: Packed, start: Start, crowding: float = 0.0
) -> Answers:
    """Make one attempt at each community of a batch."""
    size = max(len(growth), len(interaction), len(noise.values))
    _, n, k = growth.shape
    answers = Answers(
        strategy=np.zeros((size, n, k)),
        density=np.zeros((size, n)),
        outcome=np.zeros(size, int),
        interior_steps=np.zeros(size, int),
        newton_steps=np.zeros(size, int),
    )
    if start.near:
        answers.strategy[:] = start.near[0][..., noise.order]
        answers.density[:] = start.near[1]
    spread = np.ones((n, k)) if start.spread is None else start.spread
    settings = state.Settings(spread, start.caution, start.near is not None)
    # Read-only or strided arrays would make numba compile another version of the kernel.
    batch = Batch(
        np.array(growth[..., noise.order], order="C"),
        np.array(interaction[..., noise.order], order="C"),
        crowding,
        noise.structure,
        np.ascontiguousarray(noise.values),
    )
    if noise.exact or seconds_each(n, k, noise.structure) > LONGEST_CALL:
        stalled = _step_by_step(batch, noise, settings, answers)
        if stalled and not answers.solved.all() and n * k <= limits.DENSE_UNKNOWNS:
            return solve_all(growth, interaction, pack_dense(noise.exact), start, crowding)
    else:
        _solve_compiled(batch, settings, answers)
    if not isinstance(noise.order, slice):  # put the patches back in the caller's order
        answers.strategy[..., noise.order] = answers.strategy.copy()
    return answers


def members_per_call(n: int, k: int, structure: int) -> int:
    """Return how many communities to pass to one call of compiled code."""
    return max(1, int(LONGEST_CALL / seconds_each(n, k, structure)))


def _solve_compiled(batch: Batch, settings: state.Settings, answers: Answers) -> None:
    """Fill in the answers by calls to the kernel, each of which solves whole communities."""
    size, n, k = answers.strategy.shape
    workspace = state.allocate(n, k), newton.allocate(n, k, batch.structure)
    most = members_per_call(n, k, batch.structure)
    if size <= most:
        return solve_each(batch, settings, answers, *workspace)
    for first in range(0, size, most):
        part = slice(first, first + most)
        growth, interaction, noise = (
            values[part] if len(values) > 1 else values
            for values in (batch.growth, batch.interaction, batch.noise)
        )
        some = batch._replace(growth=growth, interaction=interaction, noise=noise)
        solve_each(some, settings, Answers(*(field[part] for field in answers)), *workspace)


def _step_by_step(batch: Batch, noise: Packed, settings: state.Settings, answers: Answers) -> bool:
    """Run the same solver from Python, and return whether a Krylov step stalled."""
    size, n, k = answers.strategy.shape
    work, storage = state.allocate(n, k), newton.allocate(n, k, batch.structure)
    stalled = False
    for b in range(size):
        growth, interaction, values = (
            values[b % len(values)] for values in (batch.growth, batch.interaction, batch.noise)
        )
        system: Any = newton.System(batch.structure, values, storage)
        if noise.exact:
            system = krylov.System(system, noise.exact, noise.order, work.scales.rate)
        with np.errstate(all="ignore"):
            solve_one(
                Problem(growth, interaction, batch.crowding), system, settings, work, answers, b
            )
        stalled |= bool(noise.exact) and system.stalled
    return stalled
