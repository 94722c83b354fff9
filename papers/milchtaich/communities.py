"""Random communities, and the measures of a habitat graph."""

import numpy as np

from patchselect.congestion import HabitatGraph, Linear
from patchselect.core.arguments import Array
from patchselect.core.results import Table, table

Generator = np.random.Generator

# Numbers of species and habitats, small enough for every habitat graph to be tried.
SMALL_SHAPES = ((2, 2), (2, 3), (3, 2), (2, 4), (3, 3))


def random_suitability(rng: Generator, species: int, habitats: int) -> Linear:
    """Draw linear suitabilities that are unrelated between species and between habitats."""
    return Linear(rng.uniform(2, 10, (species, habitats)), rng.uniform(0.2, 1, (species, habitats)))


def close_competitors(rng: Generator, weight: Array) -> tuple[Linear, Array]:
    """Draw suitabilities and populations for which every species could almost live everywhere.

    Such a community has as many edges as the model allows, so it is the most likely to show a
    cycle. A small random perturbation prevents exact ties.
    """
    abundance = rng.uniform(1, 3, weight.shape)
    slope = rng.uniform(0.2, 1, weight.shape)
    indifferent = 1 + slope * (weight * abundance).sum(axis=0)
    return Linear(indifferent + rng.normal(0, 0.1, weight.shape), slope), abundance.sum(axis=1)


def describe_graph(graph: HabitatGraph, **columns: object) -> Table:
    """Return one row of measures. `cycles` is the largest count in any connected component."""
    basis, components = graph.cycles, graph.components
    cycles = [sum(cycle[0] in group for cycle in basis) for group in components]
    mixtures = graph.occurs[:, graph.occurs.sum(axis=0) > 1].T
    return table(
        **columns,
        species=graph.species_count,
        habitats=graph.habitat_count,
        edges=graph.occurs.sum(),
        components=len(components),
        cycles=max(cycles, default=0),
        generalism=graph.generalism,
        overlap=graph.overlap,
        most_shared=graph.most_shared,
        generalists=(graph.occurs.sum(axis=1) > 1).sum(),
        shared_habitats=len(mixtures),
        combinations=len(set(map(tuple, mixtures))),
    )
