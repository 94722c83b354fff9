"""Figure 2: the predator's mean against the amplitude of forcing, at every point drawn."""

import numpy as np

from tests.independent.expected import Labels, Point
from tests.independent.holt_barfield.averages import MEAN_LABEL, SERIES, TOLERANCE, mean_predator

IN_THE_PAPER = ("a2", "r2", "I", "m")
CONTENTS = {  # the title's first words, the frequency and the forced parameters
    "A": ("Frequency", 0.06, IN_THE_PAPER),
    "B": ("Frequency", 0.24, IN_THE_PAPER),
    "C": ("Our addition:", 0.06, ["b2"]),
    "D": ("Our addition:", 0.24, ["b2"]),
}
PANELS = {
    panel: Labels(f"{words} f = {f}", "Amplitude of variation, x", y)
    for (panel, (words, f, _)), y in zip(
        CONTENTS.items(), [MEAN_LABEL] * 2 + ["Mean, langle P rangle"] * 2, strict=True
    )
}


def expected():
    for panel, (_, f, parameters) in CONTENTS.items():
        for forced in parameters:
            for x in np.linspace(0, 0.9, 19).round(2):
                yield Point(panel, SERIES[forced], x, mean_predator(forced, x, f), TOLERANCE)


def check(data, figure):
    """The paper's text points to the influx in panel A by its triangles."""
    marked = [line.get_label() for line in figure.axes[0].lines if line.get_marker() == "^"]
    if marked != ["Influx, $I$"]:
        yield f"the triangles mark {marked}, and not the influx"
