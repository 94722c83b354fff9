"""The parameters of Figure 2."""

from patchselect.audit.parameters import Axis, Panels, ours, paper, span
from patchselect.files.schema import NonNegative, Values

from ..parameters import Amplitude, Forced, Frequency, Means


class Fig2(Means):
    """Figure 2: mean predator density against the amplitude of variation."""

    d2: NonNegative = paper(0, "density dependence of prey 2, d2")
    forced: Values[Forced] = ours(
        ["a2", "r2", "b2", "m", "I"], "parameters varied in turn; the paper may not draw b2"
    )
    frequency: Panels[Frequency] = paper([0.06, 0.24], "cycles a unit of time, f, one panel each")
    amplitude: Axis[Amplitude] = ours(
        span(0, 0.9, 19),
        "greatest relative swing of the parameter, x",
        [span(0, 0.5, 11), span(0, 0.8, 17)],
    )
