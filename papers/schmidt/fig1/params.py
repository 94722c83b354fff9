"""The parameters of Figure 1."""

from patchselect.audit.parameters import ours
from patchselect.files.schema import NonNegative
from patchselect.papers.schmidt.parameters import HardSink


class Fig1(HardSink):
    """Figure 1: the death rates in a sink at which a weaker competitor coexists with a stronger."""

    lower_sigma: NonNegative = ours(
        0.3, "variation of carrying capacity in a calmer environment to compare with, sigma", [0.2]
    )
