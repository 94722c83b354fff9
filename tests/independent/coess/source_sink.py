"""The source and the sink of Figures 1 and 2."""

import numpy as np

from tests.independent.coess.model import coess, predation

SOURCE, SINK, DEATH, EPSILON = 0.5, 0.1, 0.1, 1e-6
PREDATORS_LEAVE = 8 * SOURCE / 3  # as in Appendix E
EXTINCTION = (SINK + SOURCE) ** 2 / (2 * SINK)
PREY_AXIS = "Variance for the prey, vprey"
PREDATOR_AXIS = "Variance for the predator, vpred"


def outcome(v_prey, v_pred):
    """Return the shares in the sink and the regional densities, of the prey and the predator."""
    # These shares give the prey its highest growth when rare. From even shares, it may die out
    # before it has evolved.
    in_source = min((SOURCE + SINK) / max(v_prey, 1e-9), 0.9)
    growth = in_source * SOURCE - (1 - in_source) * SINK - in_source**2 * v_prey / 2
    if growth < 1e-12:
        return np.full(2, np.nan), np.zeros(2)
    community = predation([SOURCE, -SINK], [np.diag([v_prey, 0]), np.diag([v_pred, 0])], EPSILON)
    p, x = coess(community, np.array([[in_source, 1 - in_source], [0.5, 0.5]]))
    return p[:, 1], x


def hedged_share(loss, variance):
    """Eqs. 12 and 15: the share in a sink where the other species is absent."""
    return 1 - np.sqrt(2 * loss / variance) if variance > 2 * loss else 0.0
