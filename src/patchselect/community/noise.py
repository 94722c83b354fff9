"""How one species' environmental fluctuations covary among patches."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import ArrayLike

from patchselect import limits
from patchselect.arguments import Array, first, number, refuse_masked, rounding
from patchselect.community.kernel.problem import CHAIN, DENSE, INDEPENDENT, VARIANCE, covary_once
from patchselect.errors import InputError
from patchselect.labels import Labels

_EARTH_RADIUS = 6371.0088  # km, the mean
_SLACK = 1e-10  # rounding allowed in a correlation matrix


@dataclass(frozen=True, eq=False, repr=False)
class Noise:
    """A covariance among patches. Build one with a class method.

    `independent`, `correlated`, `regions` and `ar1` never form a matrix, and solve in time
    linear in the number of patches. A noise built from pandas objects keeps their labels, and a
    community lines it up by them.

    Examples
    --------
    >>> Noise.ar1(variance=[1, 1, 4], correlation=0.5).matrix()[0]
    array([1. , 0.5, 0.5])
    """

    _structure: int
    _values: Array  # the matrix, or the rows of a chain
    _order: Array | None = None  # the order of patches in which the chain holds
    _labels: Labels = field(default_factory=Labels)  # those of its pandas arguments

    @classmethod
    def independent(cls, variance: ArrayLike) -> Self:
        """Patches fluctuate independently, each with its own variance."""
        labels = Labels()
        return cls._chain(labels, _variances(labels, variance), 0.0, 0.0)

    @classmethod
    def correlated(cls, variance: ArrayLike, correlation: float) -> Self:
        """Every pair of patches has the same correlation."""
        labels = Labels()
        variance = _variances(labels, variance)
        return cls._chain(labels, variance, _shared_correlation(correlation, len(variance)), 1.0)

    @classmethod
    def regions(
        cls,
        variance: ArrayLike,
        regions: Sequence[Hashable],
        correlation: float | Mapping[Hashable, float],
    ) -> Self:
        """Patches correlate within their region only. `correlation` may differ by region."""
        labels = Labels()
        variance = _variances(labels, variance)
        refuse_masked("regions", regions)
        regions = list(labels.align("regions", regions, ["patches"]))
        if hasattr(correlation, "to_dict"):  # a Series, with an entry a region
            correlation = correlation.to_dict()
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
        return cls._chain(labels, variance[order], link, continues, order if moved else None)

    @classmethod
    def ar1(cls, variance: ArrayLike, correlation: float) -> Self:
        """Patches lie in order on a gradient; those d apart have correlation ** d."""
        correlation = number("correlation", correlation, at_least=-1, at_most=1)
        labels = Labels()
        return cls._chain(labels, _variances(labels, variance), correlation, correlation)

    @classmethod
    def distance(cls, variance: ArrayLike, coordinates: ArrayLike, length: float) -> Self:
        """Correlation is exp(-distance / length), between points given one row a patch."""
        labels = Labels()
        deviation = np.sqrt(_variances(labels, variance))
        _require_dense_size(1, len(deviation))
        points = labels.numbers("coordinates", coordinates, ["patches", None])
        if points.ndim not in (1, 2) or len(points) != len(deviation):
            raise InputError(f"coordinates has shape {points.shape}; expected one row a patch")
        axes = points.reshape(len(points), -1).T
        apart = np.sqrt(sum(np.subtract.outer(axis, axis) ** 2 for axis in axes))
        return cls(DENSE, _decaying(deviation, apart, length), None, labels)

    @classmethod
    def great_circle(
        cls, variance: ArrayLike, latitude: ArrayLike, longitude: ArrayLike, length: float
    ) -> Self:
        """Correlation is exp(-distance / length), with places in degrees and `length` in km."""
        labels = Labels()
        deviation = np.sqrt(_variances(labels, variance))
        _require_dense_size(1, len(deviation))
        north, east = (
            np.radians(
                labels.numbers(
                    name, value, ["patches"], deviation.shape, at_least=-most, at_most=most
                )
            )
            for name, value, most in (("latitude", latitude, 90), ("longitude", longitude, 360))
        )
        northward, eastward = (np.sin(np.subtract.outer(x, x) / 2) ** 2 for x in (north, east))
        haversine = northward + np.outer(np.cos(north), np.cos(north)) * eastward
        apart = 2 * _EARTH_RADIUS * np.arcsin(np.sqrt(np.minimum(haversine, 1)))
        return cls(DENSE, _decaying(deviation, apart, length), None, labels)

    @classmethod
    def from_distances(cls, variance: ArrayLike, distances: ArrayLike, length: float) -> Self:
        """Correlation is exp(-distance / length), for a matrix of distances between patches."""
        labels = Labels()
        deviation = np.sqrt(_variances(labels, variance))
        shape = (len(deviation),) * 2
        apart = labels.numbers("distances", distances, ["patches", "patches"], shape, at_least=0)
        if apart.diagonal().any() or not np.allclose(apart, apart.T, 1e-6, 0):
            raise InputError("distances must be the same both ways, and 0 from a patch to itself")
        covariance = _decaying(deviation, (apart + apart.T) / 2, length)
        if invalid_covariances(covariance):
            raise InputError(
                "these distances are not those of places on a map, and at this length they give "
                "correlations that cannot all hold at once; use a shorter length"
            )
        return cls(DENSE, covariance, None, labels)

    @classmethod
    def dense(cls, covariance: ArrayLike, patches: Sequence[str] | None = None) -> Self:
        """Any symmetric, positive semi-definite matrix. `patches` names entries in errors."""
        labels = Labels()
        matrix = labels.numbers("covariance", covariance, ["patches", "patches"])
        if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
            raise InputError(f"covariance has shape {matrix.shape}; expected a square matrix")
        variance = _variances(labels, matrix.diagonal())
        if np.count_nonzero(matrix) == np.count_nonzero(variance):
            return cls._chain(labels, variance, 0.0, 0.0)
        _require_dense_size(1, len(matrix))
        if invalid_covariances(matrix):
            named = getattr(covariance, "index", None) if hasattr(covariance, "iloc") else patches
            raise InputError(_fault(matrix, range(len(matrix)) if named is None else list(named)))
        return cls(DENSE, _tidied(matrix), None, labels)

    @classmethod
    def _chain(
        cls,
        labels: Labels,
        variance: Array,
        link: ArrayLike,
        carry: ArrayLike,
        order: Array | None = None,
    ) -> Self:
        deviation = np.sqrt(variance)
        rows = np.array([variance, link * deviation, np.full(len(variance), carry), deviation])
        return cls(CHAIN if np.any(link) else INDEPENDENT, rows, order, labels)

    @property
    def variance(self) -> Array:
        """The variance in each patch."""
        if self._structure == DENSE:
            return self._values.diagonal().copy()
        return self._unsorted(self._values[VARIANCE].copy())

    def times(self, strategy: ArrayLike) -> Array:
        """Return S @ strategy: each patch's covariance with a population that plays it."""
        weights = self._labels.for_later_call().numbers(
            "strategy", strategy, ["patches"], (len(self),)
        )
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

    def _aligned(self, labels: Labels) -> Self:
        """Return this noise with its patches in the order of the labels."""
        source = labels.adopt("covariance", np.arange(len(self)), ["patches"], self._labels)
        if (source == np.arange(len(self))).all():
            return self
        if self._structure == DENSE:
            return replace(self, _values=self._values[np.ix_(source, source)], _labels=labels)
        place = np.argsort(source)
        order = place if self._order is None else place[self._order]
        return replace(self, _order=order, _labels=labels)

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
        return Packed(DENSE, _tidied(matrices))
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
    slack = rounding(matrices, _SLACK)
    asymmetric = np.abs(matrices - matrices.swapaxes(-1, -2)) > slack * scale
    impossible = np.abs(matrices) > (1 + slack) * scale
    lowest = np.linalg.eigvalsh(matrices / np.where(scale > 0, scale, 1.0))[..., 0]
    return (asymmetric | impossible).any(axis=(-1, -2)) | (lowest < -slack * variance.shape[-1])


