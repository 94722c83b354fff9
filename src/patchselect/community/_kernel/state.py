"""The solver's settings and working arrays."""

from typing import NamedTuple

import numpy as np

from patchselect.community._kernel.problem import Conditions
from patchselect.core.arguments import Array


class Settings(NamedTuple):
    """How one attempt is made."""

    spread: Array  # multiplies the usual starting abundances
    caution: float  # from 0 to 1; it trades speed for staying near the central path
    warm: bool  # whether to skip phase one, and finish from a solution that is nearly right


class Scales(NamedTuple):
    """The community's natural units, in which the solver's tolerances are measured."""

    rate: Array  # (species,): of growth
    abundance: Array  # at which a population begins to affect any species
    gap: Array  # of abundance times slack


class Point(NamedTuple):
    """A point of phase one, or a direction in which to move it."""

    abundance: Array
    slack: Array  # always positive; it converges to the shortfall
    strategy: Array
    density: Array  # (species,)


class Target(NamedTuple):
    """The target of one step of phase one."""

    product: Array  # the value that abundance times slack should reach
    mismatch: Array  # density times strategy, minus abundance, which should vanish


class Equations(NamedTuple):
    """The parts of the Newton system that differ between the two phases."""

    by_strategy: Array  # added to the derivative of a shortfall with respect to its own share
    by_density: Array  # added to its derivative with respect to its species' density
    moving: Array  # (species,): whether the species takes part
    rhs: Array


class Solution(NamedTuple):
    """An answer, or a candidate for one."""

    strategy: Array
    density: Array  # (species,)


class Support(NamedTuple):
    """Which species and patches are believed to be in use."""

    species: Array  # (species,)
    patches: Array
    needed: Array  # whether leaving the patch empty was seen to violate Eq. 9


class Workspace(NamedTuple):
    """All the working arrays for one community."""

    scales: Scales
    point: Point
    direction: Point
    direction_covariance: Array
    target: Target
    conditions: Conditions
    equations: Equations
    support: Support
    candidate_abundance: Array
    fallback: Solution  # a valid solution, kept while trying to set more shares to zero


def allocate(n: int, k: int) -> Workspace:
    """Return working arrays for n species in k patches."""
    # One block of memory is faster to allocate than many, and numpy requests huge pages for it.
    local, regional = iter(np.empty((19, n, k))), iter(np.empty((4, n)))
    return Workspace(
        Scales(next(regional), next(local), next(local)),
        Point(next(local), next(local), next(local), next(regional)),
        Point(next(local), next(local), next(local), next(regional)),
        next(local),
        Target(next(local), next(local)),
        Conditions(next(local), next(local), next(local)),
        Equations(next(local), next(local), np.empty(n, bool), next(local)),
        Support(np.empty(n, bool), np.empty((n, k), bool), np.empty((n, k), bool)),
        next(local),
        Solution(next(local), next(regional)),
    )
