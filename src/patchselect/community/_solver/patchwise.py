"""A cheap first attempt at a large community, which solves each patch separately and iterates.

Patches affect one another only through the noise. With the noise term fixed at its last value, each
patch is a small problem, which is solved exactly. Repeating this converges quickly if crowding
matters more than noise, as it usually does in a large population. docs/solver.md derives it.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from patchselect.community._kernel.lemke import find_support, solve_on_support
from patchselect.community._noise.forms import Form
from patchselect.core.arguments import Array
from patchselect.core.compiled import kernel

# An error this small, relative to the terms in a patch's condition, needs no further work.
_ROUNDING = 1e-14
_CLOSE_ENOUGH = 1e-12  # an error this small is accepted once it has stopped falling
# Relative to a species' effects; makes ties solvable before the noise term is known.
_FIRST_STIFFNESS = 1e-6
_MIN_BUDGET_USED = 0.1  # the fraction of the budget that is used before progress is judged
_ADJUST_EVERY = 50  # iterations between adjustments of the stiffness
_FEW_CHANGING = 0.01  # it is adjusted only if at most this fraction of the patches are changing
_OPERATIONS = 3e8  # in one compiled call, which Ctrl-C cannot interrupt


class Iterate(NamedTuple):
    """The iteration's result. An absent species' strategy only proves that it cannot invade."""

    strategy: Array
    density: Array
    error: float  # the largest violation of Eq. 9, as a fraction of the terms in its patch
    iterations: int

    @property
    def converged(self) -> bool:
        return self.error <= _CLOSE_ENOUGH


class _Noise(NamedTuple):
    """The noise terms in the problem of each patch."""

    covariance: Array  # S u, at the last strategies u
    half_variance: Array  # (species,): u . S u / 2
    stiffness: Array  # the part of S that is treated implicitly, within each patch
    inverse_density: Array  # (species,): from the last iteration in which each was present


def iterate(growth: Array, interaction: Array, forms: Sequence[Form], budget: int) -> Iterate:
    """Iterate until convergence, or until it is clear that `budget` iterations are not enough.

    `interaction` is per individual, and has one patch if all are alike.
    """
    n, k = growth.shape
    abundance, updated = np.zeros((n, k)), np.empty((n, k))
    noise = _Noise(abundance, np.zeros(n), abundance, np.zeros(n))  # none, for the first pass
    _solve_patches(growth, interaction, abundance, noise, _FIRST_STIFFNESS, updated)
    strategy, errors = np.zeros((n, k)), []
    noise = noise._replace(stiffness=_stiffness(forms))
    while True:
        abundance, updated = updated, abundance
        density = abundance.sum(axis=1)
        for i in np.flatnonzero(density):
            np.divide(abundance[i], density[i], out=strategy[i])
            noise.inverse_density[i] = 1 / density[i]
        covariance = _times(forms, strategy)
        half_variance = np.einsum("il,il->i", strategy, covariance) / 2
        noise = noise._replace(covariance=covariance, half_variance=half_variance)
        errors.append(_solve_patches(growth, interaction, abundance, noise, 0.0, updated))
        if _should_stop(errors, budget):
            return Iterate(strategy, density, errors[-1], len(errors))
        if len(errors) % _ADJUST_EVERY == 0:
            _reduce_stiffness(noise.stiffness, np.abs(updated - abundance).sum(axis=0), forms)


def _should_stop(errors: list[float], budget: int) -> bool:
    error, done = errors[-1], len(errors)
    if not _ROUNDING < error < np.inf or done >= budget:
        return True
    if error <= _CLOSE_ENOUGH and done > 1:
        return error > errors[-2] / 2
    if done < _MIN_BUDGET_USED * budget:
        return False
    earlier = errors[-1 - done // 2]
    rate = np.log(earlier / error) / (done // 2)
    return bool(rate * (budget - done) < np.log(error / _CLOSE_ENOUGH) / 2)


def _stiffness(forms: Sequence[Form]) -> Array:
    """Return, for each patch, the midpoint between its variance and the sum of its row of S."""
    middle = _times(forms, np.ones((len(forms), len(forms[0].variance))))
    for row, form in zip(middle, forms, strict=True):
        np.maximum(form.variance, (row + form.variance) / 2, out=row)
    return middle


def _reduce_stiffness(stiffness: Array, change: Array, forms: Sequence[Form]) -> None:
    """If only a few patches are still changing, reduce their stiffness to their own variance.

    A stiffer patch follows its dynamics in small steps, and so can cycle around its solution.
    """
    changing = np.flatnonzero(change > change.max() / 3)
    if len(changing) <= _FEW_CHANGING * len(change):
        for row, form in zip(stiffness, forms, strict=True):
            row[changing] = form.variance[changing]


def _times(forms: Sequence[Form], strategy: Array) -> Array:
    if all(form is forms[0] for form in forms):
        return np.ascontiguousarray(forms[0].times(strategy))
    return np.vstack([form.times(row[None]) for form, row in zip(forms, strategy, strict=True)])


def _solve_patches(
    growth: Array, interaction: Array, abundance: Array, noise: _Noise, ridge: float, updated: Array
) -> float:
    """Put each patch's solution in `updated`, and return the error of `abundance`."""
    n, k = growth.shape
    arrays = growth, interaction, abundance, *noise, updated
    if n == 1:
        return _solve_alone(*(each[0] for each in arrays), ridge)
    width = max(1, int(_OPERATIONS / (20 + 2 * n**3)))
    parts = ((start, min(start + width, k)) for start in range(0, k, width))
    return float(np.max([_solve_some(*arrays, ridge, *part) for part in parts]))


