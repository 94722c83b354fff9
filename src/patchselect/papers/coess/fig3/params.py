"""The parameters of Figure 3."""

from typing import Annotated

from pydantic import Field

from patchselect.audit.parameters import Panels, Patches, ours, paper
from patchselect.files.schema import Number, Positive

from ..parameters import PredatorPrey

Correlation = Annotated[Number, Field(ge=-1, le=1)]


class Fig3(PredatorPrey):
    """Figure 3: predator and prey along a gradient of variance."""

    patches: Patches = paper(40, "k")
    growth: Positive = paper(0.1, "of the prey, r")
    self_limitation: Positive = paper(1e-5, "of both species")
    peak_variance: Positive = paper(3, "variance is peak exp(-z^2)")
    half_length: Positive = paper(3, "z runs up to this from its negative")
    correlation: Panels[Correlation] = ours(
        [0, 0.5, 0.9], "between neighbours, one panel each", [[0, 0.3, 0.7], [0, 0.7, 0.95]]
    )
