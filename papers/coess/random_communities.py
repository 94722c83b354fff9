"""Random communities of the kinds that the paper studies."""

import numpy as np

from patchselect.community import Community

PAIRS = ("competitors", "predator and prey")  # the kinds with two species
KINDS = ("alone", *PAIRS)


def random_community(rng: np.random.Generator, kind: str, k: int, spread: float) -> Community:
    """Draw a community whose growth rates vary between patches by about `spread`."""
    n = 1 if kind == "alone" else 2
    growth = 1 + spread * rng.uniform(-1, 1, (n, k))
    crowding = 10 ** rng.uniform(-2.5, -1) * rng.uniform(0.5, 1.5, k)
    signs = -np.ones((n, n))
    if kind == "predator and prey":
        growth[1] = -0.2 * growth[1] - 0.01
        signs[1, 0] = 1
    loadings = rng.normal(size=(n, k, k + 2))
    covariance = loadings @ loadings.swapaxes(1, 2) / (2 * k + 4)
    return Community(growth, signs[..., None] * crowding, covariance)
