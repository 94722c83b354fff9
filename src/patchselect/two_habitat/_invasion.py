"""Invasion rates, measured against a resident that has reached its attractor.

A resident that grows slowly, or starts far from its carrying capacity, may not have reached its
attractor when the burn-in ends. Such a resident is started instead at the density to which it
returns after a whole run with the same noise.
"""

from typing import NamedTuple

import numpy as np

from patchselect.core.arguments import Array
from patchselect.two_habitat._lanes import Lanes
from patchselect.two_habitat._search import bracketed_root

_LOG_RANGE = 200.0  # the attractor is sought among log densities within this distance of 0
_NUDGE = 1e-8


class Invasion(NamedTuple):
    """Each lane's invasion rate, and how much it depends on the resident's starting density."""

    rate: Array
    doubt: Array


def invade(lanes: Lanes, strategy: Array, invader: int) -> Invasion:
    """Return a rare species' mean log fitness, with its competitor alone and on its attractor."""
    one, other = settled(lanes.without(invader), strategy, 1 - invader)
    rate = one.run(strategy).growth[invader]
    doubt = np.zeros(len(lanes))
    differ = np.flatnonzero((one.start_density != other.start_density).any(axis=0))
    if differ.size:
        again = other[differ].run(strategy[:, differ]).growth[invader]
        rate[differ], doubt[differ] = (rate[differ] + again) / 2, np.abs(rate[differ] - again)
    never_settles = np.isnan(one.start_density).any(axis=0)
    return Invasion(np.where(never_settles, np.nan, rate), doubt)


def settled(alone: Lanes, strategy: Array, resident: int) -> tuple[Lanes, Lanes]:
    """Return the lanes twice, with the lone resident starting on either side of its attractor.

    A resident that converges within the burn-in keeps its starting density. One that cannot persist
    starts at zero, and one that never stops growing starts at NaN.
    """
    starts = np.tile(alone.start_density[resident], (2, 1))
    slow = np.flatnonzero((starts[0] > 0) & ~_forgets_start(alone, strategy, resident))
    if slow.size:
        starts[:, slow] = _around_attractor(alone[slow], strategy[:, slow], resident)
    return alone.starting_at(resident, starts[0]), alone.starting_at(resident, starts[1])


def _forgets_start(alone: Lanes, strategy: Array, resident: int) -> Array:
    """Return the lanes in which halving the starting density has no effect after the burn-in."""
    generations = alone.protocol.burn_in
    if not generations:
        return np.zeros(len(alone), bool)
    usual = alone.from_the_start(generations)
    halved = usual.starting_at(resident, usual.start_density[resident] / 2)
    rates = [each.run(strategy).growth[resident] for each in (usual, halved)]
    # If the runs have converged, the one from half the density has grown by an extra factor of 2.
    return np.abs((rates[1] - rates[0]) * generations - np.log(2)) < 1e-9


def _around_attractor(alone: Lanes, strategy: Array, resident: int) -> Array:
    """Return two starting densities per lane, around the one to which a whole run returns."""
    whole, every = alone.from_the_start(alone.protocol.generations), np.arange(len(alone))

    def gain(chosen: Array, log_start: Array) -> Array:
        """The change in log density over a whole run."""
        run = whole[chosen].starting_at(resident, np.exp(log_start)).run(strategy[:, chosen])
        return run.growth[resident] * whole.protocol.generations

    low, high = np.full(len(alone), -_LOG_RANGE), np.full(len(alone), _LOG_RANGE)
    at_low, at_high = gain(every, low), gain(every, high)
    bracketed = (at_low > 0) & (at_high < 0)
    returns = bracketed_root(gain, np.where(bracketed, low, high), at_low, high, at_high, 1e-11)
    # That density may be an unstable equilibrium, as in cycles and chaos. A small perturbation and
    # one more run move the resident away from it, to a different place on the attractor in each
    # replicate.
    nudge = _NUDGE * (1 + np.sin(alone.stream % alone.protocol.replicates) / 2)
    above = returns + nudge + gain(every, returns + nudge)
    repels = np.abs(above - returns) > nudge
    below = returns - np.where(repels, 0.5, nudge)
    below += gain(every, below)
    unsettled = np.where(at_low > 0, np.nan, 0.0)
    return np.where(bracketed, np.exp([above, below]), unsettled)
