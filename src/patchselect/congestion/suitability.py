"""How suitability falls with crowding, and its piecewise-linear approximation."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from patchselect.arguments import Array, first, numbers
from patchselect.errors import InputError

# Maps the congestion of each habitat to suitability[species, habitat].
Function = Callable[[Array], Array]


class Linear:
    """Suitability ``intercept[i, j] - slope[i, j] * congestion[j]``, solved exactly."""

    def __init__(self, intercept: ArrayLike, slope: ArrayLike) -> None:
        self.intercept = numbers("intercept", intercept)
        if self.intercept.ndim != 2 or not self.intercept.size:
            raise InputError(
                f"intercept has shape {self.intercept.shape}; expected (species, habitats)"
            )
        self.slope = numbers("slope", slope, self.intercept.shape, above=0)

    def __call__(self, congestion: Array) -> Array:
        return self.intercept - self.slope * congestion

    def __repr__(self) -> str:
        return "<Linear: {} species, {} habitats>".format(*self.intercept.shape)


Suitability = Linear | Sequence[Sequence[Callable[[float], float]]]


def as_function(suitability: Any) -> tuple[Function, tuple[int, int]]:
    """Return one function of all habitats' congestion, and the numbers of species and habitats."""
    if isinstance(suitability, Linear):
        return suitability, (len(suitability.intercept), suitability.intercept.shape[1])
    grid = np.array(suitability, dtype=object)
    if grid.ndim != 2 or not grid.size or not all(map(callable, grid.flat)):
        raise InputError("suitability must be Linear, or rows of functions as [species][habitat]")

    def evaluate(congestion: Array) -> Array:
        with np.errstate(divide="ignore"):  # as in 1 / n, which may be infinite at 0
            rows = [[f(n) for f, n in zip(row, congestion, strict=True)] for row in grid]
        values = np.array(rows, float)
        invalid = ~np.isfinite(values) & ~((values == np.inf) & (congestion == 0))
        if invalid.any():
            i, j = first(invalid)
            raise InputError(
                f"suitability[{i}][{j}] is {values[i, j]} at congestion {congestion[j]:g}"
            )
        return values

    return evaluate, (grid.shape[0], grid.shape[1])


class Polylines:
    """For each habitat, every species' suitability joined by straight lines between knots."""

    def __init__(self, function: Function, knots: Array) -> None:
        self._function = function
        self.knots: list[Array] = [np.empty(0)] * knots.shape[1]
        self.values: list[Array] = []
        self.add(knots)

    def add(self, knots: Array) -> None:
        """Evaluate the function at more knots, given as (knots, habitats)."""
        values = np.array([self._function(row) for row in knots])
        self.values = self.values or [np.empty((0, values.shape[1]))] * knots.shape[1]
        for j in range(knots.shape[1]):
            finite = np.isfinite(values[..., j]).all(axis=1)
            at = np.append(self.knots[j], knots[finite, j])
            order = np.argsort(at, kind="stable")
            # Knots too close together would give a slope made of rounding error.
            order = order[np.diff(at[order], prepend=-1.0) > 1e-9 * at[order]]
            self.knots[j] = at[order]
            self.values[j] = np.vstack([self.values[j], values[finite, :, j]])[order]
            rising = np.diff(self.values[j], axis=0) > 1e-12 * np.abs(self.values[j][1:])
            if rising.any():
                knot, i = first(rising)
                raise InputError(
                    f"suitability[{i}][{j}] must fall with congestion, but rises between "
                    f"{self.knots[j][knot]:g} and {self.knots[j][knot + 1]:g}"
                )

    def refine(self, congestion: Array) -> None:
        """Add a knot at each habitat's congestion, and one part of the way to each neighbour."""
        new = []
        for at, centre in zip(self.knots, congestion, strict=True):
            if centre == 0 < at[0]:  # suitability is infinite at zero: come closer to it
                centre = at[0] / 8
            below = at[at < centre * (1 - 1e-9)].max(initial=0.0)
            above = at[at > centre * (1 + 1e-9)].min(initial=max(at[-1], centre))
            new.append([centre + (knot - centre) / 12 for knot in (below, centre, above)])
        self.add(np.array(new).T)

    def piece(self, habitat: int, index: int) -> tuple[Array, Array, float, float]:
        """Return intercepts, slopes and the range of one piece. The outer ones run on for ever."""
        at, values = self.knots[habitat], self.values[habitat]
        slope = np.maximum(values[index] - values[index + 1], 0) / (at[index + 1] - at[index])
        low = at[index] if index else -np.inf
        high = at[index + 1] if index + 2 < len(at) else np.inf
        return values[index] + slope * at[index], slope, low, high
