"""The parameters of Figure 4."""

from typing import Annotated

from pydantic import Field

from patchselect.audit.parameters import Axis, Panels, Patches, Section, ours, paper, span
from patchselect.files.schema import NonNegative, Number, Positive

EvenPatches = Annotated[Patches, Field(multiple_of=2)]


class Fig4(Section):
    """Figure 4: overlap and density of two competitors, each superior in half of the patches."""

    high_growth: Positive = paper(1, "growth rate where a species is superior, r with a bar above")
    low_growth: Number = paper(
        0.9, "growth rate where a species is inferior, r with a bar below; panels A and B"
    )
    variance: Positive = paper(1, "environmental variance, v; panels C and D")
    patches: Panels[EvenPatches] = ours(
        [4, 10, 20], "numbers of patches, k; one series each", [[2, 6, 30]]
    )
    variances: Axis[NonNegative] = ours(
        span(0, 2, 41), "environmental variances, v; panels A and B"
    )
    differences: Axis[Positive] = ours(
        span(0.02, 0.8, 40),
        "differences in growth rate between the two species, delta r; panels C and D",
    )
