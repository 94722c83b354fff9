"""The parameters of Figure 5."""

from typing import Annotated

from pydantic import Field

from patchselect.audit.parameters import Patches, Section, ours, paper
from patchselect.files.schema import NonNegative, Number, Positive, Values


class Fig5(Section):
    """Figure 5: three competitors along a gradient."""

    patches: Patches = paper(40, "k")
    optima: Annotated[Values[Number], Field(max_length=6)] = paper(
        [1, 0, -1], "z where each does best"
    )
    peak_growth: Positive = paper(0.1, "growth is peak exp(-(z - optimum)^2) - loss")
    loss: NonNegative = paper(0.01, "see peak_growth")
    half_length: Positive = paper(4, "z runs up to this from its negative")
    competition: Positive = paper(0.001, "within and between species")
    variance: Positive = paper(0.75, "in C")
    replicator_time: Positive = ours(2000, "for which Eq. 8 is followed, as in Figure 1")
