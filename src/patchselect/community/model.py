"""A community: who grows where, who affects whom, and how the environment fluctuates."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from patchselect import limits
from patchselect.arguments import Array, count, first, names, numbers
from patchselect.community.interactions import is_monotone, require_bounded
from patchselect.community.noise import Noise, pack
from patchselect.errors import InputError


class Community:
    """Species in patches, with Lotka-Volterra interactions and environmental noise (Eq. 3).

    Parameters
    ----------
    growth
        ``growth[i, l]`` is the per-capita growth rate of species i in patch l when all are rare.
    interaction
        ``interaction[i, j, l]`` is the effect of a unit density of j on the growth of i in patch
        l. Leave out the last axis if it is the same in every patch.
    covariance
        ``covariance[i, l, m]``, or a `Noise` for each species, or one matrix or `Noise` for all.
        The default is a constant environment.
    species, patches
        Names for results and messages. The default is numbers from 1.

    Examples
    --------
    >>> Community(growth=[[0.5, -0.1]], interaction=[[-0.01]], covariance=[[1, 0], [0, 0]])
    <Community: 1 species, 2 patches>
    """

    def __init__(
        self,
        growth: ArrayLike,
        interaction: ArrayLike,
        covariance: ArrayLike | Noise | Sequence[Noise | ArrayLike] | None = None,
        *,
        species: Sequence[str] | None = None,
        patches: Sequence[str] | None = None,
    ) -> None:
        if (
            hasattr(growth, "columns")
            and hasattr(interaction, "columns")
            and not _aligned(growth, interaction)
        ):
            raise InputError(
                "growth and interaction are matched by position, but their labels differ"
            )
        self._growth = numbers("growth", growth)
        if self._growth.ndim != 2 or not self._growth.size:
            raise InputError(f"growth has shape {self._growth.shape}; expected (species, patches)")
        n, k = self._growth.shape
        require_size(n, k)
        self.species, self.patches = names("species", species, n), names("patches", patches, k)
        effects = numbers("interaction", interaction)
        if effects.shape not in ((n, n), (n, n, 1), (n, n, k)):
            raise InputError(
                f"interaction has shape {effects.shape}; expected {(n, n, k)} or {(n, n)}"
            )
        effects = effects.reshape(n, n, -1)
        # Checks on interactions cost nothing per patch when, as usual, patches share them.
        self._blocks = effects[..., :1].copy() if (effects == effects[..., :1]).all() else effects
        require_bounded(self._growth, self._blocks, self.species, self.patches)
        self.noise = self._noises(covariance)
        self._packed = pack(self.noise)

    @property
    def shape(self) -> tuple[int, int]:
        """The numbers of species and of patches."""
        return len(self.species), len(self.patches)

    @property
    def growth(self) -> Array:
        """Low-density growth rates, (species, patches); read-only."""
        return np.broadcast_to(self._growth, self.shape)

    @property
    def interaction(self) -> Array:
        """Per-capita effects, (species, species, patches); read-only."""
        return np.broadcast_to(self._blocks, (len(self.species), *self.shape))

    @property
    def variance(self) -> Array:
        """Environmental variances, (species, patches)."""
        return np.array([noise.variance for noise in self.noise])

    @property
    def covariance(self) -> Array:
        """Full covariance matrices, (species, patches, patches)."""
        return np.array([noise.matrix() for noise in self.noise])

    @cached_property
    def _monotone(self) -> tuple[bool, bool]:
        return is_monotone(self._blocks)

    def _noises(self, covariance: Any) -> tuple[Noise, ...]:
        n, k = self.shape
        if covariance is None:
            covariance = Noise.independent(np.zeros(k))
        if isinstance(covariance, Noise):
            each = [covariance] * n
        elif isinstance(covariance, Sequence) and any(isinstance(c, Noise) for c in covariance):
            each = list(covariance)
        else:
            matrices = numbers("covariance", covariance)
            if matrices.shape not in ((n, k, k), (k, k)):
                raise InputError(
                    f"covariance has shape {matrices.shape}; expected {(n, k, k)} or {(k, k)}"
                )
            each = list(matrices) if matrices.ndim == 3 else [self._noise(0, matrices)] * n
        if len(each) != n:
            raise InputError(f"covariance has {len(each)} entries for {n} species")
        return tuple(self._noise(i, given) for i, given in enumerate(each))

    def _noise(self, i: int, given: Any) -> Noise:
        try:
            if len(given) != len(self.patches):
                raise InputError(f"noise covers {len(given)} patches, not {len(self.patches)}")
            return given if isinstance(given, Noise) else Noise.dense(given, self.patches)
        except (InputError, TypeError) as error:
            raise InputError(f"species {self.species[i]}: {error}") from None

    def __repr__(self) -> str:
        return "<Community: {} species, {} patches>".format(*self.shape)


def _aligned(growth: Any, interaction: Any) -> bool:
    """Return whether two DataFrames list the species in one order."""
    return list(growth.index) == list(interaction.index) == list(interaction.columns)


def require_size(species: int, patches: int) -> None:
    """Refuse a community that is too large to solve."""
    limits.require_at_most("species", species, limits.SPECIES)
    blocks = species**2 * patches
    limits.require_at_most("species x species x patches", blocks, limits.STRUCTURED_BLOCKS)


def as_strategy(value: ArrayLike, shape: tuple[int, ...], name: str = "strategy") -> Array:
    """Return shares of patches, which must be non-negative and sum to one."""
    shares = numbers(name, value, shape, at_least=0)
    totals = np.atleast_1d(shares.sum(axis=-1))
    wrong = np.abs(totals - 1) > 1e-8
    if wrong.any():
        raise InputError(f"{name} must sum to 1 over patches, not {totals[first(wrong)]:.10g}")
    return shares


def species_index(community: Community, species: int | str) -> int:
    """Return the row of a species given by name or by position from 0."""
    if isinstance(species, str) and species in community.species:
        return community.species.index(species)
    if isinstance(species, str) or count("species", species, 0) >= len(community.species):
        last = len(community.species) - 1
        raise InputError(f"no species {species!r}: give a name, or a position from 0 to {last}")
    return species
