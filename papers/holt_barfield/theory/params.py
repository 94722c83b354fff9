"""The parameters of the theory section."""

from patchselect.audit.parameters import Cases, ours
from patchselect.files.schema import Positive, Seed
from patchselect.papers.holt_barfield.parameters import D2, Amplitude, Frequency, Means


class Theory(Means):
    """Checks of the paper's algebra by simulating constant and slowly varying environments."""

    d2: Positive = ours(0.02, D2, [0.01])
    strong_d2: Positive = ours(
        0.04, "stronger density dependence to compare with, d2; as in Figure 4B"
    )
    amplitude: Amplitude = ours(
        0.3,
        "amplitude of a parameter, as a fraction of its mean, x; equilibria must stay positive",
        [0.1, 0.4],
    )
    small_amplitude: Amplitude = ours(
        0.1, "smaller amplitude, x, for the approximations that assume little variation", [0.05]
    )
    frequency: Frequency = ours(
        0.0005, "environmental cycles per unit time when variation is slow, f", [0.001]
    )
    cases: Cases = ours(200, "number of random constant environments")
    forced_cases: Cases = ours(90, "number of random communities in which one parameter varies")
    fast_frequency: Frequency = ours(
        20, "environmental cycles per unit time when variation is fast, f"
    )
    seed: Seed = ours(0, "seed of the random numbers")
