"""Random communities, and the measures of a solved one."""

import numpy as np

from patchselect.congestion import Distribution, Linear
from patchselect.results import Table, table

Generator = np.random.Generator


def random_suitability(rng: Generator, species: int, habitats: int) -> Linear:
    return Linear(rng.uniform(2, 10, (species, habitats)), rng.uniform(0.2, 1, (species, habitats)))


def describe_graph(found: Distribution, **labels: str) -> Table:
    graph = found.graph
    cycles = [sum(cycle[0] in group for cycle in graph.cycles) for group in graph.components]
    shared = graph.occurs[:, graph.occurs.sum(axis=0) > 1]
    return table(
        **labels,
        species=graph.species_count,
        habitats=graph.habitat_count,
        edges=graph.occurs.sum(),
        components=len(graph.components),
        cycles=max(cycles, default=0),
        generalism=graph.generalism,
        overlap=graph.overlap,
        most_shared=graph.most_shared,
        combinations=np.unique(shared, axis=1).shape[1],
        residual=found.residual,
        unique=found.uniqueness != "not unique",
        sum_over_habitats=np.abs(found.strategy.sum(axis=1) - 1).max(),
        sum_over_species=np.abs(found.strategy.sum(axis=0) - 1).max(),
    )
