"""The parameters of Figure 2."""

from patchselect.audit.parameters import Axis, ours, paper, span
from patchselect.files.schema import NonNegative, Positive

from ..parameters import BirthGradient


class Fig2(BirthGradient):
    """Figure 2: ranges under rising variance (A) or mortality (B)."""

    variance: Axis[Positive] = ours(span(0.1, 100, 121, "log"), "axis of A", [span(1, 80, 80)])
    deaths: Axis[NonNegative] = ours(span(0, 4, 101), "axis of B", [span(1.5, 4, 51)])
    width_b: Positive = paper(150, "birth_width in B")
    variance_b: Positive = paper(2.5, "variance in B")
