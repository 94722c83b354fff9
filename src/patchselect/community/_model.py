"""A community: the species' growth rates, their interactions, and the environmental noise."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from patchselect.community._coefficients import Coefficients
from patchselect.community._interactions import require_bounded
from patchselect.community._noise.noise import Noise, aligned_noise, covariance_of
from patchselect.core import limits
from patchselect.core._labels import Labels
from patchselect.core.arguments import Array, count, first, numbers, rounding
from patchselect.core.errors import InputError

PAIRS = ("species", "patches")
EFFECTS = ("species", "species", "patches")
COVARIANCES = ("species", "patches", "patches")


class Community:
    """Species in patches, with Lotka-Volterra interactions and environmental noise.

    Each species keeps a fixed share of its individuals in each patch, and these shares are its
    strategy. Its per-capita growth rate in a patch is `growth`, plus the effects of all the
    individuals there, plus random fluctuations with the given `covariance`. A community cannot be
    modified once it is built.

    Parameters
    ----------
    growth
        ``growth[i, l]`` is the per-capita growth rate of species i in patch l when all are rare.
    interaction
        ``interaction[i, j, l]`` is the effect of a unit density of j on the growth of i in patch
        l. Leave out the last axis if it is the same in every patch.
    covariance
        ``covariance[i, l, m]`` is the covariance of species i's growth rates in patches l and m.
        You can also give a `Noise` for each species, or one matrix or `Noise` for all species. The
        default is a constant environment.
    species, patches
        Names to use in results and messages. The default is the labels of any pandas arguments, or
        else numbers from 1. pandas arguments are aligned by their labels.
    area
        The area of each patch. Interactions are then per unit of local density (individuals divided
        by area), and regional totals count individuals. By default every area is 1.

    Examples
    --------
    One species has a good but fluctuating patch, and a constant sink.

    >>> Community(growth=[[0.5, -0.1]], interaction=[[-0.01]], covariance=[[1, 0], [0, 0]])
    <Community: 1 species, 2 patches>

    References
    ----------
    Schreiber, Hening and Nguyen, Coevolution of patch selection in stochastic environments, Eq. 3.
    """

    def __init__(
        self,
        growth: ArrayLike,
        interaction: ArrayLike,
        covariance: ArrayLike | Noise | Sequence[Noise | ArrayLike] | None = None,
        *,
        species: Sequence[str] | None = None,
        patches: Sequence[str] | None = None,
        area: ArrayLike | None = None,
    ) -> None:
        labels = Labels(species=species, patches=patches)
        rates = labels.numbers("growth", growth, PAIRS)
        if rates.ndim != 2 or not rates.size:
            raise InputError(f"growth has shape {rates.shape}; expected (species, patches)")
        n, k = rates.shape
        require_size(n, k)
        effects = labels.numbers("interaction", interaction, EFFECTS)
        if effects.shape not in ((n, n), (n, n, 1), (n, n, k)):
            raise InputError(
                f"interaction has shape {effects.shape}; expected {(n, n, k)} or {(n, n)}"
            )
        effects = effects.reshape(n, n, -1)
        # Store one block if all patches are alike, as is usual, so that it is checked only once.
        in_first_patch = effects[..., :1]
        blocks = in_first_patch.copy() if (effects == in_first_patch).all() else effects
        areas = None if area is None else labels.numbers("area", area, ["patches"], (k,), above=0)
        covariances = _each_species(covariance, labels, n, k)
        self.species, self.patches = labels.names("species", n), labels.names("patches", k)
        require_bounded(rates, blocks, self.species, self.patches)
        self._noise_of_each = self._noises(covariances)
        noise = tuple(map(covariance_of, self._noise_of_each))
        self._coefficients = Coefficients(rates, blocks, areas, noise, self.patches, labels)

    @property
    def shape(self) -> tuple[int, int]:
        """The numbers of species and of patches."""
        return len(self.species), len(self.patches)

    @property
    def growth(self) -> Array:
        """Low-density growth rates, (species, patches); read-only."""
        return np.broadcast_to(self._coefficients.growth, self.shape)

    @property
    def interaction(self) -> Array:
        """Per-capita effects, (species, species, patches); read-only."""
        return np.broadcast_to(self._coefficients.interaction, (len(self.species), *self.shape))

    @property
    def area(self) -> Array | None:
        """The area of each patch, if it was given; read-only."""
        area = self._coefficients.area
        return None if area is None else np.broadcast_to(area, area.shape)

    @property
    def noise(self) -> tuple[Noise, ...]:
        """Each species' noise; read-only."""
        return self._noise_of_each

    @property
    def variance(self) -> Array:
        """Environmental variances, (species, patches)."""
        return self._coefficients.variance

    @property
    def covariance(self) -> Array:
        """Full covariance matrices, (species, patches, patches)."""
        return np.array([noise.matrix() for noise in self.noise])

    def _noises(self, covariances: list[Any]) -> tuple[Noise, ...]:
        if all(given is covariances[0] for given in covariances):  # so one check is enough
            return (self._noise(0, covariances[0]),) * len(covariances)
        return tuple(self._noise(i, given) for i, given in enumerate(covariances))

    def _noise(self, i: int, given: Any) -> Noise:
        try:
            if len(given) != len(self.patches):
                raise InputError(f"noise covers {len(given)} patches, not {len(self.patches)}")
            return given if isinstance(given, Noise) else Noise.dense(given, self.patches)
        except (InputError, TypeError) as error:
            raise InputError(f"species {self.species[i]}: {error}") from None

    def __repr__(self) -> str:
        return "<Community: {} species, {} patches>".format(*self.shape)


