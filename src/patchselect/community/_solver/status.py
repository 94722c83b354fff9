"""The outcome of an attempt to find a coESS, and why it may have failed."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from patchselect.community._kernel.batch import BROKE_DOWN, OUT_OF_STEPS, SOLVED, Answers
from patchselect.core.arguments import Array

_OUTCOMES = {SOLVED: "solved", OUT_OF_STEPS: "ran out of steps", BROKE_DOWN: "broke down"}
_OUTLIER_RATIO = 1e8  # times the typical value


@dataclass(frozen=True)
class Status:
    """The outcome of one attempt, and the work that it took.

    Attributes
    ----------
    outcome
        "solved", "ran out of steps", "broke down" or "failed the final check". In a result that
        `solve` returns it is always "solved".
    interior_steps, newton_steps
        The steps taken in each of the interior-point method's two phases.
    iterations
        The number of iterations of the patch-by-patch method, which is tried first for a large
        community and last for a small one.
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
    """Return the status of the first community in a batch."""
    outcome = _OUTCOMES[answers.outcome[0]]
    return Status(outcome, int(answers.interior_steps[0]), int(answers.newton_steps[0]))


def describe(failures: Sequence[Status]) -> str:
    """Say in a sentence how some attempts ended."""
    counts = Counter(status.outcome for status in failures)
    outcomes = " and ".join(f"{count} {outcome}" for outcome, count in counts.items())
    return f"Of {len(failures)} attempts, {outcomes}; the first {failures[0]}"


def describe_outlier(sizes: Mapping[str, Array], patches: Sequence[object]) -> str:
    """Return a message naming a patch with an extreme value, or "" if there is none."""
    for name, size in sizes.items():
        typical = np.quantile(size[size > 0], 0.5, method="lower") if size.any() else 0.0
        if size.max() > _OUTLIER_RATIO * typical:
            patch = patches[int(size.argmax())]
            return (
                f"In patch {patch} the {name} has a size of {size.max():.3g}, "
                f"where {typical:.3g} is typical. If that is a code for missing data, leave the "
                "patch out"
            )
    return ""
