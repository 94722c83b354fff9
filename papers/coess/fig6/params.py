"""The parameters of Figure 6."""

from typing import Self

from pydantic import model_validator

from patchselect.audit.parameters import Section, ours
from patchselect.files.schema import Number, Positive, Values


class Fig6(Section):
    """Figure 6: two competitors' patch use, as a trade-off between mean growth and variance."""

    growth_1: Values[Number] = ours(
        [1.4, 1.3, 1.2, 1.1, 1.0, 0.9, 0.8, 0.7, 0.6, 0.5],
        "growth rate of species 1 in each patch, r_1",
    )
    growth_2: Values[Number] = ours(
        [0.6, 0.5, 0.8, 0.7, 1.0, 0.9, 1.2, 1.1, 1.4, 1.3],
        "growth rate of species 2 in each patch, r_2",
    )
    variance: Values[Positive] = ours(
        [1.6, 0.8, 1.2, 0.6, 1.4, 1.0, 0.7, 1.5, 0.9, 1.8],
        "environmental variance in each patch, sigma^2; patches fluctuate independently",
        [[0.3] * 10, [3] * 10],
    )
    competition: Positive = ours(0.01, "strength of competition within and between species, -a")

    @model_validator(mode="after")
    def _same_patches(self) -> Self:
        if not len(self.growth_1) == len(self.growth_2) == len(self.variance) > 1:
            raise ValueError(
                "growth_1, growth_2 and variance must list the same two or more patches"
            )
        return self
