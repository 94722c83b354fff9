"""Figure 5: three competitors along a gradient of growth rates."""

from functools import cache

import numpy as np
from scipy.special import softmax

from tests.independent.coess.model import TOLERANCE, coess, competition
from tests.independent.expected import Labels, Point

DENSITY = "Local mean density, pi^ell xi"
PANELS = {
    "A": Labels("The gradient", "Patch, ell", "Intrinsic growth rate, ri^ell"),
    "B": Labels("Without noise", "Patch, ell", DENSITY),
    "C": Labels("With noise, sigma^2 = 0.75", "Patch, ell", DENSITY),
}
PATCHES = np.arange(1, 41)


@cache
def values_by_panel():
    z = 8 * PATCHES / 40 - 4
    growth = np.array([0.1 * np.exp(-((z - best) ** 2)) - 0.01 for best in (1, 0, -1)])
    # Even shares would make the species alike, and Eq. 5 singular, so each favours its own patches.
    start = softmax(20 * growth, axis=1)
    shown = {"A": growth}
    for panel, variance in ("B", 0), ("C", 0.75):
        p, x = coess(competition(growth, variance, 0.001), start)
        shown[panel] = p * x[:, None]
    return shown


def expected():
    for panel, values in values_by_panel().items():
        for (i, patch), value in np.ndenumerate(values):
            yield Point(panel, f"Species {i + 1}", PATCHES[patch], value, TOLERANCE)


def check(data, figure):
    """A species has a marker in just the patches that it uses, and everywhere in panel A."""
    for axes, (panel, values) in zip(figure.axes, values_by_panel().items(), strict=True):
        marked = {line.get_label(): line.get_markevery() for line in axes.lines}
        for i, own in enumerate(values, 1):
            if not np.array_equal(marked[f"Species {i}"], np.abs(own) > TOLERANCE):
                yield f"panel {panel} marks the wrong patches for species {i}"
