"""The parameters of Figure 4."""

from patchselect.audit.parameters import Axis, ours, paper, span
from patchselect.files.schema import Fraction, Number, Positive
from patchselect.papers.schreiber.parameters import BirthGradient


class Fig4(BirthGradient):
    """Figure 4: abundance in each patch as the correlation between patches rises."""

    capacity: Positive = paper(100, "carrying capacity of a patch, K")
    birth_centre: Number = paper(
        15, "position along the row of patches at which the birth rate peaks"
    )
    birth_width: Positive = paper(
        75, "width of the peak in birth rate, as a squared number of patches"
    )
    variance: Positive = paper(2.1, "environmental variance in every patch, σ²")
    correlation: Axis[Fraction] = ours(
        span(0, 1, 101), "correlations between the fluctuations of any two patches, ρ"
    )
    synchronous_variance: Axis[Positive] = ours(
        [0.5, 1, 2, 3, 4],
        "environmental variances at which the checks compare range sizes and shares, σ²",
        [[0.1, 0.2, 0.3]],
    )
    strong_correlation: Fraction = ours(0.9, "correlation that those checks take as high, ρ", [0.7])
