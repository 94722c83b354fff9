"""The parameters of Figure 2."""

from patchselect.audit.parameters import Axis, ours, paper, span
from patchselect.files.schema import NonNegative, Positive
from patchselect.papers.schreiber.parameters import BirthGradient


class Fig2(BirthGradient):
    """Figure 2: abundance in each patch as environmental variance (A) or mortality (B) rises."""

    variance: Axis[Positive] = ours(
        span(0.1, 100, 121, "log"), "environmental variances, σ²; panel A", [span(1, 80, 80)]
    )
    deaths: Axis[NonNegative] = ours(
        span(0, 4, 101), "per-capita death rates, d; panel B", [span(1.5, 4, 51)]
    )
    width_b: Positive = paper(
        150, "width of the peak in birth rate, as a squared number of patches; panel B"
    )
    variance_b: Positive = paper(2.5, "environmental variance, σ²; panel B")
