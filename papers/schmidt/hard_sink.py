"""Model 1: the boundaries of coexistence, and control runs for the paper's claims about them."""

from typing import Literal

import numpy as np

from patchselect.core.results import Table, column, stack, table
from patchselect.papers.schmidt.parameters import HardSink
from patchselect.papers.schmidt.protocol import (
    Recipes,
    environment_of,
    long_run_of,
    protocol_of,
    tabulate_runs,
)
from patchselect.two_habitat import Competitors, coexistence_boundary, find_ess, simulate

Criterion = Literal["density", "invasion"]
EVEN = [0.5, 0.5]  # each species' share in the source, if it settles at random


def shared_recipes(p: HardSink, threads: int) -> Recipes:
    """Return the functions that compute the tables common to Figures 1 and 2."""
    return {
        "protocol": lambda: both_boundaries(p, "density", threads),
        "long_run": lambda: both_boundaries(p, "invasion", threads),
        "controls": lambda: _controls(p),
    }


def competitors_of(p: HardSink, growth: float, *mortality: float) -> Competitors:
    """Return the two species, with this growth in the source and these sink mortalities."""
    return Competitors.hard_sink(growth, np.negative(mortality), p.capacity, p.competition)


def both_boundaries(p: HardSink, criterion: Criterion, threads: int) -> Table:
    """Return the boundary at which species 1 is lost, followed by that for species 2."""
    return stack([boundary(p, 1, criterion, threads), boundary(p, 2, criterion, threads)])


def boundary(p: HardSink, lost: Literal[1, 2], criterion: Criterion, threads: int) -> Table:
    """Return species 2's sink mortality at which a species is lost, at each point of the figure."""
    points = [(growth, mortality) for growth in p.growth for mortality in p.mortality]
    protocol = protocol_of(p) if criterion == "density" else long_run_of(p)
    cases = [competitors_of(p, growth, mortality, mortality) for growth, mortality in points]
    found = coexistence_boundary(
        cases, environment_of(p, p.sigma), protocol, lost=lost, criterion=criterion, threads=threads
    )
    growth, mortality = np.transpose(points)
    return table(
        lost=lost,
        growth=column(growth),
        mortality_1=column(mortality),
        replicate=np.arange(protocol.replicates),
        mortality_2=0 - found.sink_growth,  # a bare minus sign would turn 0 into -0
        jagged=found.jagged,
        unresolved=found.unresolved,
    )


def _controls(p: HardSink) -> Table:
    """Run one example, then remove in turn each condition that the paper says it needs."""
    noisy, constant = environment_of(p, p.sigma), environment_of(p, 0)
    growth, protocol = p.growth[0], protocol_of(p)
    example = competitors_of(p, growth, *p.example)
    swapped = competitors_of(p, growth, *reversed(p.example))
    harshest = competitors_of(p, growth, p.mortality[-1], p.example[1])
    mildest = competitors_of(p, growth, p.mortality[0], p.mortality[0])
    runs = {
        "example": find_ess(example, noisy, protocol),
        "swapped": find_ess(swapped, noisy, protocol),
        "no sink": simulate(example, noisy, [1, 1], protocol),
        "constant": find_ess(example, constant, protocol, start=EVEN),
        "constant, fixed": simulate(example, constant, EVEN, protocol),
        "harshest": find_ess(harshest, noisy, protocol),
        "mildest": find_ess(mildest, noisy, protocol),
    }
    return stack([tabulate_runs(found, case=case) for case, found in runs.items()])
