"""The model in symbols: Eq. 2 in each patch, and what follows from it by Itô's formula.

Every derivation starts here. Nothing in this file is one of the paper's results.
"""

from collections.abc import Sequence

import sympy as sp

from patchselect.audit.algebra import Expression

Vector = Sequence[Expression]

TOTAL = sp.Symbol("N", positive=True)
VARIANCE = sp.Symbol("sigma", positive=True) ** 2  # where all patches have the same
STEP = sp.Symbol("epsilon", positive=True)
CROWDING = sp.Symbol("crowding", positive=True)  # growth when empty minus mean growth when used


def each_patch(name: str, patches: int) -> list[Expression]:
    """Return a real symbol for each patch."""
    return [sp.Symbol(f"{name}_{i + 1}", real=True) for i in range(patches)]


def any_strategy(name: str, patches: int) -> list[Expression]:
    """Return shares that sum to one."""
    free = each_patch(name, patches - 1)
    return [*free, 1 - sum(free)]


def any_covariance(patches: int) -> Expression:
    """Return a symmetric matrix of symbols."""

    def entry(i: int, j: int) -> Expression:
        return sp.Symbol(f"sigma_{min(i, j) + 1}{max(i, j) + 1}", real=True)

    return sp.Matrix(patches, patches, entry)


def equally_correlated(patches: int, variance: Expression, correlation: Expression) -> Expression:
    """Return the covariance of patches with a common variance and a common correlation."""
    return variance * sp.Matrix(patches, patches, lambda i, j: 1 if i == j else correlation)


def logistic_growth(
    birth: Expression, death: Expression, capacity: Expression, abundance: Expression
) -> Expression:
    """Return per-capita growth. It is linear, so its mean is its value at the mean abundance."""
    return birth * (1 - abundance / capacity) - death


def mean_change(abundances: Vector, growth: Vector) -> Expression:
    """Return the mean rate of change of a population, as the sum over its patches of Eq. 1."""
    return sum(n * rate for n, rate in zip(abundances, growth, strict=True))


def covariance_of_changes(first: Vector, second: Vector, covariance: Expression) -> Expression:
    """Return the covariance, per unit time, of the changes in two populations under Eq. 2."""
    return sum(n * m * covariance[i, j] for i, n in enumerate(first) for j, m in enumerate(second))


def log_growth(shares: Vector, growth: Vector, covariance: Expression) -> Expression:
    """Return the mean rate of change of log abundance, for a population spread in these shares."""
    abundances = [share * TOTAL for share in shares]
    drift = mean_change(abundances, growth)
    spread = covariance_of_changes(abundances, abundances, covariance)
    logarithm = sp.log(TOTAL)
    return sp.expand(logarithm.diff(TOTAL) * drift + logarithm.diff(TOTAL, 2) * spread / 2)


def selection_gradient(shares: Vector, growth: Vector, covariance: Expression) -> list[Expression]:
    """Return how a rare mutant's growth changes with each of its shares, at the resident's."""
    mutant = each_patch("q", len(shares))
    rate = log_growth(mutant, growth, covariance)
    at_resident = dict(zip(mutant, shares, strict=True))
    return [sp.expand(rate.diff(share).xreplace(at_resident)) for share in mutant]


def growth_at_ess(shares: Vector, covariance: Expression) -> list[Expression]:
    """Return the mean growth rates at which resident growth is zero and no small shift gains."""
    growth = each_patch("f", len(shares))
    first, *others = selection_gradient(shares, growth, covariance)
    conditions = [log_growth(shares, growth, covariance), *(other - first for other in others)]
    return solve_linear(conditions, growth)


def solve_linear(zeros: Vector, unknowns: Vector) -> list[Expression]:
    """Return the one solution of linear equations, each given as an expression that is zero."""
    (solution,) = sp.linsolve([sp.expand(zero) for zero in zeros], list(unknowns))
    return list(solution)
