"""Saturated equilibria, in which the population sizes are at equilibrium too (section E).

Each species is given a total population larger than it can ever reach, and a private "unborn"
habitat for the individuals that are not alive. That habitat's suitability is the one at which the
living population neither grows nor declines. An ideal free distribution over all habitats is then a
saturated equilibrium.
"""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import ArrayLike

from patchselect.congestion._distribution import Distribution, judge_uniqueness
from patchselect.congestion._equilibrate import Equilibrium, equilibrate
from patchselect.congestion._game import Game
from patchselect.congestion._suitability import Function, Suitability, as_function, require_falling
from patchselect.congestion._verify import shortfall
from patchselect.core._labels import Labels
from patchselect.core.arguments import Array
from patchselect.core.errors import ConvergenceError, InputError

Increase = Callable[[Array, Array], Array]

_SIZE_STEPS = 100  # each multiplies or divides the population by 4, starting from 1


def stationary(
    suitability: Suitability,
    *,
    critical: ArrayLike | None = None,
    increase: Increase | None = None,
    species: Sequence[str] | None = None,
    habitats: Sequence[str] | None = None,
) -> Distribution:
    """Find the populations that neither grow nor decline, and that no absent species can invade.

    Give either `critical` or `increase`, to say how suitability sets a population's growth.

    Parameters
    ----------
    suitability
        How well each species does in each habitat, as for `ideal_free`.
    critical
        The suitability at which each species neither grows nor declines, whatever its population
        size.
    increase
        A function that takes arrays of population size and of suitability, with one entry per
        species, and returns the per-capita rates of increase. These must rise with suitability and
        fall with population size.
    species, habitats
        Names for the result. The default is the labels of any pandas arguments, or numbers from 1.

    Returns
    -------
    Distribution
        The equilibrium abundances. Its `residual` also includes the difference between each
        species' suitability and the suitability at which it neither grows nor declines.

    Examples
    --------
    >>> from patchselect.congestion import Linear
    >>> stationary(Linear([[10, 6], [4, 8]], slope=1), critical=[2, 3]).abundance
    array([[8., 0.],
           [0., 5.]])

    References
    ----------
    Milchtaich (1995), Congestion models of competition, section E.
    """
    labels = Labels(species=species, habitats=habitats)
    function, (s, h) = as_function(suitability, labels)
    if critical is not None and increase is None:
        level = labels.numbers("critical", critical, ["species"], (s,))
        ceiling = _ceiling(function, lambda _, values: values - level, s, h)
        found, values = _with_unborn(function, lambda _: level, ceiling, h)
    elif increase is not None and critical is None:
        found, values = _regulated(function, _checked(increase, labels, s), s, h)
    else:
        raise InputError("give either `critical` or `increase`")
    weight = np.ones(found.abundance.shape)
    if critical is not None:
        weight[:, h:] = 0  # population sizes can change in a trade, so the unborn totals are free
    everyone, uniqueness = judge_uniqueness(found, weight)
    if critical is not None and ((everyone > 0).sum(axis=0) > 1).any():
        uniqueness = "not unique"  # species that break even in one habitat can split it any way
    living, names = everyone[:, :h], (labels.names("species", s), labels.names("habitats", h))
    residual = shortfall(values, everyone)
    return Distribution(living, values[:, :h], living.sum(axis=0), residual, uniqueness, *names)


def _with_unborn(
    function: Function, needed: Function, ceiling: Array, h: int
) -> tuple[Equilibrium, Array]:
    """Distribute populations of size `ceiling`; also return the suitabilities, unborn last."""
    s = len(ceiling)
    require_falling(function, np.full(h, ceiling.sum()))

    def extended(congestion: Array) -> Array:
        unborn = np.diag(needed(np.maximum(ceiling - congestion[h:], 0)))
        return np.hstack([function(congestion[:h]), unborn])

    allowed = np.hstack([np.ones((s, h), bool), np.eye(s, dtype=bool)])
    found = equilibrate(extended, Game(ceiling, np.ones(allowed.shape), allowed))
    return found, np.where(allowed, extended(found.abundance.sum(axis=0)), -np.inf)


def _regulated(function: Function, increase: Increase, s: int, h: int) -> tuple[Equilibrium, Array]:
    """Solve for populations whose increase falls with their own size."""
    ceiling = _ceiling(function, increase, s, h)
    needed = _break_even(function, increase, ceiling, h)
    while True:
        found, values = _with_unborn(function, needed, ceiling, h)
        # `needed` computes the living as the ceiling minus the unborn, which loses precision if
        # they are a tiny part of it, as when competitors keep a species far below its size when
        # alone.
        living = found.abundance[:, :h].sum(axis=1)
        imprecise = (living > 1e-100) & (living < 1e-3 * ceiling)
        if not imprecise.any():
            _require_balanced(function, increase, found.abundance[:, :h])
            return found, values
        ceiling = np.where(imprecise, 4 * living + 1e-6 * ceiling, ceiling)