def coefficients_of(community: Community) -> Coefficients:
    """Return a community's numbers, for the rest of this package."""
    return community._coefficients


def _each_species(covariance: Any, labels: Labels, n: int, k: int) -> list[Any]:
    """Return a `Noise` or a matrix for each species, with patches in the order of the labels."""

    def aligned(given: Any) -> Any:
        if isinstance(given, Noise):
            return aligned_noise(given, labels)
        return labels.align("covariance", given, COVARIANCES[1:])

    if covariance is None:
        return [Noise.independent(np.zeros(k))] * n
    if isinstance(covariance, Noise):
        return [aligned(covariance)] * n
    # A Series, with one entry per species.
    if hasattr(covariance, "iloc") and covariance.ndim == 1:
        covariance = list(labels.align("covariance", covariance, ["species"]))
    if isinstance(covariance, Sequence) and any(
        isinstance(given, Noise) or getattr(given, "ndim", 0) == 2 for given in covariance
    ):
        each = [aligned(given) for given in covariance]
    else:
        matrices = numbers("covariance", aligned(covariance))
        if matrices.shape not in ((n, k, k), (k, k)):
            raise InputError(
                f"covariance has shape {matrices.shape}; expected {(n, k, k)} or {(k, k)}"
            )
        each = list(matrices) if matrices.ndim == 3 else [matrices] * n
    if len(each) != n:
        raise InputError(f"covariance has {len(each)} entries for {n} species")
    return each


def require_size(species: int, patches: int) -> None:
    """Refuse a community that is too large to solve."""
    limits.require_at_most("species", species, limits.SPECIES)
    blocks = species**2 * patches
    limits.require_at_most("species x species x patches", blocks, limits.STRUCTURED_BLOCKS)


class Arguments:
    """Checks the array arguments of one call, and aligns them with a community's names."""

    def __init__(self, community: Community) -> None:
        self._labels, self._shape = (
            coefficients_of(community).labels.for_later_call(),
            community.shape,
        )

    def strategy(self, value: ArrayLike, name: str = "strategy") -> Array:
        """Return every species' shares of the patches."""
        return _shares(name, self._labels.numbers(name, value, PAIRS, self._shape, at_least=0))

    def mutant(self, value: ArrayLike) -> Array:
        """Return one population's shares of the patches."""
        shares = self._labels.numbers("mutant", value, ["patches"], self._shape[1:], at_least=0)
        return _shares("mutant", shares)

    def by_species(self, name: str, value: ArrayLike, **bounds: float) -> Array:
        """Return one number per species."""
        return self._labels.numbers(name, value, ["species"], self._shape[:1], **bounds)


def _shares(name: str, shares: Array) -> Array:
    """Refuse shares that do not sum to 1, but rescale them if the error is float32 rounding."""
    totals = shares.sum(axis=-1, keepdims=True)
    gap = np.abs(totals - 1)
    if gap.max() <= 1e-8:
        return shares
    wrong = gap > rounding(shares, 1e-8)
    if wrong.any():
        raise InputError(f"{name} must sum to 1 over patches, not {totals[first(wrong)]:.10g}")
    return shares / totals


def species_index(community: Community, species: int | str) -> int:
    """Return the row of a species given by name or by position from 0."""
    if isinstance(species, str) and species in community.species:
        return community.species.index(species)
    if isinstance(species, str) or count("species", species, 0) >= len(community.species):
        last = len(community.species) - 1
        raise InputError(f"no species {species!r}: give a name, or a position from 0 to {last}")
    return species
