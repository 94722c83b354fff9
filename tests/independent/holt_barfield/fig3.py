"""Figure 3: the predator through time while its attack rate varies, and its two equilibria."""

import numpy as np
from scipy.integrate import solve_ivp

from tests.independent.expected import Labels, Point
from tests.independent.holt_barfield.model import MEANS, equilibrium, forced_values, rates

PANELS = {"": Labels("", "Time, t", "Predator density, P")}
AMPLITUDE, FREQUENCY = 0.5, 0.06
SETTLING, DRAWN = 18 / FREQUENCY, 3 / FREQUENCY
TOLERANCE = 1e-6  # well above the error of integrating with a relative tolerance of 1e-10


def values_at(t):
    return forced_values(MEANS, "a2", AMPLITUDE, FREQUENCY, t)


def expected():
    times = np.linspace(0, DRAWN, 601)
    predator, _ = solve_ivp(
        lambda t, state: rates(*state, *values_at(t).values()),
        (-SETTLING, DRAWN),
        equilibrium(MEANS),
        "DOP853",
        times,
        rtol=1e-10,
        atol=1e-12,
    ).y
    for t, density in zip(times, predator, strict=True):
        yield Point("", "Predator", t, density, TOLERANCE)
        yield Point("", "Moving equilibrium", t, equilibrium(values_at(t))[0])
        yield Point("", "Constant equilibrium", t, equilibrium(MEANS)[0])
    for t in (0, DRAWN):  # a whole number of cycles
        yield Point("", "Mean (added)", t, predator[:-1].mean(), 1e-4)


def check(data, figure):
    """The caption tells the three lines apart by their styles."""
    styles = {line.get_label(): line.get_linestyle() for line in figure.axes[0].lines[:3]}
    if styles != {"Predator": "-", "Moving equilibrium": "--", "Constant equilibrium": "-"}:
        yield f"the lines have the styles {styles}, and not those of the paper's caption"
