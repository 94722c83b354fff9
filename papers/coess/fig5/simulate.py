"""The computation behind Figure 5."""

import numpy as np

from patchselect.community import Community, Noise, replicator, solve
from patchselect.core.arguments import Array
from patchselect.core.errors import ConvergenceError, InputError
from patchselect.core.results import Table, column
from patchselect.papers.coess.challenge import mutants_against
from patchselect.papers.coess.fig5.params import Fig5
from patchselect.papers.coess.gradient import positions, positions_as_printed
from patchselect.papers.patch_table import patch_table


def compute(p: Fig5, threads: int) -> dict[str, Table]:
    noisy = gradient(p, p.variance)
    # Each species starts mostly where it grows best: equal strategies would make Eq. 5 singular.
    weights = noisy.growth + 3 * p.loss + 1e-9
    start = weights / weights.sum(axis=1, keepdims=True)
    try:
        evolved = replicator(noisy, p.replicator_time, start).strategy
    except (ConvergenceError, InputError):  # `replicator` needs distinct, persisting species
        evolved = np.full(noisy.shape, np.nan)
    ess = solve(noisy)
    as_printed = positions_as_printed(p.half_length, p.patches)
    end_to_end = np.linspace(-p.half_length, p.half_length, p.patches)
    return {
        "constant": patch_table(solve(gradient(p, 0.0))),
        "noisy": patch_table(ess) | {"evolved": evolved.ravel()},
        "printed": patch_table(solve(_community(p, p.variance, as_printed))),
        "end_to_end": patch_table(solve(_community(p, p.variance, end_to_end))),
        "mutants": mutants_against(ess),
    }


def gradient(p: Fig5, variance: float) -> Community:
    """Return the community of Figure 5."""
    return _community(p, variance, positions(p.half_length, p.patches))


def _community(p: Fig5, variance: float, z: Array) -> Community:
    n = len(p.optima)
    growth = p.peak_growth * np.exp(-((z - column(p.optima)) ** 2)) - p.loss
    noise = Noise.independent(np.full(p.patches, variance))
    return Community(growth, np.full((n, n), -p.competition), noise)
