"""The computation behind the simulation section."""

from itertools import product

import numpy as np

from patchselect.community import (
    CoESS,
    coexistence,
    invasion_rate,
    mean_density,
    simulate,
    solve,
)
from patchselect.community.rates import regional_growth, regional_interaction
from patchselect.compiled import in_threads
from patchselect.results import Table, stack, table

from ..random_communities import KINDS, random_community
from .params import Simulation


def compute(p: Simulation, threads: int) -> dict[str, Table]:
    cases = list(product(range(len(KINDS)), range(p.communities)))
    parts = in_threads(
        lambda part: [_compare(p, *case) for case in cases[part]], len(cases), threads
    )
    densities, rates = zip(*(pair for part in parts for pair in part), strict=True)
    return {"densities": stack(densities), "rates": stack(rates), "mutants": _decline(p)}


def _persisting(rng: np.random.Generator, kind: str) -> CoESS:
    """Draw until every species persists with room to spare, so that averages settle quickly."""
    while True:
        ess = solve(random_community(rng, kind, 4, spread=0.6))
        if (ess.density * -ess.community.interaction[0, 0, 0] > 0.4).all():
            return ess


def _compare(p: Simulation, kind: int, case: int) -> tuple[Table, Table]:
    rng = np.random.default_rng([p.seed, kind, case])
    ess = _persisting(rng, KINDS[kind])
    community, (n, k) = ess.community, ess.community.shape
    # Residents play something near the coESS, so that some mutants invade and some do not.
    while True:
        strategy = 0.6 * ess.strategy + 0.4 * rng.dirichlet(np.ones(k), n)
        coexist = coexistence(community, strategy) == "guaranteed"
        if coexist and ((predicted := mean_density(community, strategy)) > 0.3 * ess.density).all():
            break
    mutants = [(i, q) for i in range(n) for q in rng.dirichlet(np.ones(k), 2)]
    timing = {"duration": p.duration, "step": p.step, "burn_in": p.duration / 20}
    seed = int(rng.integers(2**32))
    run = simulate(community, strategy, ess.density, mutants=mutants, seed=seed, **timing)  # type: ignore[arg-type]

    # The same predictions under the printed Eq. 3 (b once a species) and Eq. 4 (no p_j).
    growth = regional_growth(community, strategy) + (n - 1) * (strategy * community.growth).sum(1)
    eq3 = np.linalg.solve(regional_interaction(community.interaction, strategy), -growth)
    dropped = np.einsum("ijl,jl->il", community.interaction, (1 - strategy) * predicted[:, None])
    rates = np.array([invasion_rate(community, strategy, i, q) for i, q in mutants])
    labels = {"kind": KINDS[kind], "case": case}
    return table(
        **labels,
        predicted=predicted,
        printed=eq3,
        simulated=run.mean_density[:n],
        se=run.mean_density_se[:n],
    ), table(
        **labels,
        predicted=rates,
        printed=rates + np.array([q @ dropped[i] for i, q in mutants]),
        simulated=run.growth_rate[n:],
        se=run.growth_rate_se[n:],
    )


def _decline(p: Simulation) -> Table:
    """Follow mutants of competitor 1 that move part of the way to its worst patch."""
    rng = np.random.default_rng([p.seed, len(KINDS)])
    ess = _persisting(rng, "competitors")
    worst = np.eye(4)[ess.stochastic_growth[0].argmin()]
    every, rows = max(1, round(p.mutant_time / p.step / 40)), []
    for moved, replicate in product((0.25, 0.5, 0.75), range(p.mutant_runs)):
        mutant = (1 - moved) * ess.strategy[0] + moved * worst
        run = simulate(
            ess.community,
            ess.strategy,
            ess.density,
            duration=p.mutant_time,
            step=p.step,
            seed=int(rng.integers(2**32)),
            mutants=[(0, mutant)],
            mutant_density=ess.density[0] / 10,
            record_every=every,
        )
        rows.append(
            table(
                moved=moved,
                replicate=replicate,
                time=run.times,
                change=np.log(np.maximum(run.trajectory[:, 2], 1e-300) * 10 / ess.density[0]),
                rate=invasion_rate(ess.community, ess.strategy, 0, mutant),
                resident=run.mean_density[0] / ess.density[0],
            )
        )
    return stack(rows)
