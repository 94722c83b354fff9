"""Figure D1: growth rates along one gradient of variance, cut into 6 or into 30 patches."""

import numpy as np

from tests.independent.expected import Labels, Point
from tests.independent.schreiber.model import Landscape, growth_rates

COUNTS = {"A": 6, "B": 30}
PANELS = {panel: Labels(f"{k} patches", "Patch, i", "Growth rate") for panel, k in COUNTS.items()}


def expected():
    for panel, k in COUNTS.items():
        patches = np.arange(1, k + 1)
        variances = 8 - 8 * np.exp(-3 * (patches / k) ** 2 / 2)
        land = Landscape(np.full(k, 5.0), 0, 200, np.diag(variances))
        p = land.ess()
        for name, rates in (growth_rates(land, p) | {"Mean, E[fi]": land.mean_growth(p)}).items():
            yield from (Point(panel, name, *each) for each in zip(patches, rates, strict=True))
