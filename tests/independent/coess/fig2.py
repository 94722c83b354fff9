"""Figure 2: who uses the sink when the source fluctuates for both species."""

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
from tests.independent.expected import Cell, Labels, OnCurve

SLOW = True
PANELS = {"": Labels("", PREY_AXIS, PREDATOR_AXIS)}
MAP = "Prey's share in the sink less predator's, fprey - fpred"
VARIANCES = np.arange(161) / 80
# The boundaries below neglect self-limitation, which changes densities by epsilon / (c a) = 2e-4 of
# their size. This is that fraction of the axes.
NEGLECTED = 2e-4
# Whether the prey uses the source and the sink, and then whether the predator does.
REGIMES = {
    "Source only": (True, False, True, False),
    "Enemy-free sink": (True, True, True, False),
    "Victimless sink": (True, False, True, True),
    "Both species in both patches": (True, True, True, True),
    "Enemy-free source": (True, True, False, True),
    "Extinct": (False, False, False, False),
}


def prey_enter(v_pred):
    """Return the v_prey at which Eq. 9 holds with equality for prey that avoid the sink.

    The predators follow Eq. 15, and eat r_source - v_prey / 2 of the prey in the source. So
    v_prey / 2 = r_sink + (r_source - v_prey / 2) f / (1 - f).
    """
    f = hedged_share(DEATH, v_pred)
    return 2 * ((1 - f) * SINK + f * SOURCE)


def predators_enter(v_prey):
    """Return the v_pred at which Eq. 9 holds with equality for predators that avoid the sink.

    The prey follow Eq. 12, and give the predator d + v_pred / 2 births in the source. The sink must
    give it d - v_pred / 2, and these two are as 1 - f to f.
    """
    return 2 * DEATH * (1 - 2 * hedged_share(SINK, v_prey))


def expected():
    kept = VARIANCES[np.linspace(0, 160, 31).round().astype(int)]  # all that the source data keep
    for v_prey in kept:
        for v_pred in kept:
            (prey, predator), _ = outcome(v_prey, v_pred)
            yield Cell("", MAP, v_prey, v_pred, stored(prey - predator), TOLERANCE)
    for v in VARIANCES[::2]:
        yield OnCurve("", "Prey enter the sink", stored(prey_enter(v)), v, NEGLECTED)
        if v <= 8 * SINK:
            yield OnCurve("", "Predators enter the sink", v, stored(predators_enter(v)), NEGLECTED)
    for v in VARIANCES[::16]:
        yield OnCurve("", "Predators leave the source", stored(PREDATORS_LEAVE), v, NEGLECTED)
        yield OnCurve("", "Extinction", stored(EXTINCTION), v, NEGLECTED)


def describes(panel, text, x, y):
    (prey, predator), _ = outcome(x, y)
    used = np.array([1 - prey, prey, 1 - predator, predator]) > TOLERANCE
    return tuple(used) == REGIMES.get(text)


def check(data, figure):
    """No boundary may stray beyond the places that it must pass, and extinction must be white."""
    gaps = {
        "Prey enter the sink": lambda x, y: x - prey_enter(y),
        "Predators enter the sink": lambda x, y: y - predators_enter(x),
        "Predators leave the source": lambda x, y: x - PREDATORS_LEAVE,
        "Extinction": lambda x, y: x - EXTINCTION,
    }
    for name, gap in gaps.items():
        rows = data[data.series == name]
        if np.abs(list(map(gap, rows.x, rows.y))).max() > NEGLECTED * np.ptp(VARIANCES):
            yield f"{name!r} has a point that is not on that boundary"
    (mesh,) = figure.axes[0].collections
    if mesh.get_clim() != (-1, 1):
        yield "the colours do not span the differences that shares can have, -1 to 1"
    *colour, opacity = mesh.cmap.get_bad()
    if opacity and min(colour) < 1:
        yield "extinction is not white"
