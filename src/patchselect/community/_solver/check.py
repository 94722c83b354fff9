"""The final check, which every answer passes before it is returned.

It tests Eq. 9 in each patch, relative to the size of that patch's own terms, using the growth
rates, interactions and areas as the user gave them. Apart from the answer, the only things that it
takes from the solver are products with the covariance, where direct sums would cost too much. It
tests those products on a sample of patches.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from patchselect.community._noise.structures import Covariance
from patchselect.core.arguments import Array
from patchselect.core.compiled import kernel
from patchselect.core.errors import ConvergenceError

TOLERANCE = 1e-9  # relative to the sum of the absolute terms in a patch's condition
_ALL_PATCHES = 150  # up to this many patches, direct sums are computed for all, whatever they cost
_SAMPLE = 12


class Given(NamedTuple):
    """Communities as they were given. An axis of length 1 is shared by the batch or the patches."""

    growth: Array  # (batch, species, patches)
    interaction: Array  # (batch, species, species, patches)
    area: Array  # (patches,)
    variance: Array  # (batch, species, patches)


class Report(NamedTuple):
    """How well each answer of a batch meets Eq. 9."""

    residual: Array  # the largest violation, in units of growth rate
    violation: Array  # the largest violation, as a fraction of the terms in its patch
    patch: Array  # the patch that has that violation
    margin: Array  # (batch, species): the smallest relative shortfall of any patch

    @property
    def passed(self) -> Array:
        """Whether each answer is a solution."""
        return self.violation <= TOLERANCE


def check(
    given: Given, strategy: Array, density: Array, covariance: Array, is_best: Array
) -> Report:
    """Test a batch of answers, for which `covariance` is S times `strategy`.

    If `is_best` is true for an absent species, its strategy must be its best one. Otherwise the
    strategy need only prove that the species cannot invade, by leaving no patch with a negative
    shortfall; see docs/solver.md. A best strategy can invade if its `margin` is negative. The
    caller must test for that.
    """
    size, n, _ = strategy.shape
    report = Report(np.zeros(size), np.zeros(size), np.zeros(size, int), np.zeros((size, n)))
    # Read-only or strided arrays would make numba compile another version of the kernel.
    arrays = (*given, strategy, density, covariance, is_best)
    _test_each(*(each if each.flags.carray else each.copy() for each in arrays), *report)
    return report


@kernel(interpret_if=lambda growth, interaction, area, variance, strategy, *_: strategy.size < 3000)
def _test_each(
    growth: Array,
    interaction: Array,
    area: Array,
    variance: Array,
    strategy: Array,
    density: Array,
    covariance: Array,
    is_best: Array,
    residual: Array,
    violation: Array,
    patch: Array,
    margin: Array,
) -> None:
    size, n, k = strategy.shape
    shortfall, terms = np.empty(k), np.empty(k)
    for b in range(size):
        effects, share = interaction[b % len(interaction)], strategy[b]
        for i in range(n):
            rates, variances = growth[b % len(growth), i], variance[b % len(variance), i]
            total = regional = spread = 0.0
            for l in range(k):
                total += share[i, l]
                regional += share[i, l] * covariance[b, i, l]
                spread += share[i, l] * np.sqrt(variances[l])  # the mean standard deviation
            for l in range(k):
                shortfall[l] = covariance[b, i, l] - regional / 2 - rates[l]
                # No covariance can exceed these products of deviations, whatever cancels in it.
                terms[l] = abs(rates[l]) + (np.sqrt(variances[l]) + spread) * spread
            for j in range(n):
                for l in range(k):
                    local = share[j, l] * density[b, j] / area[l if len(area) > 1 else 0]
                    effect = effects[i, j, l if effects.shape[2] > 1 else 0] * local
                    shortfall[l] -= effect
                    terms[l] += abs(effect)

            # Where a species lives, its shortfall is 0; or, if it is absent, its rate of decline.
            is_present, level, level_terms = density[b, i] > 0, 0.0, 0.0
            if is_best[b, i] and not is_present:
                for l in range(k):
                    level += share[i, l] * shortfall[l]
                    level_terms += share[i, l] * terms[l]
            has_equalities = is_present or is_best[b, i]
            is_valid = density[b, i] >= 0 and (abs(total - 1) <= TOLERANCE or not has_equalities)
            margin[b, i] = np.inf
            for l in range(k):
                scale, gap = terms[l] + level_terms + 1e-300, shortfall[l] - level
                error = abs(gap) if has_equalities and share[i, l] > 0 else -gap
                if not (is_valid and share[i, l] >= 0 and np.isfinite(gap)):
                    error = np.inf
                residual[b] = max(residual[b], error)
                margin[b, i] = min(margin[b, i], shortfall[l] / scale)
                if not error <= violation[b] * scale:
                    violation[b], patch[b] = error / scale if error < np.inf else np.inf, l


def covariances(noises: Sequence[Covariance], strategy: Array) -> tuple[Array, float]:
    """Return S times each strategy of a batch, and how far that can put a shortfall off."""
    if all(noise is noises[0] for noise in noises):
        products, gap = _products(noises[0], strategy.reshape(-1, strategy.shape[2]))
        return products.reshape(strategy.shape), gap
    each = [_products(noise, strategy[:, i]) for i, noise in enumerate(noises)]
    return np.stack([products for products, _ in each], axis=1), max(gap for _, gap in each)


def _products(noise: Covariance, weights: Array) -> tuple[Array, float]:
    definition, k = noise.definition, weights.shape[1]
    is_sampled = definition.is_costly and k > _ALL_PATCHES
    if not (is_sampled or definition.rounding):
        return definition.times(weights, slice(None)), 0.0
    patches = _sample(weights) if is_sampled else slice(None)
    products = noise.form.times(weights)
    gap = np.abs(products[:, patches] - definition.times(weights, patches))
    deviation = np.sqrt(definition.variance)
    largest_possible = deviation[patches] * (weights @ deviation)[:, None]
    if not (gap <= definition.rounding + TOLERANCE / 100 * largest_possible).all():
        raise ConvergenceError(
            f"the solver stores this noise in the form '{noise.form.name}', but its covariances "
            f"then differ from direct sums over the input by {gap.max():.1e}, so no answer could "
            "be verified"
        )
    # Between the sampled patches, only the bound on each entry's rounding is known. A shortfall
    # compares one patch's covariance with the mean covariance, and both can be off.
    return products, 2 * float(max(gap.max(), definition.rounding if is_sampled else 0.0))


def _sample(weights: Array) -> Array:
    """Return a sample of patches: the first, the last, the most used and some scattered ones."""
    k, golden = weights.shape[1], (5**0.5 - 1) / 2
    scattered = (k * (golden * np.arange(_SAMPLE - 2) % 1)).astype(int)
    return np.append(scattered, [k - 1, weights.argmax() % k])