def _require_balanced(function: Function, increase: Increase, abundance: Array) -> None:
    """Raise unless slightly larger populations would decline and slightly smaller ones grow.

    The test uses the true functions.
    """

    def rate(change: float) -> Array:
        nearby = abundance * (1 + change)
        best = np.fmax.reduce(function(nearby.sum(axis=0)), axis=1)
        # Allow for rounding error: lower the suitability slightly for the larger populations, and
        # raise it for the smaller.
        lenient = best * (1 - 1e-14 * np.sign(change * best))
        return increase(nearby.sum(axis=1), lenient)

    unbalanced = (rate(1e-6) > 0) | (abundance.any(axis=1) & (rate(-1e-6) < 0))
    if unbalanced.any():
        raise ConvergenceError(
            f"no population could be verified at which species {unbalanced.argmax() + 1} breaks "
            "even. `increase` must be continuous, rise with suitability and fall with population "
            "size"
        )


def _checked(increase: Increase, labels: Labels, s: int) -> Increase:
    """Wrap a user's function so that it gives one float per species, and NaN on overflow."""

    def rate(population: Array, suitability: Array) -> Array:
        with np.errstate(all="ignore"):
            given = labels.align("`increase`", increase(population, suitability), ["species"])
        if np.shape(given) not in ((), (s,)):
            raise InputError(f"`increase` returned shape {np.shape(given)}; expected {(s,)}")
        return np.broadcast_to(np.asarray(given, float), s)

    return rate


def _ceiling(function: Function, increase: Increase, s: int, h: int) -> Array:
    """Return sizes at which each species declines even alone and spread over every habitat."""

    def declines(size: float) -> Array:
        best = np.fmax.reduce(function(np.full(h, size / h)), axis=1)
        return ~(increase(np.full(s, size), best) >= 0)  # NaN counts as a decline

    ceiling = np.full(s, np.inf)
    for size in 4.0 ** np.arange(_SIZE_STEPS):
        ceiling[declines(size) & np.isinf(ceiling)] = size
        if np.isfinite(ceiling).all():
            break
    else:
        raise InputError(
            f"species {np.isinf(ceiling).argmax() + 1} grows without bound: its suitability never "
            "falls far enough to stop it"
        )
    # A species that declines at a size of 1, but not when rare, needs a lower ceiling.
    viable = increase(np.zeros(s), np.fmax.reduce(function(np.zeros(h)), axis=1)) > 0
    shrinking = viable & (ceiling == 1)
    for size in 0.25 ** np.arange(1, _SIZE_STEPS):
        if not shrinking.any():
            break
        shrinking &= declines(size)
        ceiling[shrinking] = size
    # A species that cannot persist at any size uses the others' scale.
    ceiling[~viable & (ceiling == 1)] = ceiling.min()
    return 2 * ceiling


def _break_even(function: Function, increase: Increase, ceiling: Array, h: int) -> Function:
    """Invert `increase` by bisection, within the suitabilities that can occur."""
    crowdings = ceiling.sum() * np.array([0, 1e-100, 1e-12, 1e-6, 1e-3, 0.03, 0.3, 1])
    seen = np.hstack([function(np.full(h, crowding)) for crowding in crowdings])
    seen = np.clip(seen, -1e300, 1e300)
    worst, best = np.fmin.reduce(seen, axis=1), np.fmax.reduce(seen, axis=1)
    beyond = best + (best - worst)  # a species that needs more than `best` is absent
    worst[np.isnan(seen).any(axis=1)] = -1e300  # near where it is undefined, it may fall very far

    def needed(population: Array) -> Array:
        low, high = _position(worst), _position(beyond)
        while (low + 1 < high).any():
            middle = low // 2 + high // 2 + (low % 2 + high % 2) // 2  # low + high could overflow
            grows = increase(population, _float_at(middle)) > 0
            low, high = np.where(grows, low, middle), np.where(grows, middle, high)
        return _float_at(low)

    at_none, at_ceiling = needed(np.zeros(len(ceiling))), needed(ceiling)
    if (at_none > at_ceiling + 1e-12 * np.abs(at_ceiling)).any():
        raise InputError("`increase` must rise with suitability and fall with population size")
    return needed


def _position(value: Array) -> Array:
    """Number the floats in order, so that 64 bisections find any one, however small."""
    return np.abs(value).view(np.int64) * np.where(value < 0, -1, 1)


def _float_at(position: Array) -> Array:
    return np.copysign(np.abs(position).view(float), position)
