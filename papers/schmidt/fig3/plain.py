"""A second simulation of Eqs. 1 and 4, which shares no code or random numbers with the library.

It does not use Eq. 2. It takes a pair of resident strategies, and measures the fitness of rare
mutants among them.
"""

import numpy as np

from patchselect.core.arguments import Array
from patchselect.core.results import Table, column, table
from patchselect.papers.schmidt.fig3.params import Fig3

GENERATIONS, BURN_IN, REPLICATES = 1200, 200, 40
SHIFTS = np.array([0, -1, -0.2, -0.1, -0.05, -0.02, 0.02, 0.05, 0.1, 0.2, 1])  # the resident first


def simulate_with_mutants(p: Fig3, strategy: Array) -> Table:
    """Return each species' mean density, and its best mutant's gain in log fitness per generation.

    `strategy` is the share in habitat A, as [level of noise, species]. Arrays below are
    [replicate, level of noise, species], then habitat or mutant.
    """
    rng = np.random.default_rng(p.seed)
    shares = np.stack([strategy, 1 - strategy], axis=-1)
    mutants = np.clip(strategy[..., None] + SHIFTS, 0, 1)
    growth, capacity = np.array(p.growth), np.array(p.capacity)
    density = np.full((REPLICATES, *strategy.shape), float(p.start_density))
    total_density = np.zeros_like(density)
    total_log_fitness = np.zeros((REPLICATES, *mutants.shape))
    for generation in range(GENERATIONS):
        this_year = capacity * _multipliers(p, rng)
        settled = density[..., None] * shares
        crowding = settled + column(p.competition) * settled[:, :, ::-1]
        scale = this_year if p.denominator == "current" else capacity
        fitness = np.maximum(1 + growth * (this_year - crowding) / scale, p.fitness_floor)
        density = (settled * fitness).sum(axis=-1)
        if generation >= BURN_IN:
            in_a, in_b = fitness[..., :1], fitness[..., 1:]
            total_log_fitness += np.log(mutants * in_a + (1 - mutants) * in_b)
            total_density += density
    log_fitness = total_log_fitness.mean(axis=0) / (GENERATIONS - BURN_IN)
    return table(
        sigma=column(p.sigma),
        species=[1, 2],
        density=total_density.mean(axis=0) / (GENERATIONS - BURN_IN),
        mutant_gain=log_fitness.max(axis=-1) - log_fitness[..., 0],
    )


def _multipliers(p: Fig3, rng: np.random.Generator) -> Array:
    """Return one year's multipliers of capacity, one for each group that shares its noise."""
    species = 2 if p.noise in ("by_species", "independent") else 1
    habitats = 2 if p.noise in ("by_habitat", "independent") else 1
    sigma = np.reshape(p.sigma, (-1, 1, 1))
    size = (REPLICATES, len(p.sigma), species, habitats)

    def draw() -> Array:
        if p.distribution == "normal":
            return rng.normal(1, sigma, size)
        spread = 1 + sigma**2
        return rng.lognormal(-np.log(spread) / 2, np.sqrt(np.log(spread)), size)

    draws = draw()
    while p.truncation == "redraw" and (draws < p.capacity_floor).any():
        draws = np.where(draws < p.capacity_floor, draw(), draws)
    return np.maximum(draws, p.capacity_floor)
