"""The random communities and strategies that are simulated."""

import numpy as np

from patchselect.community import CoESS, solve
from patchselect.core.arguments import Array
from patchselect.core.errors import ConvergenceError
from patchselect.papers.coess.challenge import landscape_of
from patchselect.papers.coess.direct import weakest_invasion
from patchselect.papers.coess.landscape import Landscape
from patchselect.papers.coess.random_communities import random_community

PATCHES = 4
_TRIES = 2000
_MIN_RATE = 0.1  # an invasion rate nearer to zero would need a longer run to show its sign


def thriving_community(rng: np.random.Generator, kind: str) -> CoESS:
    """Draw until every species is far from extinction, so that time averages converge quickly."""
    for _ in range(_TRIES):
        ess = solve(random_community(rng, kind, PATCHES, spread=0.6))
        crowding = -ess.community.interaction[0, 0].mean()
        if (ess.density * crowding > 0.4).all():
            return ess
    raise ConvergenceError(f"no thriving community of the kind {kind!r} was drawn")


def coexisting_strategy(rng: np.random.Generator, kind: str) -> tuple[CoESS, Array]:
    """Draw a community, and strategies near its coESS that only some mutants can invade."""
    for _ in range(_TRIES):
        ess = thriving_community(rng, kind)
        strategy = 0.6 * ess.strategy + 0.4 * rng.dirichlet(np.ones(PATCHES), len(ess.density))
        if kind == "alone" or weakest_invasion(landscape_of(ess.community), strategy) > _MIN_RATE:
            return ess, strategy
    raise ConvergenceError(f"no coexisting strategies were drawn for the kind {kind!r}")


def pair_for_invasion_test(
    rng: np.random.Generator, kind: str, passes: bool
) -> tuple[Landscape, Array]:
    """Draw two species with arbitrary strategies that clearly pass Eq. 22, or clearly fail it."""
    for _ in range(_TRIES):
        land = landscape_of(random_community(rng, kind, PATCHES, spread=0.6))
        strategy = rng.dirichlet(np.full(PATCHES, 0.5), 2)
        rate = weakest_invasion(land, strategy)
        if abs(rate) > _MIN_RATE and (rate > 0) == passes:
            return land, strategy
    raise ConvergenceError(f"no clear case of Eq. 22 was drawn for the kind {kind!r}")
