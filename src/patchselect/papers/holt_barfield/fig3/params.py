"""The parameters of Figure 3."""

from typing import Annotated

from pydantic import Field

from patchselect.audit.parameters import Cases, ours, paper
from patchselect.files.schema import NonNegative, Seed

from ..parameters import Amplitude, Frequency, Means


class Fig3(Means):
    """Figure 3: the predator through time."""

    d2: NonNegative = paper(0, "density dependence of prey 2, d2")
    amplitude: Amplitude = paper(0.5, "greatest relative swing of the attack rate, x")
    frequency: Frequency = paper(0.06, "cycles of the attack rate a unit of time, f")
    settling_cycles: Annotated[Seed, Field(le=1000)] = ours(18, "cycles run before drawing", [6])
    cycles: Annotated[Cases, Field(le=100)] = ours(3, "cycles drawn")
