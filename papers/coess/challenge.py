"""Pass the library's communities and solutions to the checks that are independent of it."""

from patchselect.community import CoESS, Community
from patchselect.core.results import Table
from patchselect.papers.coess.direct import best_mutants
from patchselect.papers.coess.landscape import Landscape


def landscape_of(community: Community) -> Landscape:
    """Return a community's coefficients as plain arrays."""
    return Landscape(community.growth, community.interaction, community.covariance)


def mutants_against(ess: CoESS) -> Table:
    """Tabulate the best mutants against a solution, recomputing its densities independently."""
    return best_mutants(landscape_of(ess.community), ess.strategy, ess.density > 0)
