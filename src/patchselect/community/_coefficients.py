"""A community's validated numbers, in the forms that the solver and the results share."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from patchselect.community._interactions import Monotone, is_monotone
from patchselect.community._noise.structures import Covariance
from patchselect.community._solver.check import Given
from patchselect.community._solver.packing import Packed, pack
from patchselect.core._labels import Labels
from patchselect.core.arguments import Array


@dataclass(frozen=True, eq=False)
class Coefficients:
    """What a `Community` holds. The arrays are shared, and must not be changed."""

    growth: Array  # (species, patches)
    interaction: Array  # (species, species, patches), or with one block if all patches are alike
    area: Array | None
    noise: tuple[Covariance, ...]
    patches: Sequence[Any]
    labels: Labels

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.noise), len(self.patches)

    @property
    def variance(self) -> Array:
        return np.array([noise.form.variance for noise in self.noise])

    @cached_property
    def per_individual(self) -> Array:
        """The effects of one more individual in a patch, as (species, species, patches)."""
        return self.over_area(np.broadcast_to(self.interaction, (len(self.growth), *self.shape)))

    @cached_property
    def packed(self) -> Packed:
        return pack([noise.form for noise in self.noise])

    @cached_property
    def monotone(self) -> Monotone:
        return is_monotone(self.interaction)

    @property
    def given(self) -> Given:
        """The community in the form that the final check uses."""
        area = np.ones(1) if self.area is None else self.area
        variance = np.array([[noise.definition.variance for noise in self.noise]])
        return Given(self.growth[None], self.interaction[None], area, variance)

    def as_batch(self) -> tuple[Array, Array]:
        """Return growth and the effects per individual as a batch of one."""
        return self.growth[None], self.per_individual[None]

    def over_area(self, values: Array) -> Array:
        return values if self.area is None else values / self.area

    def resident_system(self, strategy: Array, density: Array) -> tuple[Array, Array]:
        """Return the regional interactions and the densities of the species that are present."""
        present = density > 0
        matrix = regional_interaction(self.per_individual, strategy)
        return matrix[np.ix_(present, present)], density[present]


def regional_interaction(blocks: Array, strategy: Array) -> Array:
    """Return the interaction matrix of regional densities. Leading axes are a batch."""
    if blocks.shape[-1] == 1:
        return blocks[..., 0] * (strategy @ strategy.swapaxes(-1, -2))
    return np.einsum("...il,...ijl,...jl->...ij", strategy, blocks, strategy)
