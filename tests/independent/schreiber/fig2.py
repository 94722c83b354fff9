"""Figure 2: abundance by patch as the variance (A) or the death rate (B) rises to extinction."""

import numpy as np
from scipy.optimize import brentq

from tests.independent.expected import Labels, Point
from tests.independent.schreiber import maps
from tests.independent.schreiber.model import PATCHES, Landscape

PANELS = {
    "A": Labels("Rising variance", "Patch, i", "Environmental variance, sigma^2", y_scale="log"),
    "B": Labels("Rising mortality", "Patch, i", "Death rate, d"),
}
KEYS = maps.KEYS
AXES = {"A": np.geomspace(0.1, 100, 121), "B": np.linspace(0, 4, 101)}


def landscape(panel, y):
    width, death, variance = (300, 1.5, y) if panel == "A" else (150, y, 2.5)
    return Landscape(3 * np.exp(-(PATCHES**2) / width) + 1, death, 200, variance * np.eye(30))


def best_growth(y, panel):
    """The most that any strategy can grow when rare (Eq. B1, on the patches that it uses)."""
    land = landscape(panel, y)
    r, variance = land.deterministic, land.covariance[0, 0]
    level = brentq(lambda level: np.maximum(r - level, 0).sum() - variance, r.min() - 100, r.max())
    return land.growth_when_rare(np.maximum(r - level, 0) / variance)


def expected():
    for panel, axis in AXES.items():
        threshold = brentq(best_growth, axis[0], axis[-1], args=(panel,))
        yield from (Point(panel, "Threshold of extinction", i, threshold) for i in PATCHES)
        for x in (1, 30):
            yield from (Point(panel, "Population extinct", x, y) for y in (threshold, axis[-1]))
        for y in axis:
            yield from maps.type_edges(panel, y, landscape(panel, y))
        for y in maps.kept(axis):
            land = landscape(panel, y)
            p = land.ess()
            yield from maps.cells(panel, maps.ABUNDANCE, y, p * land.total(p))
            if y < threshold:
                yield from maps.range_edge(panel, y, land, p)


def describes(panel, text, x, y):
    if best_growth(y, panel) < 0:
        return text == "Extinct"
    return maps.names_the_type(text, x, landscape(panel, y))


def check(data, figure):
    for panel, axes in zip(PANELS, figure.axes, strict=False):
        cells = data[(data.panel == panel) & (data.series == maps.ABUNDANCE)]
        yield from maps.faults_in_white(axes, cells)
