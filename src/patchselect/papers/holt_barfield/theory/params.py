"""The parameters of the theory section."""

from patchselect.audit.parameters import Cases, ours
from patchselect.files.schema import Positive, Seed

from ..parameters import Amplitude, Frequency, Means


class Theory(Means):
    """The paper's algebra, set against simulation of slowly forced models."""

    d2: Positive = ours(0.02, "density dependence of prey 2", [0.01])
    strong_d2: Positive = ours(0.04, "the same, as in Figure 4B")
    amplitude: Amplitude = ours(0.3, "x; the moving equilibrium stays feasible", [0.1, 0.4])
    small_amplitude: Amplitude = ours(0.1, "x, for the Taylor form", [0.05])
    frequency: Frequency = ours(0.0005, "slow variation", [0.001])
    cases: Cases = ours(200, "random constant environments")
    seed: Seed = ours(0, "of the random numbers")
