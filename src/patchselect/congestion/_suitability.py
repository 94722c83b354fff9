"""How suitability falls with crowding."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from patchselect.core._labels import Labels
from patchselect.core.arguments import Array, first
from patchselect.core.errors import InputError

# Maps the congestion of each habitat to suitability[species, habitat].
Function = Callable[[Array], Array]

PAIRS = ("species", "habitats")
_NEAR_ZERO = (1.0, 1e-9, 1e-30, 1e-100, 1e-300)


class Linear:
    """Suitability that falls in a straight line: ``intercept - slope * congestion``.

    Suitability is how well an individual does in a habitat, and congestion is the total density of
    all the competitors there.

    Parameters
    ----------
    intercept
        The suitability of each empty habitat, as ``[species, habitat]``.
    slope
        How far suitability falls per unit of congestion. Give one positive number, or one for each
        species in each habitat.

    Examples
    --------
    >>> Linear([[10, 6]], slope=2)(np.array([3, 1]))
    array([[4., 4.]])

    References
    ----------
    Milchtaich (1995), Congestion models of competition, section A.
    """

    def __init__(self, intercept: ArrayLike, slope: ArrayLike) -> None:
        self._labels = Labels()
        self.intercept = self._labels.numbers("intercept", intercept, PAIRS)
        if self.intercept.ndim != 2 or not self.intercept.size:
            raise InputError(
                f"intercept has shape {self.intercept.shape}; expected (species, habitats)"
            )
        self.slope = self._labels.numbers("slope", slope, PAIRS, self.intercept.shape, above=0)

    def __call__(self, congestion: Array) -> Array:
        return self.intercept - self.slope * congestion

    def __repr__(self) -> str:
        return "<Linear: {} species, {} habitats>".format(*self.intercept.shape)


Suitability = Linear | Sequence[Sequence[Callable[[float], float]]]


def as_function(suitability: Any, labels: Labels) -> tuple[Function, tuple[int, int]]:
    """Return one function of all habitats' congestion, and the numbers of species and habitats.

    The function returns NaN where a suitability is undefined, as when it overflows or the
    congestion is outside its domain.
    """
    if isinstance(suitability, Linear):
        intercept, slope = (
            labels.adopt("suitability", array, PAIRS, suitability._labels)
            for array in (suitability.intercept, suitability.slope)
        )
        return Linear(intercept, slope), intercept.shape
    grid = np.array(labels.align("suitability", suitability, PAIRS), dtype=object)
    if grid.ndim != 2 or not grid.size or not all(map(callable, grid.flat)):
        raise InputError("suitability must be Linear, or rows of functions as [species][habitat]")
    with np.errstate(all="ignore"):
        when_empty = np.array([[_limit_at_zero(curve) for curve in row] for row in grid], float)

    def evaluate(congestion: Array) -> Array:
        values = when_empty.copy()
        with np.errstate(all="ignore"):
            for j in np.flatnonzero(congestion > 0):
                values[:, j] = [_value(curve, congestion[j]) for curve in grid[:, j]]
        return values

    return evaluate, (grid.shape[0], grid.shape[1])


def require_falling(function: Function, reach: Array) -> None:
    """Refuse a suitability that is seen to rise at some congestion up to `reach`."""
    if isinstance(function, Linear):
        return
    points = np.outer([0.002, 0.01, 0.04, 0.1, 0.25, 0.5, 0.75, 1], reach)
    values = np.array([function(row) for row in points])
    values[~np.isfinite(values)] = np.nan
    rise = np.diff(values, axis=0)
    rising = rise > 1e-12 * np.abs(values[1:])
    if not rising.any():
        return
    # Rounding error can make a falling function rise, but then it varies just as much between
    # points that are close together.
    close = np.array([[function(row * (1 - 0.1**k)) for row in points] for k in range(3, 9)])
    scatter = np.ptp(np.where(np.isfinite(close), close, values), axis=0)
    rising &= rise > 20 * np.maximum(scatter[1:], scatter[:-1])
    if rising.any():
        point, i, j = first(rising)
        (low, high), (before, after) = points[point : point + 2, j], values[point : point + 2, i, j]
        raise InputError(
            f"suitability[{i}][{j}] must fall with congestion, but rises from {before:.10g} at "
            f"{low:g} to {after:.10g} at {high:g}"
        )


def _value(curve: Callable[[float], float], congestion: float) -> float:
    try:
        value = curve(np.float64(congestion))
    except (ArithmeticError, ValueError):  # what `math` raises where numpy gives inf or NaN
        return np.nan
    return np.nan if isinstance(value, complex) else value


def _limit_at_zero(curve: Callable[[float], float]) -> float:
    """Return a falling curve's value at zero, or the highest one nearby if it is 0 / 0 there."""
    value = _value(curve, 0.0)
    return np.fmax.reduce([_value(curve, n) for n in _NEAR_ZERO]) if np.isnan(value) else value
