"""The parameters of Figure 1."""

from patchselect.audit.parameters import Panels, Patches, ours, paper
from patchselect.files.schema import Positive
from patchselect.papers.schreiber.parameters import BirthGradient


class Fig1(BirthGradient):
    """Figure 1: abundance and growth in sources and sinks that fluctuate independently."""

    patches: Patches = paper(30, "number of patches, k")
    variance: Panels[Positive] = ours(
        [1, 4, 16], "environmental variances, σ²; one row of panels each", [[0.5, 4], [2, 30]]
    )
    replicator_time: Positive = paper(
        1000, "time for which patch choice evolves, as a check on the solver", numerical=True
    )
