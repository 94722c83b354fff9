"""The parameters of Figure 3."""

from typing import Annotated

from pydantic import Field

from patchselect.audit.parameters import Cases, ours, paper
from patchselect.files.schema import NonNegative, Whole
from patchselect.papers.holt_barfield.parameters import D2, Amplitude, Frequency, Means


class Fig3(Means):
    """Figure 3: predator density through time, as its attack rate rises and falls."""

    d2: NonNegative = paper(0, D2)
    amplitude: Amplitude = paper(0.5, "amplitude of the attack rate, as a fraction of its mean, x")
    frequency: Frequency = paper(0.06, "cycles of the attack rate per unit time, f")
    settling_cycles: Annotated[Whole, Field(ge=0, le=1000)] = ours(
        18,
        "cycles simulated before the plot starts, to let the populations settle",
        [6],
        numerical=True,
    )
    cycles: Annotated[Cases, Field(le=100)] = ours(3, "cycles drawn")
