"""The solver's two phases, for one community and for a batch."""

from typing import NamedTuple

import numpy as np

from patchselect.community._kernel.finish import finish
from patchselect.community._kernel.interior import advance
from patchselect.community._kernel.newton import DENSE, Storage, System
from patchselect.community._kernel.problem import Problem
from patchselect.community._kernel.start import start
from patchselect.community._kernel.state import Settings, Solution, Workspace
from patchselect.community._kernel.support import guess_candidate, read_support
from patchselect.core.arguments import Array
from patchselect.core.compiled import inner, kernel

SOLVED, OUT_OF_STEPS, BROKE_DOWN = range(3)  # the outcomes of an attempt

# The gap at which phase two is first tried; smaller if there are many patches.
_FIRST_FINISH = 1e-4
_MIN_GAP = 1e-60
_MAX_STEPS = 200


class Batch(NamedTuple):
    """Communities of one shape. Each array's first axis is the batch, or has length 1 if shared."""

    growth: Array
    interaction: Array
    crowding: float
    structure: int
    noise: Array


class Answers(NamedTuple):
    """The result for each community in a batch."""

    strategy: Array
    density: Array
    outcome: Array
    interior_steps: Array
    newton_steps: Array

    @property
    def solved(self) -> Array:
        """Which of the answers passed the test of Eq. 9. The others must not be used."""
        return self.outcome == SOLVED


@inner
def solve_one(
    problem: Problem, system: System, settings: Settings, work: Workspace, answers: Answers, b: int
) -> None:
    """Fill in entry b of the answers."""
    candidate = Solution(answers.strategy[b], answers.density[b])
    start(problem, system, settings, work)
    next_finish = min(_FIRST_FINISH, 5 / problem.growth.shape[1])
    answers.outcome[b] = OUT_OF_STEPS
    for _ in range(1 if settings.warm else _MAX_STEPS):
        if settings.warm:
            read_support(candidate, work.support)
        else:
            gap = advance(problem, system, settings.caution, work)
            answers.interior_steps[b] += 1
            if np.isnan(gap) or gap <= _MIN_GAP:
                answers.outcome[b] = BROKE_DOWN
                return
            if gap > next_finish:
                continue
            next_finish = gap / 30
            guess_candidate(work.point, work.support, candidate)
        solved, steps = finish(problem, system, work, candidate)
        answers.newton_steps[b] += steps
        if solved:
            answers.outcome[b] = SOLVED
            return


def seconds_each(n: int, k: int, structure: int) -> float:
    """Return roughly how long compiled code takes to solve one community."""
    factoring = 5e-8 * (n * k) ** 2 + 5e-10 * (n * k) ** 3 if structure == DENSE else 0.0
    return 1e-5 + 3e-7 * k * (n**3 + 3) + factoring


def _is_small(batch: Batch, settings: Settings, answers: Answers, *_: object) -> bool:
    size, n, k = answers.strategy.shape
    return size * seconds_each(n, k, batch.structure) < 3e-3  # about a second in plain Python


@kernel(interpret_if=_is_small)
def solve_each(
    batch: Batch, settings: Settings, answers: Answers, work: Workspace, storage: Storage
) -> None:
    """Fill in the answers for a whole batch."""
    growth, interaction, crowding, structure, noise = batch
    for b in range(len(answers.outcome)):
        problem = Problem(growth[b % len(growth)], interaction[b % len(interaction)], crowding)
        system = System(structure, noise[b % len(noise)], storage)
        solve_one(problem, system, settings, work, answers, b)
