"""Figure 4: the predator's mean against the frequency of forcing, at every point drawn."""

import numpy as np

from tests.independent.expected import Labels, Point
from tests.independent.holt_barfield.averages import MEAN_LABEL, SERIES, TOLERANCE, mean_predator

SLOW = True
AMPLITUDE = 0.8
D2 = {"A": 0.0, "B": 0.04}
PANELS = {
    panel: Labels(f"Density dependence d2 = {d2:g}", "Frequency of variation, f", MEAN_LABEL, "log")
    for panel, d2 in D2.items()
}


def expected():
    for panel, d2 in D2.items():
        for forced, name in SERIES.items():
            for f in np.geomspace(0.001, 10, 201):
                mean = mean_predator(forced, AMPLITUDE, f, d2)
                yield Point(panel, name, float(f"{f:.6g}"), mean, TOLERANCE)
