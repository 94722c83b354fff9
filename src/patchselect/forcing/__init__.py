"""Open communities whose parameters vary periodically.

This follows Holt and Barfield (2003), and uses their equation numbers.
"""

from patchselect.forcing.averages import Averages, Trajectory, time_average, trajectory
from patchselect.forcing.models import ApparentCompetition, Competition, SubsidisedPredator
from patchselect.forcing.slow import moving_equilibrium, slow_average, taylor_average

__all__ = [
    "ApparentCompetition",
    "Averages",
    "Competition",
    "SubsidisedPredator",
    "Trajectory",
    "moving_equilibrium",
    "slow_average",
    "taylor_average",
    "time_average",
    "trajectory",
]
