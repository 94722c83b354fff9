"""Random landscapes as plain arrays, for checks that are independent of the library's model."""

from typing import NamedTuple

import numpy as np

from patchselect.core.arguments import Array


class Landscape(NamedTuple):
    """Patches in which per-capita growth is birth (1 - (N / capacity)^exponent) - death."""

    birth: Array
    death: float
    capacity: Array
    covariance: Array
    exponent: Array  # the paper's linear growth rates have 1 in every patch


def random_covariance(rng: np.random.Generator, patches: int, variance: float) -> Array:
    """Draw a positive definite matrix with correlations of both signs and about this variance."""
    factors = rng.normal(size=(patches, patches + 2))
    return variance * factors @ factors.T / (patches + 2)


def random_landscape(rng: np.random.Generator, patches: int, variance: float) -> Landscape:
    """Draw a landscape with linear growth rates, whose patches can be of all three types."""
    return Landscape(
        birth=rng.uniform(0.5, 3, patches),
        death=1.2,
        capacity=rng.uniform(50, 200, patches),
        covariance=random_covariance(rng, patches, variance),
        exponent=np.ones(patches),
    )
