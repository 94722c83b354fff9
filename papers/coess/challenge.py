"""Handing the library's communities and solutions to the checks that do not use it."""

from patchselect.community import CoESS, Community
from patchselect.core.results import Table
from patchselect.papers.coess.direct import best_mutants
from patchselect.papers.coess.landscape import Landscape


def landscape_of(community: Community) -> Landscape:
    """Return a community's coefficients as bare arrays."""
    return Landscape(community.growth, community.interaction, community.covariance)


def challenge(ess: CoESS) -> Table:
    """Tabulate the best mutants against a solution. Its densities are not taken on trust."""
    return best_mutants(landscape_of(ess.community), ess.strategy, ess.density > 0)
