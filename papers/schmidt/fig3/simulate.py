"""The computation behind Figures 3 and 4."""

from functools import cache

import numpy as np

from patchselect.core.results import Table
from patchselect.papers.schmidt.fig3.grid_search import highest_density
from patchselect.papers.schmidt.fig3.params import Fig3
from patchselect.papers.schmidt.fig3.plain import simulate_with_mutants
from patchselect.papers.schmidt.protocol import Recipes, long_run_of, make_all, protocol_of
from patchselect.papers.schmidt.soft_sink import ess_against_noise

AROUND_ONSET = [0.2, 0.25]  # one grid step below the paper's onset of overlap, and that onset


def compute(p: Fig3, threads: int) -> dict[str, Table]:
    return make_all(recipes(p, threads))


def recipes(p: Fig3, threads: int) -> Recipes:
    @cache
    def long_run() -> Table:
        return ess_against_noise(p, long_run_of(p), p.noise_levels(), threads)

    def with_mutants() -> Table:
        shares = np.reshape(long_run()["share"], (p.levels(), p.long_replicates, 2))
        return simulate_with_mutants(p, shares.mean(axis=1))

    return {
        "protocol": lambda: ess_against_noise(p, protocol_of(p), p.noise_levels(), threads),
        "long_run": long_run,
        "onset": lambda: ess_against_noise(p, long_run_of(p), AROUND_ONSET, threads),
        "plain": with_mutants,
        "grid_search": lambda: highest_density(p),
    }
