"""The parameters of Figure 4."""

from patchselect.audit.parameters import Axis, Panels, ours, paper, span
from patchselect.files.schema import NonNegative, Values
from patchselect.papers.holt_barfield.parameters import (
    D2,
    FORCED,
    Amplitude,
    Forced,
    Frequency,
    Means,
)


class Fig4(Means):
    """Figure 4: mean predator density against how fast one parameter fluctuates."""

    d2: Panels[NonNegative] = paper([0, 0.04], f"{D2}; one panel for each value")
    forced: Values[Forced] = ours(["a2", "r2", "b2", "m", "I"], FORCED)
    amplitude: Amplitude = paper(
        0.8, "amplitude of the fluctuating parameter, as a fraction of its mean, x"
    )
    frequency: Axis[Frequency] = ours(
        span(0.001, 10, 201, "log"),
        "environmental cycles per unit time, f",
        [span(0.01, 1, 41, "log")],
    )
