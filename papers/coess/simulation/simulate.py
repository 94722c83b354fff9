"""The computation behind the simulation section: the library's predictions and runs of Eq. 2."""

from copy import deepcopy
from itertools import product

import numpy as np

from patchselect.community import CoESS, Community, invasion_rate, mean_density
from patchselect.community._coefficients import regional_interaction
from patchselect.community._rates import regional_growth
from patchselect.core.arguments import Array
from patchselect.core.results import Table, stack, table
from patchselect.papers.coess.challenge import landscape_of
from patchselect.papers.coess.landscape import Landscape
from patchselect.papers.coess.random_communities import KINDS, PAIRS
from patchselect.papers.coess.simulation.cases import (
    PATCHES,
    coexisting_strategy,
    pair_for_invasion_test,
    thriving_community,
)
from patchselect.papers.coess.simulation.params import SimulationParams
from patchselect.papers.coess.simulation.patch_dynamics import History, Population, follow

_BATCHES = 20  # per run; standard errors are estimated from the batch means
_SETTLING = 4  # periods in which the residents reach their stationary distribution, in panel C
_RATES, _PERSISTENCE, _CHALLENGERS, _PATHS = range(4)  # separate streams of random numbers


def compute(p: SimulationParams, threads: int) -> dict[str, Table]:
    cases = product(KINDS, range(p.communities))
    densities, rates = zip(*(_compare(p, kind, case) for kind, case in cases), strict=True)
    pairs = product(PAIRS, range(2 * p.communities), (True, False))
    challenged = product(PAIRS, range(p.communities))
    return {
        "densities": stack(densities),
        "rates": stack(rates),
        "persistence": stack([_persistence(p, *pair) for pair in pairs]),
        "challengers": stack([_challengers(p, kind, case) for kind, case in challenged]),
        "mutants": _paths(p),
    }


def _generator(p: SimulationParams, purpose: int, kind: str, *case: int) -> np.random.Generator:
    return np.random.default_rng([p.seed, purpose, KINDS.index(kind), *case])


def _residents(strategy: Array, density: Array) -> list[Population]:
    return [Population(i, shares, density[i]) for i, shares in enumerate(strategy)]


def _batch_steps(p: SimulationParams) -> int:
    """Return the number of steps in a batch, which is even so that they can be merged in pairs."""
    return 2 * round(p.duration / _BATCHES / p.step / 2)


def _long_run(
    p: SimulationParams,
    land: Landscape,
    populations: list[Population],
    rng: np.random.Generator,
    merged: int = 1,
) -> History:
    """Return the batches of a run, without the one that serves as its burn-in."""
    steps = _batch_steps(p)
    run = follow(
        land, populations, rng, periods=_BATCHES + 1, steps=steps, step=p.step, merged=merged
    )
    return History(run.mean_density[1:], run.log_change[1:])


def _continuous_limit(
    p: SimulationParams, land: Landscape, populations: list[Population], rng: np.random.Generator
) -> History:
    """Extrapolate to a time step of zero, from runs with the same noise at the step and twice it.

    Between redistributions a population gathers in its better patches, which raises its growth in
    proportion to the step. The paper's populations keep their shares at every instant.
    """
    coarse = _long_run(p, land, populations, deepcopy(rng), merged=2)
    fine = _long_run(p, land, populations, rng)
    return History(
        2 * fine.mean_density - coarse.mean_density, 2 * fine.log_change - coarse.log_change
    )


def _estimate(batches: Array) -> dict[str, Array]:
    error = batches.std(axis=0, ddof=1) / np.sqrt(len(batches))
    return {"simulated": batches.mean(axis=0), "se": error}


