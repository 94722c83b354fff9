"""The parameters of Figure 5."""

from typing import Annotated

from pydantic import Field

from patchselect.audit.parameters import Panels, Patches, Section, ours, paper
from patchselect.files.schema import Fraction, NonNegative, Positive


class Fig5(Section):
    """Figure 5: distribution and total abundance as one of two regions loses patches."""

    patches_1: Annotated[Patches, Field(le=500)] = paper(
        20, "patches in region 1 before any loss, k_1"
    )
    patches_2: Patches = paper(10, "patches in region 2, k_2")
    birth: Positive = paper(2, "per-capita birth rate, b")
    capacity: Positive = paper(200, "carrying capacity of a patch, K")
    death: NonNegative = paper(0.5, "per-capita death rate, d")
    variance: Positive = ours(2, "environmental variance in every patch, σ²", [0.5, 4])
    correlation_1: Panels[Fraction] = ours(
        [0.1, 0.5, 0.9],
        "correlations between patches of region 1, ρ_1; the paper gives only 0.5",
        [[0, 0.5, 0.7], [0.3, 0.5, 1]],
    )
    correlation_2: Fraction = paper(0.5, "correlation between patches of region 2, ρ_2")
