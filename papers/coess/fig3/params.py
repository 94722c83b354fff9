"""The parameters of Figure 3."""

from typing import Annotated

from pydantic import Field

from patchselect.audit.parameters import Panels, Patches, ours, paper
from patchselect.files.schema import Number, Positive
from patchselect.papers.coess.parameters import PredatorPrey

Correlation = Annotated[Number, Field(ge=-1, le=1)]


class Fig3(PredatorPrey):
    """Figure 3: densities of predator and prey along a row of patches, noisiest in the middle."""

    patches: Patches = paper(40, "number of patches, k")
    growth: Positive = paper(0.1, "growth rate of the prey, r")
    self_limitation: Positive = paper(1e-5, "competition within each species, epsilon")
    peak_variance: Positive = paper(
        3, "environmental variance at the centre; at position z it is exp(-z^2) times this"
    )
    half_length: Positive = paper(3, "distance from the centre of the row to either end, z")
    correlation: Panels[Correlation] = ours(
        [0, 0.5, 0.9],
        "correlations between the fluctuations of neighbouring patches, rho; one panel each",
        [[0, 0.3, 0.7], [0, 0.7, 0.95]],
    )
