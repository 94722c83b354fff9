"""The computation behind Figure 1."""

from dataclasses import replace

import numpy as np

from patchselect.core.results import Table, stack, table
from patchselect.papers.schmidt.fig1.params import Fig1
from patchselect.papers.schmidt.hard_sink import (
    both_boundaries,
    boundary,
    competitors_of,
    shared_recipes,
)
from patchselect.papers.schmidt.protocol import (
    Recipes,
    environment_of,
    long_run_of,
    make_all,
    protocol_of,
    tabulate_runs,
)
from patchselect.two_habitat import Competitors, find_ess, simulate

FIXED_SHARES = np.linspace(0.5, 1, 26)


def compute(p: Fig1, threads: int) -> dict[str, Table]:
    return make_all(recipes(p, threads))


def recipes(p: Fig1, threads: int) -> Recipes:
    calmer = p.model_copy(update={"sigma": p.lower_sigma})
    return shared_recipes(p, threads) | {
        "calmer": lambda: boundary(calmer, 2, "density", threads),
        "mutants": lambda: _mutants(p),
        "fixed": lambda: _fixed_strategies(p),
        "shared_years": lambda: _boundaries_with_noise(p, "shared", threads),
        "separate_years": lambda: _boundaries_with_noise(p, "by_species", threads),
    }


def _mutants(p: Fig1) -> Table:
    """Return the invasion rates of rare mutants of species 2, when it is alone and at its ESS."""
    clones = Competitors.hard_sink(p.growth[0], -p.example[1], p.capacity, 1)
    alone = replace(long_run_of(p), start_density=(p.start_density, 0))
    # A mutant has the same good and bad years as the resident, whatever `p.noise` is.
    environment = replace(environment_of(p, p.sigma), noise="shared")
    ess = find_ess(clones, environment, alone).strategy[:, 0].mean()
    rows = []
    for shift in (-0.1, 0.0, 0.1):
        found = simulate(clones, environment, [ess, np.clip(ess + shift, 0, 1)], alone)
        rows.append(table(shift=shift, ess=ess, invasion_rate=found.invasion_rate[:, 1]))
    return stack(rows)


def _fixed_strategies(p: Fig1) -> Table:
    """Hold both species at the same share in the source, in a constant environment."""
    example, constant = competitors_of(p, p.growth[0], *p.example), environment_of(p, 0)
    once = replace(protocol_of(p), replicates=1)
    runs = [simulate(example, constant, [share, share], once) for share in FIXED_SHARES]
    return stack([tabulate_runs(found) for found in runs])


def _boundaries_with_noise(p: Fig1, noise: str, threads: int) -> Table:
    """Find both boundaries with this setting of `noise`, at every fourth mortality."""
    narrowed = p.model_copy(update={"noise": noise, "mortality": p.mortality[::-4]})
    return both_boundaries(narrowed, "density", threads)
