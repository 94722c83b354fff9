"""Figure 3: predator and prey along a gradient of variance."""

import numpy as np

from tests.independent.coess.model import TOLERANCE, coess, predation
from tests.independent.expected import Labels, Point, Verticals

CORRELATIONS = {"B": 0, "C": 0.5, "D": 0.9}
PANELS = {"A": Labels("The gradient", "Patch, ell", "Environmental variance, v^ell")} | {
    panel: Labels(f"Correlation rho = {rho}", "Patch, ell", "Local mean density, pi^ell xi")
    for panel, rho in CORRELATIONS.items()
}
PATCHES = np.arange(1, 41)
GROWTH = 0.1
UNNAMED = ["Sinks"]  # which is written on it in panel A
CHECKED = [(panel, "Sinks") for panel in PANELS]


def expected():
    v = 3 * np.exp(-((6 * PATCHES / 40 - 3) ** 2))
    yield from (Point("A", "Variance", *each) for each in zip(PATCHES, v, strict=True))
    sinks = PATCHES[GROWTH - v / 2 < 0]
    for panel in PANELS:
        yield Verticals(panel, "Edges of the sinks", [sinks[0] - 0.5, sinks[-1] + 0.5])
    for panel, rho in CORRELATIONS.items():
        sigma = rho ** np.abs(PATCHES[:, None] - PATCHES) * np.sqrt(np.outer(v, v))
        p, x = coess(predation(np.full(40, GROWTH), [sigma, sigma], 1e-5))
        for name, local in zip(("Prey", "Predator"), p * x[:, None], strict=True):
            for patch, density in zip(PATCHES, local, strict=True):
                yield Point(panel, name, patch, density, TOLERANCE)


def describes(panel, text, x, y):
    return text == "Sinks" and 3 * np.exp(-((6 * x / 40 - 3) ** 2)) > 2 * GROWTH


def check(data, figure):
    for panel, rows in data.groupby("panel"):
        if set(rows.x[rows.series == "Sinks"]) != set(rows.x[rows.series == "Edges of the sinks"]):
            yield f"the shading in panel {panel} does not cover the sinks"
