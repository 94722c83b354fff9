"""The parameters of Figure 1."""

from patchselect.audit.parameters import Panels, Patches, ours, paper
from patchselect.files.schema import Positive

from ..parameters import BirthGradient


class Fig1(BirthGradient):
    """Figure 1: sinks are used when fluctuations are independent."""

    patches: Patches = paper(30, "number of patches")
    variance: Panels[Positive] = ours([1, 16], "one row of panels each", [[0.5, 4], [2, 30]])
    replicator_time: Positive = paper(1000, "for which Eq. 7 is followed, as a cross-check")
