"""Eq. 1 for any decreasing suitabilities: solve on polylines, refine them there, and repeat."""

import numpy as np

from patchselect import limits
from patchselect.arguments import Array
from patchselect.congestion import path
from patchselect.congestion.suitability import Function, Linear, Polylines
from patchselect.errors import ConvergenceError

TOLERANCE = 1e-11  # of a species' scale of suitability
_REFINEMENTS = 60


def equilibrate(function: Function, population: Array, weight: Array, allowed: Array) -> Array:
    """Return an abundance[species, habitat] that satisfies Eq. 1 on the `allowed` pairs."""
    limits.require_at_most("species + habitats", sum(weight.shape), limits.CONGESTION_SIZE)
    abundance, present = np.zeros(weight.shape), population > 0
    if not present.any():
        return abundance
    population, weight, allowed = population[present], weight[present], allowed[present]

    def suitability(congestion: Array) -> Array:
        return function(congestion)[present]

    most = np.maximum(population @ (weight * allowed), 1e-300)
    fractions = [0, 1] if isinstance(function, Linear) else [0, 0.5 / (len(most) + 1), 1]
    lines = Polylines(suitability, np.outer(fractions, most))
    error = np.inf
    for _ in range(_REFINEMENTS):
        congestion = None
        for nudge in (1e-9, 1e-13, 1e-6):
            found = path.follow(lines, population, weight, allowed, nudge)
            if found is None or not np.allclose(found.sum(axis=1), population, 1e-11, 0):
                continue
            congestion = (weight * found).sum(axis=0)
            error = (shortfall(suitability, found, weight, allowed) / _scale(lines, found)).max()
            if error <= TOLERANCE:
                abundance[present] = found
                return abundance
            if error > 1e-7:  # too large to be the nudge's doing
                break
        if congestion is None:
            break
        lines.refine(congestion)
    raise ConvergenceError(
        f"no ideal free distribution was verified (relative residual {error:.1e}); check that "
        "every suitability is continuous and strictly decreasing"
    )


def shortfall(function: Function, abundance: Array, weight: Array, allowed: Array) -> Array:
    """Return how far each species' worst occupied habitat falls below its best habitat (Eq. 1)."""
    values = function((weight * abundance).sum(axis=0))
    best = np.where(allowed, values, -np.inf).max(axis=1, keepdims=True)
    return np.subtract(best, values, out=np.zeros(values.shape), where=abundance > 0).max(axis=1)


def _scale(lines: Polylines, abundance: Array) -> Array:
    """Return each species' typical size of suitability, from the knots of its own habitats."""
    sizes = np.array([np.median(np.abs(values), axis=0) for values in lines.values]).T
    ends = np.array([np.abs(values[-1]) for values in lines.values]).T
    return np.where(abundance > 0, np.maximum(sizes, ends), 0).max(axis=1) + 1e-300
