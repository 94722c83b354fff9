"""Two competitors in two habitats with fluctuating carrying capacities.

This follows Schmidt, Earnhardt, Brown and Holt (2000), and uses their equation numbers.
"""

from patchselect.two_habitat._boundaries import Boundary, coexistence_boundary
from patchselect.two_habitat._model import Competitors, Environment, Protocol
from patchselect.two_habitat._replicates import Replicates, find_ess, simulate

__all__ = [
    "Boundary",
    "Competitors",
    "Environment",
    "Protocol",
    "Replicates",
    "coexistence_boundary",
    "find_ess",
    "simulate",
]
