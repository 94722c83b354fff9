"""Open communities whose parameters vary periodically.

This follows Holt and Barfield (2003), and uses their equation numbers.
"""

from patchselect.forcing._averages import Averages, Trajectory, time_average, trajectory
from patchselect.forcing._models import ApparentCompetition, Competition, SubsidisedPredator
from patchselect.forcing._slow import moving_equilibrium, slow_average, taylor_average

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
