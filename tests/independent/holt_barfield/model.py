"""Model (1) without the local prey, with one parameter that varies as a sine."""

import numpy as np

MEANS = {"a2": 0.2, "r2": 0.4, "b2": 1.0, "m": 1.0, "I": 1.0, "d2": 0.0}  # of all three captions


def forced_values(means, forced, x, f, t):
    return means | {forced: means[forced] * (1 + x * np.sin(2 * np.pi * f * t))}


def equilibrium(q):
    """Return the predator, by Eq. 2, and the prey."""
    prey = q["m"] / (q["a2"] * q["b2"])
    return (q["r2"] - q["d2"] * prey) / q["a2"] + q["I"] * q["b2"] / q["m"], prey


def rates(predator, prey, a2, r2, b2, m, influx, d2):
    return predator * (a2 * b2 * prey - m), prey * (r2 - d2 * prey - a2 * predator) + influx