def _tidied(matrices: Array) -> Array:
    """Make covariances exactly symmetric, and lift eigenvalues that float32 left below zero."""
    symmetric = (matrices + matrices.swapaxes(-1, -2)) / 2
    if rounding(matrices, _SLACK) == _SLACK:
        return symmetric
    deviation = np.sqrt(np.abs(np.einsum("...ll->...l", symmetric)))
    scale = deviation[..., None] * deviation[..., None, :]
    values, vectors = np.linalg.eigh(symmetric / np.where(scale > 0, scale, 1.0))
    deficit = np.where(values < -_SLACK, values, 0.0)
    excess = (vectors * deficit[..., None, :]) @ vectors.swapaxes(-1, -2)
    return symmetric - scale * (excess + excess.swapaxes(-1, -2)) / 2


def _fault(matrix: Array, patches: Sequence[object]) -> str:
    scale = np.sqrt(np.outer(matrix.diagonal(), matrix.diagonal()))
    asymmetric = np.abs(matrix - matrix.T) > rounding(matrix, _SLACK) * scale
    if asymmetric.any():
        l, m = first(asymmetric)
        return (
            f"covariance is not symmetric: entry ({patches[l]}, {patches[m]}) is "
            f"{matrix[l, m]:.12g} but ({patches[m]}, {patches[l]}) is {matrix[m, l]:.12g}"
        )
    lowest = np.linalg.eigvalsh(matrix)[0]
    return f"covariance is not positive semi-definite: it has the eigenvalue {lowest:.3g}"


def _decaying(deviation: Array, apart: Array, length: float) -> Array:
    return np.exp(-apart / number("length", length, above=0)) * np.outer(deviation, deviation)


def _variances(labels: Labels, variance: Any) -> Array:
    values = labels.numbers("variance", variance, ["patches"], at_least=0)
    if values.ndim != 1 or not values.size:
        raise InputError(f"variance has shape {values.shape}; expected one value a patch")
    return values


def _shared_correlation(correlation: float, patches: int, where: str = "") -> float:
    correlation = number("correlation", correlation, at_least=-1, at_most=1)
    lowest = 1 + correlation * (patches - 1)
    if lowest < -rounding(np.array(correlation), 1e-14):
        raise InputError(
            f"correlation {correlation:g} is impossible among all {patches} patches{where} "
            f"(eigenvalue {lowest:.3g}); it must be at least {-1 / (patches - 1):.6g}"
        )
    return correlation if lowest > -1e-14 else -1 / (patches - 1)
