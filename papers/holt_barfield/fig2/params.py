"""The parameters of Figure 2."""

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


class Fig2(Means):
    """Figure 2: mean predator density against how widely one parameter fluctuates."""

    d2: NonNegative = paper(0, D2)
    forced: Values[Forced] = ours(["a2", "r2", "b2", "m", "I"], FORCED)
    frequency: Panels[Frequency] = paper(
        [0.06, 0.24], "environmental cycles per unit time, f; one panel for each value"
    )
    amplitude: Axis[Amplitude] = ours(
        span(0, 0.9, 19),
        "amplitude of the fluctuating parameter, as a fraction of its mean, x",
        [span(0, 0.5, 11), span(0, 0.8, 17)],
    )
