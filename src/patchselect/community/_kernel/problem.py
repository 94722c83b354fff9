"""The coESS conditions: abundance and shortfall are never negative, and one of them is zero."""

from typing import NamedTuple

from patchselect.core.arguments import Array
from patchselect.core.compiled import inner, kernel


class Problem(NamedTuple):
    """One community, apart from its noise."""

    growth: Array
    interaction: Array  # (species, species, patches)
    crowding: float  # the cost of regional density, which is used only to pose a best response


class Conditions(NamedTuple):
    """Eq. 9, evaluated at some abundances and strategies."""

    covariance: Array  # of each patch with the population as a whole
    shortfall: Array  # how far growth in the patch is below the rate at which it would be used
    size: Array  # the sum of the absolute terms of the shortfall, which sets its rounding error


@kernel
def find_shortfall(
    problem: Problem, abundance: Array, strategy: Array, conditions: Conditions
) -> None:
    """Fill in the shortfall and its size, once the covariance is known."""
    n, k = abundance.shape
    covariance, shortfall, size = conditions
    for i in range(n):
        regional = problem.crowding * row_sum(abundance, i) - row_dot(strategy, covariance, i) / 2
        for l in range(k):
            shortfall[i, l] = covariance[i, l] + regional - problem.growth[i, l]
            size[i, l] = abs(covariance[i, l]) + abs(regional) + abs(problem.growth[i, l])
        for j in range(n):
            for l in range(k):
                effect = problem.interaction[i, j, l] * abundance[j, l]
                shortfall[i, l] -= effect
                size[i, l] += abs(effect)


@inner
def row_dot(a: Array, b: Array, i: int) -> float:
    """Return the inner product of row i of a and of b."""
    total = 0.0
    for l in range(a.shape[1]):
        total += a[i, l] * b[i, l]
    return total


@inner
def row_sum(a: Array, i: int) -> float:
    """Return the sum of row i."""
    total = 0.0
    for l in range(a.shape[1]):
        total += a[i, l]
    return total
