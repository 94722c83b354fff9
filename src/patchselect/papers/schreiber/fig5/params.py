"""The parameters of Figure 5."""

from typing import Annotated

from pydantic import Field

from patchselect.audit.parameters import (
    Panels,
    Patches,
    Section,
    ours,
    paper,
)
from patchselect.files.schema import Fraction, NonNegative, Positive


class Fig5(Section):
    """Figure 5: the loss of patches from one of two regions."""

    patches_1: Annotated[Patches, Field(le=500)] = paper(20, "in region 1, before any loss")
    patches_2: Patches = paper(10, "in region 2")
    birth: Positive = paper(2, "b")
    capacity: Positive = paper(200, "K")
    death: NonNegative = paper(0.5, "d")
    variance: Positive = ours(2, "in every patch", [0.5, 4])
    correlation_1: Panels[Fraction] = ours(
        [0.1, 0.5, 0.9], "in region 1; the paper states 0.5", [[0, 0.5, 0.7], [0.3, 0.5, 1]]
    )
    correlation_2: Fraction = paper(0.5, "in region 2")
