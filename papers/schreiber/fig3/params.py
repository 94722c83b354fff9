"""The parameters of Figure 3."""

from patchselect.audit.parameters import Axis, Patches, ours, paper, span
from patchselect.files.schema import Positive
from patchselect.papers.schreiber.parameters import VarianceGradient


class Fig3(VarianceGradient):
    """Figure 3: abundance and growth in patches that differ only in environmental variance."""

    patches: Patches = ours(30, "number of patches, k; as in Figure 1")
    variance_width: Positive = paper(
        600, "width of the zone of low variance: σ_i² = top (1 - exp(-i^2 / width))"
    )
    birth: Axis[Positive] = ours(
        span(0.01, 5, 101, "log"), "per-capita birth rates, b", [span(0.5, 5, 46)]
    )