@kernel(interpret_if=lambda growth, *_: growth.size < 2000)
def _solve_alone(
    growth: Array,
    interaction: Array,
    abundance: Array,
    covariance: Array,
    half_variance: float,
    stiffness: Array,
    inverse_density: float,
    updated: Array,
    ridge: float,
) -> float:
    """Do the work of `_solve_some` for one species, where each patch has a closed form."""
    error = 0.0
    for l in range(len(growth)):
        limitation, y = -interaction[0, l if interaction.shape[1] > 1 else 0], abundance[l]
        shortfall = covariance[l] - half_variance - growth[l] + limitation * y
        terms = abs(covariance[l]) + half_variance + abs(growth[l]) + limitation * y
        violation = max(-shortfall, shortfall * (y > 0))
        if violation > error * terms:
            error = violation / terms
        slope = limitation * (1 + ridge) + stiffness[l] * inverse_density
        updated[l] = max(y - shortfall / (slope + 1e-300), 0.0)
    return error


@kernel(interpret_if=lambda growth, *_: growth.size * len(growth) ** 2 < 2000)
def _solve_some(
    growth: Array,
    interaction: Array,
    abundance: Array,
    covariance: Array,
    half_variance: Array,
    stiffness: Array,
    inverse_density: Array,
    updated: Array,
    ridge: float,
    start: int,
    stop: int,
) -> float:
    n = len(growth)
    matrix, q, y = np.empty((n, n)), np.empty(n), np.empty(n)
    work, basis, present = np.empty((n, 2 * n + 2)), np.empty(n, np.int64), np.empty(n, np.bool_)
    error = 0.0
    for l in range(start, stop):
        block = l if interaction.shape[2] > 1 else 0
        for i in range(n):
            shortfall = q[i] = covariance[i, l] - half_variance[i] - growth[i, l]
            terms = abs(covariance[i, l]) + half_variance[i] + abs(growth[i, l])
            own = stiffness[i, l] * inverse_density[i]
            for j in range(n):
                matrix[i, j] = -interaction[i, j, block]
                shortfall += matrix[i, j] * abundance[j, l]
                terms += abs(matrix[i, j] * abundance[j, l])
                own += ridge * abs(interaction[j, i, block])
            matrix[i, i] += own
            q[i] -= own * abundance[i, l]
            present[i] = abundance[i, l] > 0
            violation = abs(shortfall) if present[i] else -shortfall
            if violation > error * terms:
                error = violation / terms
        if not solve_on_support(matrix, q, present, work, y):
            find_support(matrix, q, work, basis, present)
            if not solve_on_support(matrix, q, present, work, y):
                return np.inf
        for i in range(n):
            updated[i, l] = y[i]
    return error
