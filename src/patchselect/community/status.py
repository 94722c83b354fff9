"""How an attempt at a coESS went, and why it may have failed."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from patchselect.community.kernel.batch import BROKE_DOWN, OUT_OF_STEPS, SOLVED, Answers
from patchselect.core.arguments import Array

_OUTCOMES = {SOLVED: "solved", OUT_OF_STEPS: "ran out of steps", BROKE_DOWN: "broke down"}
_ABSURD = 1e8  # times the typical value


@dataclass(frozen=True)
class Status:
    """The outcome of one attempt, and the work that it took.

    Attributes
    ----------
    outcome
        "solved", "ran out of steps", "broke down" or "failed the final check". A result always has
        the first.
    interior_steps, newton_steps
        The steps taken in each of the interior-point method's two phases.
    iterations
        Those of the cheap first attempt that is made at a large community.
    """

    outcome: str
    interior_steps: int
    newton_steps: int
    iterations: int = 0

    def __str__(self) -> str:
        if self.iterations:
            steps = f"{self.iterations} iterations and {self.newton_steps} Newton steps"
            return f"{self.outcome} after {steps}"
        return (
            f"{self.outcome} after {self.interior_steps} interior-point steps "
            f"and {self.newton_steps} Newton steps"
        )


def status_of(answers: Answers) -> Status:
    """Return the status of the first of a batch."""
    outcome = _OUTCOMES[answers.outcome[0]]
    return Status(outcome, int(answers.interior_steps[0]), int(answers.newton_steps[0]))


def describe(failures: Sequence[Status]) -> str:
    """Say in a sentence how some attempts ended."""
    counts = Counter(status.outcome for status in failures)
    outcomes = " and ".join(f"{count} {outcome}" for outcome, count in counts.items())
    return f"Of {len(failures)} attempts, {outcomes}; the first {failures[0]}"


def absurd_value(sizes: Mapping[str, Array], patches: Sequence[object]) -> str:
    """Name a patch in which some quantity is out of all proportion to the others, if any is."""
    for name, size in sizes.items():
        typical = np.quantile(size[size > 0], 0.5, method="lower") if size.any() else 0.0
        if size.max() > _ABSURD * typical:
            patch = patches[int(size.argmax())]
            return (
                f"In patch {patch} the {name} has a size of {size.max():.3g}, "
                f"where {typical:.3g} is typical. If that stands for no data, leave the patch out"
            )
    return ""
