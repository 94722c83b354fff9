"""The patterns of patch use in Figure 1A, and the points that belong to each."""

from enum import IntEnum

import pandas as pd

from patchselect.audit.run import Run
from patchselect.papers.coess import formulas
from patchselect.papers.coess.fig1.params import Fig1

MARGIN = 0.005  # variances this close to a threshold are left out


class Regime(IntEnum):
    """The patterns of patch use in Figure 1A, as noise for the prey rises."""

    SOURCE_ONLY = 0
    ENEMY_FREE_SINK = 1
    BOTH_IN_BOTH = 2
    ENEMY_FREE_SOURCE = 3
    EXTINCT = 4


def inside(run: Run[Fig1], regime: Regime) -> pd.DataFrame:
    """Return the points of a regime, leaving out those close to its thresholds."""
    edges = (-float("inf"), *formulas.prey_thresholds(run.params), float("inf"))
    low, high = edges[regime] + MARGIN, edges[regime + 1] - MARGIN
    rows = run["prey"]
    return rows[(rows.v_prey > low) & (rows.v_prey < high)]


def overlap(rows: pd.DataFrame) -> pd.Series:
    """Return the chance that a prey and a predator are in the same patch."""
    return (1 - rows.prey_sink) * (1 - rows.predator_sink) + rows.prey_sink * rows.predator_sink
