"""Figure 3: abundance and local growth along a gradient of variance, for each birth rate."""

import numpy as np

from tests.independent.expected import Labels
from tests.independent.schreiber import maps
from tests.independent.schreiber.model import PATCHES, Landscape

PANELS = {
    "A": Labels("Abundance", "Patch, i", "Birth rate, b", y_scale="log"),
    "B": Labels("Local stochastic growth rate", "Patch, i", "Birth rate, b", y_scale="log"),
}
KEYS = {maps.BOUNDARY: maps.KEYS[maps.BOUNDARY]}
BIRTHS = np.geomspace(0.01, 5, 101)


def landscape(birth):
    return Landscape(np.full(30, birth), 0, 200, np.diag(8 - 8 * np.exp(-(PATCHES**2) / 600)))


def expected():
    for birth in BIRTHS:
        for panel in PANELS:
            yield from maps.type_edges(panel, birth, landscape(birth))
    for birth in maps.kept(BIRTHS):
        land = landscape(birth)
        p = land.ess()
        yield from maps.cells("A", maps.ABUNDANCE, birth, p * land.total(p))
        yield from maps.cells("B", "Local, E[fi] - sigmai^2/2", birth, land.local(p))


def describes(panel, text, x, y):
    return maps.names_the_type(text, x, landscape(y))
