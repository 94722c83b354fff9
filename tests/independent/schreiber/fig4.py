"""Figure 4: abundance, and the departure from patch matching, as the correlation rises to 1."""

import numpy as np

from tests.independent.expected import Labels
from tests.independent.schreiber import maps
from tests.independent.schreiber.model import PATCHES, Landscape, correlated

PANELS = {
    "A": Labels("Abundance", "Patch, i", "Spatial correlation, rho"),
    "B": Labels("Overmatching (+), undermatching (−)", "Patch, i", "Spatial correlation, rho"),
}
KEYS = maps.KEYS
BIRTH = 3 * np.exp(-((15 - PATCHES) ** 2) / 75) + 1


def landscape(correlation):
    return Landscape(BIRTH, 1.5, 100, correlated(30, 2.1, correlation))


def expected():
    alone = np.maximum(100 * (1 - (1.5 + 2.1 / 2) / BIRTH), 0)  # each patch's abundance by itself
    for correlation in maps.kept(np.linspace(0, 1, 101)):
        land = landscape(correlation)
        p = land.ess()
        excess = p - alone / alone.sum()
        yield from maps.cells("A", maps.ABUNDANCE, correlation, p * land.total(p))
        yield from maps.cells("B", "Share at the ESS minus matching share", correlation, excess)
        if correlation < 1:  # at 1 every patch matches, so there is no line
            yield from maps.zeros("B", "Exact matching", correlation, excess)
        for panel in PANELS:
            yield from maps.type_edges(panel, correlation, land)
            yield from maps.range_edge(panel, correlation, land, p)


def describes(panel, text, x, y):
    return maps.names_the_type(text, x, landscape(y))


def check(data, figure):
    for axes in figure.axes[:2]:
        yield from maps.faults_in_white(axes, data[data.series == maps.ABUNDANCE])