def _compare(p: SimulationParams, kind: str, case: int) -> tuple[Table, Table]:
    """Tabulate the residents' mean densities and rare mutants' growth, predicted and simulated."""
    rng = _generator(p, _RATES, kind, case)
    ess, strategy = coexisting_strategy(rng, kind)
    community, n = ess.community, len(strategy)
    mutants = [
        Population(i, shares, 1.0, affects_others=False)
        for i in range(n)
        for shares in rng.dirichlet(np.ones(PATCHES), 2)
    ]
    populations = _residents(strategy, ess.density) + mutants
    run = _continuous_limit(p, landscape_of(community), populations, rng)

    density = mean_density(community, strategy)
    rates = np.array([invasion_rate(community, strategy, m.species, m.shares) for m in mutants])
    # As printed, Eq. 3 counts b once per species, and Eq. 4 puts a whole species in each patch.
    eq3 = Community(n * community.growth, community.interaction, community.covariance)
    eq4_excess = np.einsum("ijl,jl->il", community.interaction, (1 - strategy) * density[:, None])
    densities = table(
        kind=kind,
        case=case,
        predicted=density,
        printed=_densities_of_any_sign(eq3, strategy),
        **_estimate(run.mean_density[:, :n]),
    )
    invasions = table(
        kind=kind,
        case=case,
        predicted=rates,
        printed=rates + [m.shares @ eq4_excess[m.species] for m in mutants],
        **_estimate(run.log_change[:, n:] / (_batch_steps(p) * p.step)),
    )
    return densities, invasions


def _densities_of_any_sign(community: Community, strategy: Array) -> Array:
    """Solve Eq. 5, allowing negative densities, which a misprinted equation may well give."""
    effects = regional_interaction(community.interaction, strategy)
    return np.linalg.solve(effects, -regional_growth(community, strategy))


def _persistence(p: SimulationParams, kind: str, case: int, passes: bool) -> Table:
    """Start two species rare, and tabulate the smaller ratio of late density to initial density."""
    rng = _generator(p, _PERSISTENCE, kind, case, passes)
    land, strategy = pair_for_invasion_test(rng, kind, passes)
    start = np.full(2, 0.01 / -land.interaction[0, 0].mean())
    run = _long_run(p, land, _residents(strategy, start), rng)
    late = run.mean_density[_BATCHES // 2 :].mean(axis=0)
    return table(kind=kind, passes=passes, remaining=(late / start).min())


def _mutant(ess: CoESS, species: int, patch: int, moved: float, rarity: float) -> Population:
    """Return a mutant that moves the fraction `moved` of the resident's individuals to a patch."""
    shares = (1 - moved) * ess.strategy[species] + moved * np.eye(PATCHES)[patch]
    return Population(species, shares, rarity * ess.density[species])


def _challengers(p: SimulationParams, kind: str, case: int) -> Table:
    """Add a mutant of both species at once to a coESS (Eq. 21), favouring each patch in turn."""
    rng = _generator(p, _CHALLENGERS, kind, case)
    ess, rows = thriving_community(rng, kind), []
    for patch in range(PATCHES):
        mutants = [_mutant(ess, i, patch, moved=0.5, rarity=1e-3) for i in (0, 1)]
        populations = _residents(ess.strategy, ess.density) + mutants
        run = _long_run(p, landscape_of(ess.community), populations, rng)
        late = run.mean_density[_BATCHES // 2 :].mean(axis=0)
        rows.append(
            table(
                resident_share=ess.strategy[:, patch],
                change=run.log_change[:, 2:].sum(axis=0),
                remaining=late[:2] / ess.density,
            )
        )
    return stack(rows)


def _paths(p: SimulationParams) -> Table:
    """Follow mutants of competitor 1 that move part of the way to its worst patch.

    They are rare enough not to affect the residents, as Eq. 7 assumes.
    """
    rng = _generator(p, _PATHS, "competitors")
    ess, periods, rows = thriving_community(rng, "competitors"), 40, []
    land, worst = landscape_of(ess.community), int(ess.stochastic_growth[0].argmin())
    steps = 2 * max(1, round(p.mutant_time / p.step / periods / 2))
    schedule = {"periods": _SETTLING + periods, "steps": steps}
    for moved, replicate in product((0.25, 0.5, 0.75), range(p.mutant_runs)):
        mutant = _mutant(ess, 0, worst, moved, rarity=1e-6)
        populations = [*_residents(ess.strategy, ess.density), mutant]
        # This is extrapolated to a time step of zero, as in `_continuous_limit`.
        coarse = follow(land, populations, deepcopy(rng), **schedule, step=p.step, merged=2)
        fine = follow(land, populations, rng, **schedule, step=p.step)
        change = (2 * fine.log_change - coarse.log_change)[_SETTLING:, 2]
        rows.append(
            table(
                moved=moved,
                replicate=replicate,
                time=np.arange(periods + 1) * steps * p.step,
                change=np.append(0, change.cumsum()),
                rate=invasion_rate(ess.community, ess.strategy, 0, mutant.shares),
            )
        )
    return stack(rows)
