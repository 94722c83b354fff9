"""Applies the final check to the result of an attempt, which then either passes or fails."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from patchselect.community._coefficients import Coefficients
from patchselect.community._noise.forms import FEW_PATCHES
from patchselect.community._solver.best_response import best_strategies
from patchselect.community._solver.check import TOLERANCE, Report, check, covariances
from patchselect.community._solver.status import Status
from patchselect.core.arguments import Array
from patchselect.core.errors import ConvergenceError

# A species is not marginal if its margin, relative to the terms, is larger than this.
CLEAR_MARGIN = 1e-6


class Attempt(NamedTuple):
    """The result of one attempt. It is a solution only if `solved` is true."""

    strategy: Array
    density: Array
    residual: float
    status: Status
    deferred: tuple[int, ...] = ()  # absent species whose best strategy has not been found yet

    @property
    def solved(self) -> bool:
        """Whether it passed the final check."""
        return self.status.outcome == "solved"


def verified(community: Coefficients, strategy: Array, density: Array, status: Status) -> Attempt:
    """Check a candidate solution, and give absent species their best invading strategies.

    With many patches, finding those strategies can cost more than solving did, so it is deferred
    for a species that clearly cannot invade.
    """
    if status.outcome != "solved":
        return Attempt(strategy, density, np.nan, status)
    absent, deferred = density == 0, np.zeros(len(density), bool)
    is_large = community.shape[1] > FEW_PATCHES
    if is_large or not absent.any():
        report, gap = _check(community, strategy, density, np.zeros(len(density), bool))
        deferred = absent & (report.margin[0] > CLEAR_MARGIN)
    if (needed := absent & ~deferred).any():
        try:
            strategy = with_best_invaders(community, strategy, density, np.flatnonzero(needed))
        except ConvergenceError:
            return Attempt(strategy, density, np.nan, replace(status, outcome="broke down"))
        report, gap = _check(community, strategy, density, needed)
    if not (report.passed[0] and (report.margin[0, absent] >= -TOLERANCE).all()):
        status = replace(status, outcome="failed the final check")
    residual = float(report.residual[0]) + gap
    return Attempt(strategy, density, residual, status, tuple(np.flatnonzero(deferred).tolist()))


def with_best_invaders(
    community: Coefficients, strategy: Array, density: Array, which: Iterable[int]
) -> Array:
    """Return the strategies, with those of these absent species replaced by their best."""
    completed, abundance = strategy.copy(), strategy * density[:, None]
    for i in which:
        growth = community.growth[i] + (community.per_individual[i] * abundance).sum(axis=0)
        (completed[i],) = best_strategies(growth[None], community.noise[i])
    return completed


def _check(
    community: Coefficients, strategy: Array, density: Array, is_best: Array
) -> tuple[Report, float]:
    covariance, gap = covariances(community.noise, strategy[None])
    return check(community.given, strategy[None], density[None], covariance, is_best[None]), gap
