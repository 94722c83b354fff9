"""The predator and prey of Eq. 11, as Figures 1 to 3 use them."""

import numpy as np

from patchselect.community import Community, solve_batch
from patchselect.core.arguments import Array
from patchselect.core.results import Table, table
from patchselect.papers.coess.parameters import PredatorPrey, SourceSink


def source_sink(p: SourceSink, v_prey: float = 0.0, v_pred: float = 0.0) -> Community:
    """Return the community of Figures 1 and 2."""
    growth = [[p.source_growth, -p.sink_loss], [-p.death, -p.death]]
    return Community(growth, interaction(p), [np.diag([v_prey, 0]), np.diag([v_pred, 0])])


def interaction(p: PredatorPrey) -> list[list[float]]:
    """Return the effects of prey and predator on each other, which all patches share."""
    return [[-p.self_limitation, -p.attack], [p.conversion * p.attack, -p.self_limitation]]


def sink_use(p: SourceSink, v_prey: Array, v_pred: Array, threads: int) -> Table:
    """Tabulate the coESS at each pair of variances. An absent species' share is NaN."""
    covariance = np.zeros((len(v_prey), 2, 2, 2))
    covariance[:, :, 0, 0] = np.column_stack([v_prey, v_pred])
    found = solve_batch(source_sink(p), covariance=covariance, threads=threads)
    in_sink = np.where(found.density > 0, found.strategy[..., 1], np.nan)
    return table(
        v_prey=v_prey,
        v_pred=v_pred,
        prey_sink=in_sink[:, 0],
        predator_sink=in_sink[:, 1],
        prey=found.density[:, 0],
        predator=found.density[:, 1],
        residual=found.residual,
    )
