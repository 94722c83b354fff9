"""The parameters of Figure 1."""

from patchselect.audit.parameters import Panels, Patches, ours, paper
from patchselect.files.schema import Positive

from ..parameters import BirthGradient


class Fig1(BirthGradient):
    """Figure 1: sinks are used when fluctuations are independent."""

    patches: Patches = paper(30, "number of patches")
    variance: Panels[Positive] = ours(
        [1, 4, 16], "environmental variance σ², one for each row of panels", [[0.5, 4], [2, 30]]
    )
    replicator_time: Positive = paper(1000, "time for which strategies evolve by Eq. 7")
