"""Ideal free distributions of competitors that crowd each other in habitats.

This follows Milchtaich, Congestion models of competition, and uses its equation numbers and
sections.
"""

from patchselect.congestion._distribution import Distribution, ideal_free, parker_sutherland
from patchselect.congestion._graph import HabitatGraph
from patchselect.congestion._stability import (
    community_matrix,
    is_stable,
    lawlor_maynard_smith,
    leading_eigenvalue,
)
from patchselect.congestion._stationary import stationary
from patchselect.congestion._suitability import Linear

__all__ = [
    "Distribution",
    "HabitatGraph",
    "Linear",
    "community_matrix",
    "ideal_free",
    "is_stable",
    "lawlor_maynard_smith",
    "leading_eigenvalue",
    "parker_sutherland",
    "stationary",
]
