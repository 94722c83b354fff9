"""Saturated equilibria, in which population sizes have settled too (section E).

Each species gets a private "unborn" habitat that holds the rest of a population too large to be
reached. Its suitability is the one that the living need in order to break even. An ideal free
distribution over all habitats is then a saturated equilibrium.
"""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import ArrayLike

from patchselect.arguments import Array, names, numbers
from patchselect.congestion.distribution import Distribution, Uniqueness
from patchselect.congestion.equilibrate import equilibrate, shortfall
from patchselect.congestion.suitability import Function, Suitability, as_function
from patchselect.congestion.ties import spread_over_ties
from patchselect.errors import InputError

Increase = Callable[[Array, Array], Array]


def stationary(
    suitability: Suitability,
    *,
    critical: ArrayLike | None = None,
    increase: Increase | None = None,
    species: Sequence[str] | None = None,
    habitats: Sequence[str] | None = None,
) -> Distribution:
    """Find the populations that neither grow nor decline, and that no absent species can invade.

    Give one of the two forms of section E. The residual also covers the gap between each species'
    suitability and the one at which it breaks even.

    Parameters
    ----------
    critical
        The suitability at which each species breaks even, whatever its numbers.
    increase
        Maps arrays of population size and suitability, one entry a species, to per-capita
        increase. It must rise with suitability and fall with population size.

    Examples
    --------
    >>> from patchselect.congestion import Linear
    >>> stationary(Linear([[10, 6], [4, 8]], slope=1), critical=[2, 3]).abundance
    array([[8., 0.],
           [0., 5.]])
    """
    function, (s, h) = as_function(suitability)
    labels = names("species", species, s), names("habitats", habitats, h)
    if (critical is None) == (increase is None):
        raise InputError("give either `critical` or `increase`")
    if increase is None:
        level = numbers("critical", critical, (s,))  # type: ignore[arg-type]
        ceiling = _ceiling(function, lambda _, suitability: suitability - level, s, h)
        needed: Function = lambda _: level  # noqa: E731
    else:
        ceiling = _ceiling(function, increase, s, h)
        needed = _break_even(function, increase, ceiling, h)

    def extended(congestion: Array) -> Array:
        unborn = np.diag(needed(np.maximum(ceiling - congestion[h:], 0)))
        return np.hstack([function(congestion[:h]), unborn])

    allowed = np.hstack([np.ones((s, h), bool), np.eye(s, dtype=bool)])
    weight = np.ones(allowed.shape)
    everyone = equilibrate(extended, ceiling, weight, allowed)
    values = extended(everyone.sum(axis=0))
    if increase is None:
        # Population sizes can then trade too, so the unborn need not keep their numbers.
        weight[:, h:] = 0
    everyone, tied = spread_over_ties(everyone, values, weight, allowed)
    residual = float(shortfall(extended, everyone, np.ones(allowed.shape), allowed).max())
    living = everyone[:, :h]
    uniqueness: Uniqueness = "not unique" if tied else "guaranteed"
    return Distribution(living, values[:, :h], living.sum(axis=0), residual, uniqueness, *labels)


def _ceiling(function: Function, increase: Increase, s: int, h: int) -> Array:
    """Return sizes at which each species declines even alone and spread over every habitat."""
    ceiling = np.full(s, np.inf)
    for size in 4.0 ** np.arange(-10, 30):
        rate = increase(np.full(s, size), function(np.full(h, size / h)).max(axis=1))
        declines = numbers("the value of `increase`", rate, (s,)) < 0
        ceiling[declines & np.isinf(ceiling)] = 2 * size
        if np.isfinite(ceiling).all():
            return np.full(s, ceiling.max())
    raise InputError(
        f"species {np.isinf(ceiling).argmax() + 1} grows without bound: its suitability never "
        "falls far enough to stop it"
    )


def _break_even(function: Function, increase: Increase, ceiling: Array, h: int) -> Function:
    """Invert `increase` by bisection, within the suitabilities that can occur."""
    worst = function(np.full(h, ceiling.sum())).min(axis=1)
    best = function(np.zeros(h)).max(axis=1)
    best = np.where(np.isfinite(best), best, function(np.full(h, 1e-12 * ceiling[0])).max(axis=1))
    beyond = best + (best - worst)  # a species that needs more than `best` is absent

    def needed(population: Array) -> Array:
        low, high = worst, beyond
        for _ in range(200):
            middle = (low + high) / 2
            if ((middle == low) | (middle == high)).all():
                break
            grows = np.asarray(increase(population, middle)) > 0
            low, high = np.where(grows, low, middle), np.where(grows, middle, high)
        return middle

    if (needed(0 * ceiling) > needed(ceiling) + 1e-12 * (best - worst)).any():
        raise InputError("`increase` must rise with suitability and fall with population size")
    return needed
