"""How one species' environmental fluctuations covary among patches."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import ArrayLike

from patchselect import limits
from patchselect.arguments import Array, first, number, numbers
from patchselect.community.kernel.problem import CHAIN, DENSE, INDEPENDENT, VARIANCE, covary_once
from patchselect.errors import InputError

_SLACK = 1e-10  # rounding allowed in a correlation matrix


@dataclass(frozen=True, eq=False, repr=False)
class Noise:
    """A covariance among patches. Build one with a class method.

    `independent`, `correlated`, `regions` and `ar1` never form a matrix, and solve in time
    linear in the number of patches.

    Examples
    --------
    >>> Noise.ar1(variance=[1, 1, 4], correlation=0.5).matrix()[0]
    array([1. , 0.5, 0.5])
    """

    _structure: int
    _values: Array  # the matrix, or the rows of a chain
    _order: Array | None = None  # the order of patches in which the chain holds

    @classmethod
    def independent(cls, variance: ArrayLike) -> Self:
        """Patches fluctuate independently, each with its own variance."""
        return cls._chain(_variances(variance), 0.0, 0.0)

    @classmethod
    def correlated(cls, variance: ArrayLike, correlation: float) -> Self:
        """Every pair of patches has the same correlation."""
        variance = _variances(variance)
        return cls._chain(variance, _shared_correlation(correlation, len(variance)), 1.0)

    @classmethod
    def regions(
        cls,
        variance: ArrayLike,
        regions: Sequence[Hashable],
        correlation: float | Mapping[Hashable, float],
    ) -> Self:
        """Patches correlate within their region only. `correlation` may differ by region."""
        variance = _variances(variance)
        if len(regions) != len(variance):
            raise InputError(f"regions has {len(regions)} labels for {len(variance)} patches")
        codes: dict[Hashable, int] = {}
        region = np.array([codes.setdefault(label, len(codes)) for label in regions])
        within = np.empty(len(codes))
        for (label, code), size in zip(codes.items(), np.bincount(region), strict=True):
            if isinstance(correlation, Mapping) and label not in correlation:
                raise InputError(f"correlation has no value for region {label!r}")
            value = correlation[label] if isinstance(correlation, Mapping) else correlation
            within[code] = _shared_correlation(value, size, f" of region {label!r}")
        order = np.argsort(region, kind="stable")
        continues = np.diff(region[order], prepend=-1) == 0
        link = within[region[order]] * continues
        moved = (np.diff(region) < 0).any()
        return cls._chain(variance[order], link, continues, order if moved else None)

    @classmethod
    def ar1(cls, variance: ArrayLike, correlation: float) -> Self:
        """Patches lie in order on a gradient; those d apart have correlation ** d."""
        correlation = number("correlation", correlation, at_least=-1, at_most=1)
        return cls._chain(_variances(variance), correlation, correlation)

    @classmethod
    def distance(cls, variance: ArrayLike, coordinates: ArrayLike, length: float) -> Self:
        """Correlation is exp(-distance / length), between points given one row a patch."""
        deviation = np.sqrt(_variances(variance))
        _require_dense_size(1, len(deviation))
        points = numbers("coordinates", coordinates)
        if points.ndim not in (1, 2) or len(points) != len(deviation):
            raise InputError(f"coordinates has shape {points.shape}; expected one row a patch")
        axes = points.reshape(len(points), -1).T
        apart = np.sqrt(sum(np.subtract.outer(axis, axis) ** 2 for axis in axes))
        decay = np.exp(-apart / number("length", length, above=0))
        return cls(DENSE, decay * np.outer(deviation, deviation))

    @classmethod
    def dense(cls, covariance: ArrayLike, patches: Sequence[str] | None = None) -> Self:
        """Any symmetric, positive semi-definite matrix. `patches` names entries in errors."""
        matrix = numbers("covariance", covariance)
        if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
            raise InputError(f"covariance has shape {matrix.shape}; expected a square matrix")
        variance = _variances(matrix.diagonal())
        if np.count_nonzero(matrix) == np.count_nonzero(variance):
            return cls.independent(variance)
        _require_dense_size(1, len(matrix))
        if invalid_covariances(matrix):
            raise InputError(_fault(matrix, patches or range(len(matrix))))
        return cls(DENSE, (matrix + matrix.T) / 2)

    @classmethod
    def _chain(
        cls, variance: Array, link: ArrayLike, carry: ArrayLike, order: Array | None = None
    ) -> Self:
        deviation = np.sqrt(variance)
        rows = np.array([variance, link * deviation, np.full(len(variance), carry), deviation])
        return cls(CHAIN if np.any(link) else INDEPENDENT, rows, order)

    @property
    def variance(self) -> Array:
        """The variance in each patch."""
        if self._structure == DENSE:
            return self._values.diagonal().copy()
        return self._unsorted(self._values[VARIANCE].copy())

    def times(self, strategy: ArrayLike) -> Array:
        """Return S @ strategy: each patch's covariance with a population that plays it."""
        weights = numbers("strategy", strategy, (len(self),))
        if self._order is not None:
            weights = weights[self._order]
        return self._unsorted(covary_once(self._values[None], self._structure, weights[None])[0])

    def matrix(self) -> Array:
        """Return the full covariance matrix."""
        if self._structure == DENSE:
            return self._values.copy()
        _require_dense_size(1, len(self))
        matrix = np.array([self.times(unit) for unit in np.eye(len(self))])
        return (matrix + matrix.T) / 2

    def _unsorted(self, values: Array) -> Array:
        return values if self._order is None else values[np.argsort(self._order)]

    def __len__(self) -> int:
        return self._values.shape[1]

    def __repr__(self) -> str:
        kind = {INDEPENDENT: "independent", CHAIN: "structured", DENSE: "dense"}[self._structure]
        return f"<Noise: {kind}, {len(self)} patches>"


