"""The parameters of Figure 2."""

from patchselect.audit.parameters import Panels, ours, paper
from patchselect.files.schema import NonNegative, Positive
from patchselect.papers.schmidt.parameters import COMPETITION, NOISE, Competition, Growth, HardSink


class Fig2(HardSink):
    """Figure 2: the death rates in a sink at which a slightly weaker competitor wins."""

    growth: Panels[Growth] = ours(
        [1.0, 1.2, 1.5], "intrinsic growth rates in the source, r_A; as in Figure 1"
    )
    capacity: Positive = ours(
        1000, "mean carrying capacity of the source, K_A; as in Figure 1", [100]
    )
    competition: Competition = paper([0.95, 1.05], COMPETITION)
    sigma: NonNegative = ours(0.4, f"{NOISE}; as in Figure 1", [0.35, 0.5])
