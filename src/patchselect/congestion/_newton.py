"""Newton's method on the true suitabilities, once the habitats that each species uses are known."""

import numpy as np

from patchselect.congestion._game import Game
from patchselect.congestion._suitability import Function
from patchselect.core.arguments import Array

_MAX_STEPS = 8


def finish(function: Function, game: Game, abundance: Array, widths: Array) -> Array:
    """Equalise each species' suitability over the habitats that it uses, while steps shrink.

    Slopes are measured over no more than `widths`, within which the answer is thought to lie.
    """
    last_change = np.inf
    for _ in range(_MAX_STEPS):
        with np.errstate(all="ignore"):
            step = _step(function, game, abundance, widths)
        congestion = game.congestion(abundance)
        occupied = congestion > 0
        change = np.abs(game.congestion(step)[occupied] / congestion[occupied]).max()
        moved = np.maximum(abundance + step, 0.0)
        if not (change < last_change and moved.any(axis=1).all()):
            break
        abundance, last_change = game.filled(moved), change
        if change < 1e-15:
            break
    return abundance


def _step(function: Function, game: Game, abundance: Array, widths: Array) -> Array:
    """Return the change of abundance that solves the linearised Eq. 1, or NaN if none does."""
    rows, columns = np.nonzero(abundance)
    edges, s = len(rows), len(abundance)
    congestion = game.congestion(abundance)
    reach = np.minimum(1e-4 * congestion, widths)
    values = function(congestion)[rows, columns]
    fall = (function(congestion - reach) - function(congestion + reach))[rows, columns]
    # Each edge's unknown is the relative change that it makes to its habitat's congestion, and
    # each species' suitability is measured relative to one habitat, in units of its steepest slope.
    slope = fall * (congestion / (2 * reach))[columns]
    steepest, base = np.zeros(s), np.zeros(s)
    np.maximum.at(steepest, rows, slope)
    base[rows] = values
    unit = np.where(steepest > 0, steepest, 1.0)[rows]
    individuals = congestion[columns] / game.weight[rows, columns]

    system = np.zeros((edges + s, edges + s))
    system[:edges, :edges] = np.equal.outer(columns, columns) * (slope / unit)[:, None]
    system[np.arange(edges), edges + rows] = 1
    system[edges + rows, np.arange(edges)] = individuals / game.population[rows]
    missing = 1 - abundance.sum(axis=1) / game.population
    step = np.zeros(abundance.shape)
    try:
        solution = np.linalg.solve(system, np.append((values - base[rows]) / unit, missing))
    except np.linalg.LinAlgError:
        return np.full(abundance.shape, np.nan)
    step[rows, columns] = solution[:edges] * individuals
    return step
