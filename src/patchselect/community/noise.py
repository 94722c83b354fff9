"""How one species' environmental fluctuations covary among patches."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from patchselect.arguments import Array
from patchselect.community import structures
from patchselect.community.forms import Form
from patchselect.labels import Labels


@dataclass(frozen=True, eq=False, repr=False)
class Noise:
    """A covariance among patches. Build one with a class method.

    `independent`, `correlated`, `regions`, `ar1` and `factors` never form a matrix, and nor does
    `distance` on a regular grid. A noise built from pandas objects keeps their labels, and a
    community lines it up by them.

    Examples
    --------
    >>> Noise.ar1(variance=[1, 1, 4], correlation=0.5).matrix()[0]
    array([1. , 0.5, 0.5])
    """

    _form: Form
    _labels: Labels = field(default_factory=Labels)  # those of its pandas arguments

    @classmethod
    def independent(cls, variance: ArrayLike) -> Self:
        """Patches fluctuate independently, each with its own variance."""
        return cls(*structures.independent(variance))

    @classmethod
    def correlated(cls, variance: ArrayLike, correlation: float) -> Self:
        """Every pair of patches has the same correlation."""
        return cls(*structures.correlated(variance, correlation))

    @classmethod
    def regions(
        cls,
        variance: ArrayLike,
        regions: Sequence[Hashable],
        correlation: float | Mapping[Hashable, float],
    ) -> Self:
        """Patches correlate within their region only. `correlation` may differ by region."""
        return cls(*structures.regions(variance, regions, correlation))

    @classmethod
    def ar1(cls, variance: ArrayLike, correlation: float) -> Self:
        """Patches lie in order on a gradient; those d apart have correlation ** d."""
        return cls(*structures.ar1(variance, correlation))

    @classmethod
    def distance(cls, variance: ArrayLike, coordinates: ArrayLike, length: float) -> Self:
        """Correlation is exp(-distance / length), between points given one row a patch."""
        return cls(*structures.distance(variance, coordinates, length))

    @classmethod
    def great_circle(
        cls, variance: ArrayLike, latitude: ArrayLike, longitude: ArrayLike, length: float
    ) -> Self:
        """Correlation is exp(-distance / length), with places in degrees and `length` in km."""
        return cls(*structures.great_circle(variance, latitude, longitude, length))

    @classmethod
    def from_distances(cls, variance: ArrayLike, distances: ArrayLike, length: float) -> Self:
        """Correlation is exp(-distance / length), for a matrix of distances between patches."""
        return cls(*structures.from_distances(variance, distances, length))

    @classmethod
    def factors(cls, loadings: ArrayLike, variance: ArrayLike = 0.0) -> Self:
        """Patches respond to a few shared factors, and each has independent noise besides."""
        return cls(*structures.factors(loadings, variance))

    @classmethod
    def dense(cls, covariance: ArrayLike, patches: Sequence[str] | None = None) -> Self:
        """Any symmetric, positive semi-definite matrix. `patches` names entries in errors."""
        return cls(*structures.dense(covariance, patches))

    @property
    def variance(self) -> Array:
        """The variance in each patch."""
        return self._form.variance.copy()

    def times(self, strategy: ArrayLike) -> Array:
        """Return S @ strategy: each patch's covariance with a population that plays it."""
        labels = self._labels.for_later_call()
        weights = labels.numbers("strategy", strategy, ["patches"], (len(self),))
        return self._form.times(weights[None])[0]

    def matrix(self) -> Array:
        """Return the full covariance matrix."""
        return self._form.matrix()

    def _aligned(self, labels: Labels) -> Self:
        """Return this noise with its patches in the order of the labels."""
        source = labels.adopt("covariance", np.arange(len(self)), ["patches"], self._labels)
        if (source == np.arange(len(self))).all():
            return self
        return type(self)(self._form.reordered(source), labels)

    def __len__(self) -> int:
        return len(self._form.variance)

    def __repr__(self) -> str:
        return f"<Noise: {self._form.name}, {len(self)} patches>"
