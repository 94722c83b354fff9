"""The parameters of Figure 5."""

from typing import Annotated

from pydantic import Field

from patchselect.audit.parameters import Patches, Section, ours, paper
from patchselect.files.schema import NonNegative, Number, Positive, Values


class Fig5(Section):
    """Figure 5: the ranges of three competitors along a gradient, without and with noise."""

    patches: Patches = paper(40, "number of patches, k")
    optima: Annotated[Values[Number], Field(max_length=6)] = paper(
        [1, 0, -1], "position at which each species grows best, z"
    )
    peak_growth: Positive = paper(
        0.1, "birth rate at a species' best position; at a distance x it is exp(-x^2) times this"
    )
    loss: NonNegative = paper(0.01, "per-capita death rate in every patch")
    half_length: Positive = paper(4, "distance from the centre of the gradient to either end, z")
    competition: Positive = paper(0.001, "strength of competition within and between species, -a")
    variance: Positive = paper(0.75, "environmental variance, sigma^2; panel C")
    replicator_time: Positive = ours(
        2000,
        "time for which patch choice evolves, as a check on the solver; as in Figure 1",
        numerical=True,
    )
