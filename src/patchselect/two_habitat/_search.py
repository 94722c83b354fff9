"""The search for strategies that satisfy Eq. 2, run for all lanes together.

The noise is fixed within a lane, so its gradient is a deterministic function of the strategies.
"""

from collections.abc import Callable
from itertools import product
from typing import NamedTuple

import numpy as np

from patchselect.core.arguments import Array
from patchselect.two_habitat._lanes import Lanes

STRIDE = 0.04  # short, so that the walk stops at the nearest ESS
TOLERANCE = 1e-4
_FREE_ROUNDS, _DAMPED_ROUNDS = 20, 10


class Search(NamedTuple):
    """Where each lane's search ended, and whether it converged."""

    strategy: Array  # [species, lane]
    jagged: Array  # whether the species' alternating moves cycled
    unresolved: Array  # whether the search also stopped without finding an ESS


def bracketed_root(
    function: Callable[[Array, Array], Array],
    a: Array,
    fa: Array,
    b: Array,
    fb: Array,
    tolerance: float = TOLERANCE,
) -> Array:
    """Find each lane's root between a and b, where `function` is fa and fb, by the Illinois method.

    `function` takes the indices of some lanes, and a point for each.
    """
    a, fa, b, fb = (np.array(ends, float) for ends in (a, fa, b, fb))
    live = np.flatnonzero((np.abs(b - a) > tolerance) & (fb != 0))
    for turn in range(120):
        if not live.size:
            break
        width = a[live] - b[live]
        # Bisect now and then, which bounds the work on a jagged function. A minimum step carries
        # the point across the root, so that the bracket closes from its far side too.
        bisecting = turn > 5 and turn % 2 == 1
        fraction = 0.5 if bisecting else fb[live] / (fb[live] - fa[live])
        least = 0.5 * tolerance / np.abs(width)
        point = b[live] + width * np.clip(fraction, least, 1 - least)
        value = function(live, point)
        crossed = (value > 0) != (fb[live] > 0)
        a[live] = np.where(crossed, b[live], a[live])
        fa[live] = np.where(crossed, fb[live], fa[live] / 2)
        b[live], fb[live] = point, value
        live = live[(np.abs(point - a[live]) > tolerance) & (value != 0)]
    return b


def climb(lanes: Lanes, strategy: Array, species: int) -> Array:
    """Walk one species uphill on Eq. 2 to the first sign change or the end of its range."""

    def gradient(chosen: Array, share: Array) -> Array:
        trial = strategy[:, chosen]
        trial[species] = share
        return lanes[chosen].run(trial, gradient_only=True).gradient[species]

    here = strategy[species].copy()
    slope = gradient(np.arange(len(lanes)), here)
    uphill = np.where(np.abs(slope) > 1e-13, np.sign(slope), 0.0)
    behind, slope_behind = here.copy(), slope.copy()
    while True:
        ahead = np.clip(here + STRIDE * uphill, 0.0, 1.0)
        walking = np.flatnonzero((slope * uphill > 0) & (ahead != here))
        if not walking.size:
            break
        behind[walking], slope_behind[walking] = here[walking], slope[walking]
        here[walking], slope[walking] = ahead[walking], gradient(walking, ahead[walking])
    at_end = slope * uphill >= 0
    return bracketed_root(gradient, np.where(at_end, here, behind), slope_behind, here, slope)


def joint_ess(lanes: Lanes, start: Array) -> Search:
    """Let the species climb in turn until neither moves.

    In short, noisy runs the gradient can be so jagged that the moves cycle. Such lanes take smaller
    and smaller moves, and are left unresolved unless selection points inward within `STRIDE` on
    both sides.
    """
    strategy, live = start.copy(), np.arange(len(lanes))
    jagged, unresolved = np.zeros((2, len(lanes)), bool)
    for turn in range(2 * (_FREE_ROUNDS + _DAMPED_ROUNDS)):
        rounds_done, species = divmod(turn, 2)
        damped_for = rounds_done - _FREE_ROUNDS + 1
        goal = climb(lanes[live], strategy[:, live], species)
        move = goal - strategy[species, live]
        if damped_for > 0:
            jagged[live] = True
            goal = goal - move * (1 - 1 / (1 + damped_for))  # half the move, then a third, ...
        strategy[species, live] = goal
        if turn > 0:  # the second species must have its turn, even if the first has not moved
            live = live[np.abs(move) > 2 * TOLERANCE]
        if not live.size:
            return Search(strategy, jagged, unresolved)
    unresolved[live] = ~_selection_points_inward(lanes[live], strategy[:, live])
    return Search(strategy, jagged, unresolved)


def _selection_points_inward(lanes: Lanes, strategy: Array) -> Array:
    """Return the lanes where selection on both species points inward within `STRIDE` each way."""
    inward = np.zeros((2, 2, len(lanes)), bool)  # by species, and side
    for species, end, reach in product((0, 1), (0, 1), np.linspace(STRIDE / 8, STRIDE, 8)):
        trial = strategy.copy()
        side = 1 if end == 1 else -1
        trial[species] = np.clip(trial[species] + side * reach, 0.0, 1.0)
        slope = lanes.run(trial, gradient_only=True).gradient[species]
        inward[species, end] |= (side * slope <= 0) | (trial[species] == end)
    return np.asarray(inward.all(axis=(0, 1)))
