"""The computation behind the bounds section."""

from itertools import product

import numpy as np

from patchselect.congestion import Linear, ideal_free
from patchselect.core.results import Table, stack
from patchselect.papers.milchtaich.bounds.params import Bounds
from patchselect.papers.milchtaich.communities import describe_graph, random_suitability


def compute(p: Bounds, threads: int) -> dict[str, Table]:
    graphs = []
    for varied, size, case in product(("species", "habitats"), p.sizes, range(p.communities)):
        s, h = (size, p.other_size) if varied == "species" else (p.other_size, size)
        rng = np.random.default_rng([p.seed, s, h, case])
        population = rng.uniform(0.2, 1.8, s) * p.total_population / s
        found = ideal_free(random_suitability(rng, s, h), population)
        graphs.append(describe_graph(found.graph, varied=varied))
    cuts = product(p.gradient_steps, range(p.communities))
    gradients = [_gradient(p, steps, case) for steps, case in cuts]
    return {"graphs": stack(graphs), "gradients": stack(gradients)}


def _gradient(p: Bounds, steps: int, case: int) -> Table:
    """Divide one gradient, on which each species has its own optimum, into equal habitats."""
    rng = np.random.default_rng([p.seed, case])
    optimum = rng.uniform(0, 1, (p.other_size, 1))
    population = rng.uniform(0.2, 1.8, p.other_size) * p.total_population / p.other_size
    position = (np.arange(steps) + 0.5) / steps
    quality = 10 - 8 * (position - optimum) ** 2
    # A finer division makes smaller habitats, which become crowded sooner.
    found = ideal_free(Linear(quality, slope=0.1 * steps), population)
    return describe_graph(found.graph, steps=steps)
