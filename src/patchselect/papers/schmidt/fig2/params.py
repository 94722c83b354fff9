"""The parameters of Figure 2."""

from patchselect.audit.parameters import Panels, ours, paper
from patchselect.files.schema import NonNegative, Positive

from ..parameters import COMPETITION, Competition, Growth, HardSink


class Fig2(HardSink):
    """Figure 2: reversal of competitive dominance."""

    growth: Panels[Growth] = ours(
        [1.0, 1.2, 1.5], "growth rates in the source, r_A, as in Figure 1"
    )
    capacity: Positive = ours(1000, "carrying capacity of the source, K_A, as in Figure 1", [100])
    competition: Competition = paper([0.95, 1.05], COMPETITION)
    sigma: NonNegative = ours(
        0.4, "relative standard deviation of carrying capacity, sigma, as in Figure 1", [0.35, 0.5]
    )
