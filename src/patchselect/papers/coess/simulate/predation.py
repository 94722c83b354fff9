"""Predator and prey (Eq. 11): Figures 1 to 3."""

import numpy as np

from patchselect.arguments import Array
from patchselect.community import Community, Noise, replicator, solve, solve_batch
from patchselect.errors import ConvergenceError
from patchselect.papers.coess.params import Fig1, Fig2, Fig3, SourceSink
from patchselect.papers.coess.simulate.gradient import positions
from patchselect.papers.patch_table import patch_table
from patchselect.results import Table, stack, table


def fig1(p: Fig1, threads: int) -> dict[str, Table]:
    prey, predator = np.array(p.prey_variance), np.array(p.predator_variance)
    evolved = []
    for variances in ((0.5, 0), (1, 0), (1.5, 0), (0, 1)):
        community = source_sink(p, *variances)
        try:
            reached = replicator(community, p.replicator_time).strategy
        except ConvergenceError:  # it cannot follow an extinction
            reached = np.full(community.shape, np.nan)
        evolved.append(table(ess=solve(community).strategy, evolved=reached))
    return {
        "prey": _points(p, prey, 0 * prey, threads),
        "predator": _points(p, 0 * predator, predator, threads),
        "replicator": stack(evolved),
    }


def fig2(p: Fig2, threads: int) -> dict[str, Table]:
    prey, predator = np.meshgrid(p.prey_variance, p.predator_variance)
    return {"points": _points(p, prey.ravel(), predator.ravel(), threads)}


def fig3(p: Fig3, threads: int) -> dict[str, Table]:
    def solved(rho: float, printed: bool = False) -> Table:
        return patch_table(solve(gradient(p, rho, printed)), correlation=rho)

    return {
        "patches": stack([solved(rho) for rho in p.correlation]),
        "printed": solved(p.correlation[0], printed=True),
    }


def source_sink(p: SourceSink, v_prey: float = 0.0, v_pred: float = 0.0) -> Community:
    """Return the community of Figures 1 and 2."""
    growth = [[p.source_growth, -p.sink_loss], [-p.death, -p.death]]
    return Community(growth, _interaction(p), [np.diag([v_prey, 0]), np.diag([v_pred, 0])])


def gradient(p: Fig3, rho: float, printed: bool = False) -> Community:
    """Return the community of Figure 3."""
    z = positions(p.half_length, p.patches, printed=printed)
    growth = np.outer([p.growth, -p.death], np.ones(p.patches))
    return Community(growth, _interaction(p), Noise.ar1(p.peak_variance * np.exp(-(z**2)), rho))


def _interaction(p: SourceSink | Fig3) -> list[list[float]]:
    return [[-p.self_limitation, -p.attack], [p.conversion * p.attack, -p.self_limitation]]


def _points(p: SourceSink, v_prey: Array, v_pred: Array, threads: int) -> Table:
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
