"""The paper's protocol, our long-run limit of it, and control runs for its verbal claims."""

from dataclasses import replace
from typing import Any

import numpy as np

from patchselect.results import Table, column, stack, table
from patchselect.two_habitat import (
    Competitors,
    Environment,
    Protocol,
    Replicates,
    coexistence_boundary,
    find_ess,
    simulate,
)
from patchselect.two_habitat.replicates import find_each_ess

from .parameters import HardSink, Simulation, SoftSink


def map_boundaries(p: HardSink, threads: int) -> dict[str, Table]:
    return {
        "protocol": stack(
            [tabulate_boundaries(p, p.sigma, lost, "density", threads) for lost in (1, 2)]
        ),
        "long_run": stack(
            [tabulate_boundaries(p, p.sigma, lost, "invasion", threads) for lost in (1, 2)]
        ),
        "controls": _controls(p),
    }


def ess_against_noise(p: SoftSink, threads: int) -> dict[str, Table]:
    competitors = Competitors(p.growth, p.capacity, p.competition)
    cases = [(competitors, environment_of(p, sigma)) for sigma in p.sigma]
    tables = {}
    for name, protocol in {"protocol": _protocol(p), "long_run": long_run_of(p)}.items():
        found = find_each_ess(cases, protocol, start=p.start, threads=threads)
        tables[name] = stack([_runs(f, sigma=s) for f, s in zip(found, p.sigma, strict=True)])
    return tables


def environment_of(p: Simulation, sigma: float) -> Environment:
    return Environment(
        sigma, p.noise, p.denominator, p.truncation, p.capacity_floor, p.fitness_floor
    )


def _protocol(p: Simulation) -> Protocol:
    start = (p.start_density, p.start_density)
    return Protocol(
        p.generations, p.burn_in, p.window, p.replicates, p.seed, p.extinct_below, start
    )


def long_run_of(p: Simulation) -> Protocol:
    length, window = p.long_generations, p.long_generations - p.burn_in
    return replace(_protocol(p), generations=length, window=window, replicates=p.long_replicates)


def _hard_sink(p: HardSink, growth: float, *mortality: float) -> Competitors:
    return Competitors.hard_sink(growth, np.negative(mortality), p.capacity, p.competition)


def _runs(found: Replicates, **labels: float | str) -> Table:
    return table(
        **labels,
        replicate=column(range(len(found.jagged))),
        species=[1, 2],
        share=found.strategy,
        density=found.density,
        extinct=found.extinct,
        invasion_rate=found.invasion_rate,
        jagged=column(found.jagged),
        unresolved=column(found.unresolved),
    )


def tabulate_boundaries(
    p: HardSink, sigma: float, lost: Any, criterion: Any, threads: int
) -> Table:
    points = [(growth, mortality) for growth in p.growth for mortality in p.mortality]
    protocol = _protocol(p) if criterion == "density" else long_run_of(p)
    cases = [_hard_sink(p, growth, mortality, mortality) for growth, mortality in points]
    found = coexistence_boundary(
        cases, environment_of(p, sigma), protocol, lost=lost, criterion=criterion, threads=threads
    )
    growth, mortality = np.transpose(points)
    return table(
        lost=lost,
        growth=column(growth),
        mortality_1=column(mortality),
        replicate=np.arange(protocol.replicates),
        mortality_2=0 - found.sink_growth,
        jagged=found.jagged,
        unresolved=found.unresolved,
    )


def _controls(p: HardSink) -> Table:
    """Run one example, then take away each thing that the paper says it needs."""
    noisy, constant, growth = environment_of(p, p.sigma), environment_of(p, 0), p.growth[0]
    example, protocol = _hard_sink(p, growth, *p.example), _protocol(p)
    runs = {
        "example": find_ess(example, noisy, protocol),
        "swapped": find_ess(_hard_sink(p, growth, *p.example[::-1]), noisy, protocol),
        "no sink": simulate(example, noisy, [1, 1], protocol),
        "constant": find_ess(example, constant, protocol),
        "constant, fixed": simulate(example, constant, [0.5, 0.5], protocol),
        "harshest": find_ess(_hard_sink(p, growth, p.mortality[-1], p.example[1]), noisy, protocol),
    }
    return stack([_runs(found, case=case) for case, found in runs.items()])
