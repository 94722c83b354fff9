"""The parameters of Figure 1."""

from patchselect.audit.parameters import ours
from patchselect.files.schema import NonNegative

from ..parameters import HardSink


class Fig1(HardSink):
    """Figure 1: coexistence through a hard sink."""

    lower_sigma: NonNegative = ours(
        0.3, "noise in a calmer environment to compare with, sigma", [0.2]
    )
