"""Parameters of model (1) that several sections share."""

from typing import Annotated, Literal

from pydantic import Field

from patchselect.audit.parameters import Section, paper
from patchselect.files.schema import NonNegative, Positive

Amplitude = Annotated[NonNegative, Field(lt=1)]
Frequency = Annotated[Positive, Field(ge=1e-5, le=1e3)]
Forced = Literal["a2", "r2", "b2", "m", "I", "d2"]
D2 = "density dependence of the immigrant prey, d2"
FORCED = "parameters that fluctuate, one curve for each; the paper may have no curve for b2"


class Means(Section):
    """The mean values that every section uses. The immigrant prey is the paper's prey 2."""

    a2: Positive = paper(0.2, "attack rate of the predator on the immigrant prey, a2")
    r2: NonNegative = paper(0.4, "intrinsic growth rate of the immigrant prey, r2")
    b2: Positive = paper(1, "predators born for each immigrant prey eaten, b2")
    m: Positive = paper(1, "death rate of the predator, m")
    I: NonNegative = paper(1, "prey that immigrate per unit time, I")
