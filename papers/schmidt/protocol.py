"""The paper's simulation protocol and our longer version of it, as objects of the library."""

from collections.abc import Callable
from dataclasses import replace

from patchselect.core.results import Table, column, table
from patchselect.papers.schmidt.parameters import SharedParams
from patchselect.two_habitat import Environment, Protocol, Replicates

# A function to compute each of a section's tables, by name. When the robustness target tries
# another reading of the paper, it computes only the tables that the claims use.
Recipes = dict[str, Callable[[], Table]]


def make_all(recipes: Recipes) -> dict[str, Table]:
    """Return every table of a section."""
    return {name: make() for name, make in recipes.items()}


def environment_of(p: SharedParams, sigma: float) -> Environment:
    """Return the environment at one level of noise, under the section's reading of the paper."""
    return Environment(
        sigma,
        noise=p.noise,
        denominator=p.denominator,
        truncation=p.truncation,
        capacity_floor=p.capacity_floor,
        fitness_floor=p.fitness_floor,
        distribution=p.distribution,
    )


def protocol_of(p: SharedParams) -> Protocol:
    """Return the paper's short runs."""
    return Protocol(
        generations=p.generations,
        burn_in=p.burn_in,
        window=p.window,
        replicates=p.replicates,
        seed=p.seed,
        extinct_below=p.extinct_below,
        start_density=(p.start_density, p.start_density),
    )


def long_run_of(p: SharedParams) -> Protocol:
    """Return our long runs, whose densities are averaged over all but the burn-in."""
    length, window = p.long_generations, p.long_generations - p.burn_in
    return replace(protocol_of(p), generations=length, window=window, replicates=p.long_replicates)


def tabulate_runs(found: Replicates, **labels: float | str) -> Table:
    """Return a row for each replicate and species."""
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