class Packed(NamedTuple):
    """Every species' noise in one array, behind a batch axis, with patches in the `order` given."""

    structure: int
    values: Array
    order: Array | slice = slice(None)


def pack(noises: Sequence[Noise]) -> Packed:
    """Return the cheapest form that all species share."""
    structure = max(noise._structure for noise in noises)
    orders = [noise._order for noise in noises if noise._structure == CHAIN]
    if structure == DENSE or len({None if o is None else o.tobytes() for o in orders}) > 1:
        _require_dense_size(len(noises), len(noises[0]))
        return Packed(DENSE, np.array([[noise.matrix() for noise in noises]]))
    order = orders[0] if orders and orders[0] is not None else slice(None)
    rows = [
        noise._values if noise._structure == CHAIN else noise._unsorted(noise._values.T)[order].T
        for noise in noises
    ]
    return Packed(structure, np.array([rows], order="C"), order)


def pack_matrices(matrices: Array) -> Packed:
    """Pack valid covariances given as (batch, species, patches, patches)."""
    size, n, k, _ = matrices.shape
    variance = np.einsum("bill->bil", matrices)
    if np.count_nonzero(matrices) > np.count_nonzero(variance):
        _require_dense_size(n, k)
        return Packed(DENSE, (matrices + matrices.swapaxes(2, 3)) / 2)
    rows = np.zeros((size, n, 4, k))
    rows[:, :, VARIANCE] = variance
    return Packed(INDEPENDENT, rows)


def _require_dense_size(species: int, patches: int) -> None:
    what = f"species x patches with dense noise ({8e-9 * (species * patches) ** 2:.3g} GB a step)"
    limits.require_at_most(what, species * patches, limits.DENSE_UNKNOWNS)


def invalid_covariances(matrices: Array) -> Array:
    """Return which of a stack of matrices are not covariances, judged on the correlation scale."""
    variance = np.einsum("...ll->...l", matrices)
    scale = np.sqrt(np.abs(variance[..., None] * variance[..., None, :]))
    asymmetric = np.abs(matrices - matrices.swapaxes(-1, -2)) > _SLACK * scale
    impossible = np.abs(matrices) > (1 + _SLACK) * scale
    lowest = np.linalg.eigvalsh(matrices / np.where(scale > 0, scale, 1.0))[..., 0]
    return (asymmetric | impossible).any(axis=(-1, -2)) | (lowest < -_SLACK * variance.shape[-1])


def _fault(matrix: Array, patches: Sequence[object]) -> str:
    scale = np.sqrt(np.outer(matrix.diagonal(), matrix.diagonal()))
    asymmetric = np.abs(matrix - matrix.T) > _SLACK * scale
    if asymmetric.any():
        l, m = first(asymmetric)
        return (
            f"covariance is not symmetric: entry ({patches[l]}, {patches[m]}) is "
            f"{matrix[l, m]:.12g} but ({patches[m]}, {patches[l]}) is {matrix[m, l]:.12g}"
        )
    lowest = np.linalg.eigvalsh(matrix)[0]
    return f"covariance is not positive semi-definite: it has the eigenvalue {lowest:.3g}"


def _variances(variance: ArrayLike) -> Array:
    values = numbers("variance", variance, at_least=0)
    if values.ndim != 1 or not values.size:
        raise InputError(f"variance has shape {values.shape}; expected one value a patch")
    return values


def _shared_correlation(correlation: float, patches: int, where: str = "") -> float:
    correlation = number("correlation", correlation, at_least=-1, at_most=1)
    lowest = 1 + correlation * (patches - 1)
    if lowest < -1e-14:
        raise InputError(
            f"correlation {correlation:g} is impossible among all {patches} patches{where} "
            f"(eigenvalue {lowest:.3g}); it must be at least {-1 / (patches - 1):.6g}"
        )
    return correlation
