"""A community as plain arrays, for the checks that must share no code with the library."""

from typing import NamedTuple

from patchselect.core.arguments import Array


class Landscape(NamedTuple):
    """The coefficients of Eq. 2."""

    growth: Array  # b, by species and patch
    interaction: Array  # a, by affected species, acting species and patch
    covariance: Array  # of the noise, by species and pair of patches
