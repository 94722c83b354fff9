"""Random communities of the kinds that the paper studies."""

import numpy as np

from patchselect.community import (
    Community,
)

KINDS = ("alone", "competitors", "predator and prey")


def random_community(rng: np.random.Generator, kind: str, k: int, spread: float) -> Community:
    """Draw a community whose growth rates vary between patches by about `spread`."""
    n = 1 if kind == "alone" else 2
    growth, limit = 1 + spread * rng.uniform(-1, 1, (n, k)), 10 ** rng.uniform(-2.5, -1)
    interaction = np.full((n, n), -limit)
    if kind == "predator and prey":
        growth[1], interaction[1, 0] = -0.2 * growth[1] - 0.01, limit
    factors = rng.normal(size=(n, k, k + 2))
    return Community(growth, interaction, factors @ factors.swapaxes(1, 2) / (2 * k + 4))
