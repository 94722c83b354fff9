"""The computation behind the bounds section."""

from itertools import product

import numpy as np

from patchselect.congestion import (
    ideal_free,
)
from patchselect.results import Table, stack

from ..communities import describe_graph, random_suitability
from .params import Bounds


def compute(p: Bounds, threads: int) -> dict[str, Table]:
    rows = []
    for varied, size, case in product(("species", "habitats"), p.sizes, range(p.communities)):
        s, h = (size, p.other_size) if varied == "species" else (p.other_size, size)
        rng = np.random.default_rng([p.seed, s, h, case])
        population = rng.uniform(0.2, 1.8, s) * p.total_population / s
        rows.append(
            describe_graph(ideal_free(random_suitability(rng, s, h), population), varied=varied)
        )
    return {"graphs": stack(rows)}
