"""The parameters of Figure 4."""

from patchselect.audit.parameters import Axis, Panels, ours, paper, span
from patchselect.files.schema import NonNegative, Values

from ..parameters import Amplitude, Forced, Frequency, Means


class Fig4(Means):
    """Figure 4: mean predator density against the frequency of variation."""

    d2: Panels[NonNegative] = paper([0, 0.04], "density dependence of prey 2, d2, one panel each")
    forced: Values[Forced] = ours(
        ["a2", "r2", "b2", "m", "I"], "parameters varied in turn; the paper may not draw b2"
    )
    amplitude: Amplitude = paper(0.8, "greatest relative swing of the parameter, x")
    frequency: Axis[Frequency] = ours(
        span(0.001, 10, 201, "log"), "cycles a unit of time, f", [span(0.01, 1, 41, "log")]
    )
