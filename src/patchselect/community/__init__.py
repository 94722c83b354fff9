"""Stochastic Lotka-Volterra communities and their coevolutionarily stable patch selection.

Equation numbers are those of Schreiber, Hening and Nguyen unless a docstring says otherwise.
"""

from patchselect.community._batch_result import CoESSBatch
from patchselect.community._coexistence import Coexistence, coexistence
from patchselect.community._model import Community
from patchselect.community._noise.noise import Noise
from patchselect.community._portfolio import Frontier, Portfolio, efficient_frontier, persistence
from patchselect.community._rates import (
    invasion_rate,
    local_growth,
    mean_density,
    stochastic_growth,
)
from patchselect.community._replicator import Evolved, replicator
from patchselect.community._result import CoESS
from patchselect.community._sde import Simulation, simulate
from patchselect.community._solve import UnstableWarning, solve, solve_batch
from patchselect.community._solver.status import Status

__all__ = [
    "CoESS",
    "CoESSBatch",
    "Coexistence",
    "Community",
    "Evolved",
    "Frontier",
    "Noise",
    "Portfolio",
    "Simulation",
    "Status",
    "UnstableWarning",
    "coexistence",
    "efficient_frontier",
    "invasion_rate",
    "local_growth",
    "mean_density",
    "persistence",
    "replicator",
    "simulate",
    "solve",
    "solve_batch",
    "stochastic_growth",
]
