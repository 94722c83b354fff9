"""Figure 1: predator and prey in a source and a sink, when the source fluctuates for one."""

import numpy as np

from tests.independent.coess.model import TOLERANCE, stored
from tests.independent.coess.source_sink import (
    DEATH,
    EXTINCTION,
    PREDATOR_AXIS,
    PREDATORS_LEAVE,
    PREY_AXIS,
    SINK,
    SOURCE,
    hedged_share,
    outcome,
)
from tests.independent.expected import Labels, Point, Verticals

PANELS = {
    "A": Labels("Noise for the prey", PREY_AXIS, "Share in the sink, f"),
    "B": Labels("Noise for the prey", PREY_AXIS, "Mean density, x"),
    "C": Labels("Noise for the predator", PREDATOR_AXIS, "Share in the sink, f"),
    "D": Labels("Noise for the predator", PREDATOR_AXIS, "Mean density, x"),
}
VARIANCES = np.arange(201) / 100


def closed_forms(v_prey):
    """Eqs. 12 to 14: the shares of prey and predator in the sink."""
    if v_prey <= 8 * SINK:
        return hedged_share(SINK, v_prey), 0
    if v_prey <= PREDATORS_LEAVE:
        return 0.5, (v_prey - 8 * SINK) / (8 * SOURCE - 8 * SINK - 2 * v_prey)
    if v_prey < EXTINCTION:
        return np.sqrt(1 - 2 * SOURCE / v_prey), 1
    return np.nan, np.nan


def expected():
    for v in VARIANCES:
        for panels, variances in ("AB", (v, 0)), ("CD", (0, v)):
            for panel, values in zip(panels, outcome(*variances), strict=True):
                for name, value in zip(("Prey", "Predator"), values, strict=True):
                    yield Point(panel, name, v, stored(value), TOLERANCE)
    for v in VARIANCES[::8]:
        for panel, shares in ("A", closed_forms(v)), ("C", (0, hedged_share(DEATH, v))):
            yield from (Point(panel, "Closed forms", v, stored(f), TOLERANCE) for f in shares)
    for panel in "AB":
        yield Verticals(
            panel, "Analytic thresholds", [2 * SINK, 8 * SINK, PREDATORS_LEAVE, EXTINCTION]
        )
    for panel in "CD":
        yield Verticals(panel, "Analytic thresholds", [2 * DEATH])
