"""The computation behind Figure 1."""

import numpy as np

from patchselect.congestion import Linear, ideal_free
from patchselect.core.results import Table, column, stack, table
from patchselect.papers.milchtaich.communities import describe_graph
from patchselect.papers.milchtaich.fig1.params import Fig1


def compute(p: Fig1, threads: int) -> dict[str, Table]:
    solved = {
        "generic": ideal_free(Linear(p.generic_quality, 1), p.generic_population),
        "tied": ideal_free(Linear(p.tied_quality, 1), p.tied_population),
    }
    edges = []
    for case, found in solved.items():
        on_cycle = np.zeros(found.abundance.shape, bool)
        for cycle in found.graph.cycles:
            # A vertex is ("species", i) or ("habitat", j), and an edge joins one of each.
            for edge in zip(cycle, cycle[1:] + cycle[:1], strict=True):
                ends = dict(edge)
                on_cycle[ends["species"], ends["habitat"]] = True
        place = {"species": column(found.species), "habitat": found.habitats}
        edges.append(table(case=case, **place, abundance=found.abundance, on_cycle=on_cycle))
    return {
        "edges": stack(edges),
        "graphs": stack([describe_graph(found.graph, case=case) for case, found in solved.items()]),
    }
