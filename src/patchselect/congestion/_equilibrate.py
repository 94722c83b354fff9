"""Solves Eq. 1 for any decreasing suitabilities, by refining piecewise-linear approximations.

Each round pivots on the approximations, finishes by Newton's method and tests the result.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from patchselect.congestion import _newton, _path
from patchselect.congestion._game import Game, Polylines
from patchselect.congestion._samples import MIN_SHARE, Samples
from patchselect.congestion._suitability import Function, Linear
from patchselect.congestion._verify import Bands, too_flat
from patchselect.core import limits
from patchselect.core.arguments import Array, first
from patchselect.core.errors import ConvergenceError, InputError

TOLERANCE = 1e-11  # relative to each habitat's congestion
NOISY_TOLERANCE = 1e-7  # the fallback, for functions whose rounding error is larger than that
_REFINEMENTS = 45


class Equilibrium(NamedTuple):
    """A distribution that satisfies Eq. 1."""

    abundance: Array
    best: Array  # [species, habitat]: where each species is, or would do equally well
    resolved: bool  # whether the computed suitabilities fall enough to determine the congestion


def equilibrate(function: Function, game: Game) -> Equilibrium:
    """Return an equilibrium on the game's allowed pairs."""
    limits.require_at_most("species + habitats", sum(game.weight.shape), limits.CONGESTION_SIZE)
    present = game.population > 0
    abundance, best = np.zeros(game.weight.shape), np.zeros(game.weight.shape, bool)
    if not present.any():
        return Equilibrium(abundance, best, True)
    game = Game(*(np.ascontiguousarray(part[present]) for part in game))
    suitability: Function
    if isinstance(function, Linear):
        intercept = function.intercept[present]  # a common offset would only lose precision
        suitability = Linear(intercept - intercept.max(axis=1)[:, None], function.slope[present])
    else:
        suitability = lambda congestion: function(congestion)[present]  # noqa: E731
    found, bands = _search(suitability, game, np.flatnonzero(present))
    abundance[present], best[present] = found, bands.best(found > 0, game.allowed)
    flat = too_flat(suitability, game.congestion(found), best[present])
    return Equilibrium(abundance, best, not flat)


def _search(function: Function, game: Game, species: Array) -> tuple[Array, Bands]:
    """Return the first candidate that passes the test. `species` numbers them in messages."""
    most = game.congestion(game.population[:, None] * game.allowed)
    rng = np.random.default_rng(0)
    if isinstance(function, Linear):
        rough = _path.follow(_straight_lines(function, most, rng), game)
        for abundance in _candidates(function, game, rough, most):
            straight = Bands.around(function, game.congestion(abundance), TOLERANCE)
            if straight.satisfied(abundance > 0, game.allowed):
                return abundance, straight

    samples, tried, congestion = Samples(function, most), [], most / len(most)
    for _ in range(_REFINEMENTS):
        rough = _path.follow(samples.ranked(rng), game)
        if rough is None:
            continue  # with another jitter
        congestion = game.congestion(np.maximum(rough, 0))
        for abundance in _candidates(function, game, rough, samples.widths(congestion)):
            if bands := _test(function, game, samples, abundance, TOLERANCE):
                return abundance, bands
            tried.append(abundance)
        samples.refine(congestion)
    for abundance in reversed(tried):
        if bands := _test(function, game, samples, abundance, NOISY_TOLERANCE):
            return abundance, bands
    raise _failure(function, game, congestion, species)


def _straight_lines(function: Linear, most: Array, rng: np.random.Generator) -> Polylines:
    """Return linear suitabilities as polylines, with a tiny random shift that breaks ties."""
    drop = function.slope * most
    start = function.intercept + 1e-10 * drop.min(axis=1)[:, None] * rng.random(drop.shape)
    knots = np.column_stack([0 * most, most]).ravel()
    values = np.stack([start, start - drop], axis=2).reshape(len(drop), -1)
    return Polylines(knots, values, np.arange(0, len(knots) + 1, 2))


def _candidates(
    function: Function, game: Game, rough: Array | None, widths: Array
) -> Iterator[Array]:
    """Yield answers near the end of a path, the most exact first."""
    if rough is None or not (rough > 0).any(axis=1).all():
        return
    rough = game.filled(np.maximum(rough, 0))
    finished = _newton.finish(function, game, rough, widths)
    traces = (finished > 0) & (finished < 1e-13 * game.population[:, None])
    if traces.any():  # they may be zeros with rounding error
        yield game.filled(np.where(traces, 0.0, finished))
    yield finished
    yield rough  # at a kink or on a plateau, Newton's method can do harm


def _test(
    function: Function, game: Game, samples: Samples, abundance: Array, tolerance: float
) -> Bands | None:
    """Return the bands around an answer if it satisfies Eq. 1 within them."""
    congestion = game.congestion(abundance)
    bands = Bands.around(function, congestion, tolerance)
    for i, j in np.argwhere(np.isnan(bands.low)):
        bands.low[i, j] = samples.last_known(i, j, congestion[j])
    # A habitat whose true congestion is too small for a float is accepted at the smallest value
    # that is sampled.
    underflows = (congestion > 0) & (congestion <= 2 * MIN_SHARE * samples.most)
    bands.high[:, underflows] = np.fmin(function(0 * congestion), 1e308)[:, underflows]
    bands.low[:, underflows] = function(2 * MIN_SHARE * samples.most)[:, underflows]
    return bands if bands.satisfied(abundance > 0, game.allowed) else None


def _failure(function: Function, game: Game, congestion: Array, species: Array) -> Exception:
    """Return an error that explains the failure at the last congestion tried."""
    for nearby in (congestion, congestion * (1 + NOISY_TOLERANCE)):
        values = function(nearby)
        missing = game.allowed & ~np.isfinite(values) & (nearby > 0)
        if missing.any():
            i, j = first(missing)
            return InputError(
                f"suitability[{species[i]}][{j}] is {values[i, j]} at congestion {nearby[j]:g}, "
                "where the answer needs its value. Any increasing function of a species' "
                "suitabilities, such as their logarithm, gives the same distribution"
            )
    return ConvergenceError(
        "no ideal free distribution could be verified. None may exist if a suitability is "
        "not continuous, and none can be found if its rounding error is larger than its decline"
    )
