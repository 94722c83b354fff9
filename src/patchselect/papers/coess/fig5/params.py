"""The parameters of Figure 5."""

from typing import Annotated

from pydantic import Field

from patchselect.audit.parameters import Patches, Section, ours, paper
from patchselect.files.schema import NonNegative, Number, Positive, Values


class Fig5(Section):
    """Figure 5: three competitors along a gradient."""

    patches: Patches = paper(40, "number of patches, k")
    optima: Annotated[Values[Number], Field(max_length=6)] = paper(
        [1, 0, -1], "position at which each species grows best, z"
    )
    peak_growth: Positive = paper(
        0.1, "birth rate at the optimum, which falls off as exp(-(z - optimum)^2)"
    )
    loss: NonNegative = paper(0.01, "rate of loss in every patch")
    half_length: Positive = paper(4, "distance from the centre to either end, in z")
    competition: Positive = paper(0.001, "competition within and between species, -a")
    variance: Positive = paper(0.75, "environmental variance in C, sigma^2")
    replicator_time: Positive = ours(
        2000, "time for which strategies evolve under Eq. 8, as in Figure 1"
    )
