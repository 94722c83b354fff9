"""The computation behind Figure 1."""

from dataclasses import replace

import numpy as np

from patchselect.results import Table, stack, table
from patchselect.two_habitat import (
    Competitors,
    find_ess,
    simulate,
)

from ..parameters import HardSink
from ..protocol import environment_of, long_run_of, map_boundaries, tabulate_boundaries
from .params import Fig1


def compute(p: Fig1, threads: int) -> dict[str, Table]:
    calmer = tabulate_boundaries(p, p.lower_sigma, 2, "density", threads)
    return map_boundaries(p, threads) | {"calmer": calmer, "mutants": _mutants(p)}


def _mutants(p: HardSink) -> Table:
    """Let a rare copy of species 2 try other strategies against it, alone at its ESS."""
    clones = Competitors.hard_sink(p.growth[0], -p.example[1], p.capacity, 1)
    alone = replace(long_run_of(p), start_density=(p.start_density, 0))
    # The copy must meet the resident's environment, however the species' noise is read.
    environment = replace(environment_of(p, p.sigma), noise="shared")
    ess = find_ess(clones, environment, alone).strategy[:, 0].mean()
    rows = []
    for shift in (-0.1, 0.0, 0.1):
        found = simulate(clones, environment, [ess, np.clip(ess + shift, 0, 1)], alone)
        rows.append(table(shift=shift, ess=ess, invasion_rate=found.invasion_rate[:, 1]))
    return stack(rows)
