"""The parameters of the theory section."""

from patchselect.audit.parameters import Cases, ours
from patchselect.files.schema import Positive, Seed

from ..parameters import Amplitude, Frequency, Means


class Theory(Means):
    """The paper's algebra, set against simulation of constant and slowly varying models."""

    d2: Positive = ours(0.02, "density dependence of prey 2, d2", [0.01])
    strong_d2: Positive = ours(0.04, "stronger density dependence, as in Figure 4B")
    amplitude: Amplitude = ours(
        0.3, "greatest relative swing, x; the moving equilibrium stays positive", [0.1, 0.4]
    )
    small_amplitude: Amplitude = ours(0.1, "the small swing at which Eqs. 4-5 are tried", [0.05])
    frequency: Frequency = ours(0.0005, "cycles a unit of time in slow variation, f", [0.001])
    cases: Cases = ours(200, "number of random constant environments")
    seed: Seed = ours(0, "seed of the random numbers")
