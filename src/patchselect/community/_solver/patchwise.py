"""The first attempt at a large community, which solves each patch separately and iterates.

Patches affect one another only through the noise. With the noise term fixed at its last value, each
patch is a small problem, which is solved exactly. So are the regional densities, with the
strategies fixed. The two steps alternate. docs/solver.md derives them.
"""

from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

import numpy as np

from patchselect.community._coefficients import Coefficients
from patchselect.community._kernel.patches import Terms, solve_patches
from patchselect.community._noise.forms import Form
from patchselect.community._noise.raster import Raster
from patchselect.community._solver import active_set
from patchselect.community._solver.anderson import Anderson
from patchselect.community._solver.regional import RegionalStep
from patchselect.community._solver.stiffness import Stiffness
from patchselect.core import _progress
from patchselect.core.arguments import Array

# An error this small, relative to the terms in a patch's condition, needs no further work.
_ROUNDING = 1e-14
_CLOSE_ENOUGH = 1e-12  # an error this small is accepted once it has stopped falling
_RIDGE = 1e-6  # relative to a species' effects; makes ties solvable without the noise term
_CLEARLY_ABSENT = -1e-5  # an absent species whose error is below this keeps its strategy
_FAST = 0.1  # no acceleration is needed while each iteration multiplies the error by less than this
_MIN_BUDGET_USED = 0.1  # the fraction of the budget that is used before progress is judged
_SETTLING = 20  # iterations, after which a low density shows that a species is rare
_RARE = 50  # it is rare if its regional variance is this many times its crowding
_REDUCTION = 0.01  # its strategy is then solved to this fraction of the iteration's error


class Iterate(NamedTuple):
    """The iteration's result. An absent species' strategy only proves that it cannot invade."""

    strategy: Array
    density: Array
    error: float  # the largest violation of Eq. 9, as a fraction of the terms in its patch
    iterations: int

    @property
    def converged(self) -> bool:
        return self.error <= _CLOSE_ENOUGH


def solve(community: Coefficients, budget: int) -> Iterate:
    """Iterate until convergence, or until it is clear that `budget` iterations are not enough."""
    lowest = [np.inf]  # the lowest error so far, after each iteration
    with np.errstate(all="ignore"):
        for found in iterates(community):
            _progress.report(f"solving: iteration {found.iterations}, error {found.error:.0e}")
            has_settled = found.converged and found.error > lowest[-1] / 2
            lowest.append(min(lowest[-1], found.error))
            if has_settled or not _ROUNDING < found.error < np.inf or _is_too_slow(lowest, budget):
                break
    return found


def _is_too_slow(lowest: list[float], budget: int) -> bool:
    error, done = lowest[-1], len(lowest) - 1
    if done >= budget or done < _MIN_BUDGET_USED * budget:
        return done >= budget
    rate = np.log(lowest[-1 - done // 2] / error) / (done // 2)
    return bool(rate * (budget - done) < np.log(error / _CLOSE_ENOUGH) / 2)


def iterates(
    community: Coefficients, start: tuple[Array, Array] | None = None
) -> Iterator[Iterate]:
    """Yield each iteration's result, without end. `start` has strategies and densities."""
    growth, variance = community.growth, community.variance
    interaction = community.over_area(community.interaction)
    forms = [noise.form for noise in community.noise]
    strategy, density = start or _without_noise(growth, interaction)
    covariance = _times(forms, strategy)
    regional, rare = RegionalStep(growth, interaction), _RareSpecies(growth, interaction, forms)
    stiffness = Stiffness(variance, strategy, covariance)
    error, anderson = np.inf, None
    for iteration in count(1):
        half_variance = np.vecdot(strategy, covariance) / 2
        density, decline = regional.solve(strategy, density, half_variance, stiffness)
        terms = Terms(
            strategy, density, covariance, half_variance, decline, stiffness.factor, variance
        )
        shares, errors = solve_patches(growth, interaction, terms)
        last_error, error = error, max(errors.max(), 0.0)
        yield Iterate(strategy, density, error, iteration)

        totals = shares.sum(axis=1)
        density = density * totals
        shares /= totals[:, None]
        unchanged = (totals == 0) | (errors < _CLEARLY_ABSENT)
        shares[unchanged] = strategy[unchanged]
        if not anderson and error > _FAST * last_error:
            anderson = Anderson(growth.size)
        if anderson and iteration >= _SETTLING and rare.update(terms, regional, errors):
            anderson.forget()
        for i, own in rare.strategies.items():
            shares[i] = own
        strategy = (
            _kept_within(anderson.extrapolate(strategy, shares), shares) if anderson else shares
        )
        covariance = _times(forms, strategy)
        if anderson and stiffness.adjust(terms, strategy, covariance):
            anderson.forget()


def _without_noise(growth: Array, interaction: Array) -> tuple[Array, Array]:
    """Return the strategies and densities in a constant environment.

    A species that is absent there is put in its best patch.
    """
    zeros, ones = np.zeros(growth.shape), np.ones(len(growth))
    effects = zeros + np.abs(interaction).sum(axis=0)
    terms = Terms(zeros, ones, zeros, 0 * ones, 0 * ones, _RIDGE * ones, effects)
    abundance, errors = solve_patches(growth, interaction, terms)
    if np.isinf(errors).any():
        abundance = np.maximum(growth, 0) / effects
    density = abundance.sum(axis=1)
    for i in np.flatnonzero(density == 0):
        abundance[i, np.argmax(growth[i] + (interaction[i] * abundance).sum(axis=0))] = 1e-300
    abundance /= abundance.sum(axis=1, keepdims=True)
    return abundance, density


class _RareSpecies:
    """Solves by the active-set method for species whose noise far outweighs their crowding.

    Small steps within each patch would take thousands of iterations for those.
    """

    def __init__(self, growth: Array, interaction: Array, forms: Sequence[Form]) -> None:
        self._growth, self._interaction = growth, interaction
        self._rasters = {i: form for i, form in enumerate(forms) if isinstance(form, Raster)}
        self.strategies: dict[int, Array] = {}

    def update(self, terms: Terms, regional: RegionalStep, errors: Array) -> bool:
        """Find their `strategies` at the others' densities. Return whether the set has changed."""
        abundance = terms.strategy * terms.density[:, None]
        last, self.strategies = self.strategies, {}
        for i, raster in list(self._rasters.items()):
            limitation = regional.limitation(i)
            crowding = limitation * abundance[i]
            is_rare = i in last or 2 * terms.half_variance[i] > _RARE * crowding @ terms.strategy[i]
            if not is_rare or errors[i] < _CLEARLY_ABSENT:
                continue
            effects = (self._interaction[i] * abundance).sum(axis=0)
            growth, tolerance = self._growth[i] + effects + crowding, _REDUCTION * errors.max()
            found = active_set.solve(growth, limitation, raster, last.get(i), tolerance)
            if found is None:
                del self._rasters[i]
            else:
                self.strategies[i] = found
        return self.strategies.keys() != last.keys()


def _kept_within(extrapolated: Array, shares: Array) -> Array:
    """Return the extrapolated strategies, made valid and limited to the patches in `shares`."""
    strategy = np.maximum(extrapolated, 0)
    strategy *= shares > 0
    totals = strategy.sum(axis=1, keepdims=True)
    return np.divide(strategy, totals, out=strategy) if (totals > 0).all() else shares


def _times(forms: Sequence[Form], strategy: Array) -> Array:
    if all(form is forms[0] for form in forms):
        return np.ascontiguousarray(forms[0].times(strategy))
    return np.vstack([form.times(row[None]) for form, row in zip(forms, strategy, strict=True)])
