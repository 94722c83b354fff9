"""How one species' environmental fluctuations covary among patches."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from patchselect.community._noise import structures
from patchselect.community._noise.structures import Covariance
from patchselect.core._labels import Labels
from patchselect.core.arguments import Array


@dataclass(frozen=True, eq=False, repr=False)
class Noise:
    """The covariance among patches of one species' growth rates. Build one with a class method.

    A full matrix is stored only for `from_distances`, for `dense`, and for locations that are not
    on a grid. A `Noise` built from pandas objects keeps their labels, and a `Community` aligns it
    by them.

    Examples
    --------
    >>> Noise.ar1(variance=[1, 1, 4], correlation=0.5).matrix()[0]
    array([1. , 0.5, 0.5])
    """

    _covariance: Covariance

    @classmethod
    def independent(cls, variance: ArrayLike) -> Self:
        """Let patches fluctuate independently.

        Parameters
        ----------
        variance
            The variance of the per-capita growth rate in each patch.

        Returns
        -------
        Noise

        Examples
        --------
        >>> Noise.independent([1, 4]).matrix().tolist()
        [[1.0, 0.0], [0.0, 4.0]]
        """
        return cls(structures.independent(variance))

    @classmethod
    def correlated(cls, variance: ArrayLike, correlation: float) -> Self:
        """Give every pair of patches the same correlation.

        Parameters
        ----------
        variance
            The variance of the per-capita growth rate in each patch.
        correlation
            The correlation between any two patches. It must be at most 1 and, with k patches, at
            least -1 / (k - 1).

        Returns
        -------
        Noise

        Examples
        --------
        >>> Noise.correlated([1, 1, 4], correlation=0.5).matrix()[0]
        array([1. , 0.5, 1. ])
        """
        return cls(structures.correlated(variance, correlation))

    @classmethod
    def regions(
        cls,
        variance: ArrayLike,
        regions: Sequence[Hashable],
        correlation: float | Mapping[Hashable, float],
    ) -> Self:
        """Let patches be correlated only with others in the same region.

        Parameters
        ----------
        variance
            The variance of the per-capita growth rate in each patch.
        regions
            The name of each patch's region.
        correlation
            The correlation between two patches in the same region. Give one value for all regions,
            or a mapping from each region's name to its value.

        Returns
        -------
        Noise

        Examples
        --------
        >>> Noise.regions([1, 1, 1], ["north", "south", "north"], correlation=0.5).matrix()[0]
        array([1. , 0. , 0.5])
        """
        return cls(structures.regions(variance, regions, correlation))

    @classmethod
    def ar1(cls, variance: ArrayLike, correlation: float) -> Self:
        """Put the patches in order along a gradient, with correlation decaying at each step.

        Parameters
        ----------
        variance
            The variance of the per-capita growth rate in each patch.
        correlation
            The correlation between neighbours. Patches d steps apart have ``correlation ** d``.

        Returns
        -------
        Noise

        Examples
        --------
        >>> Noise.ar1([1, 1, 1], correlation=0.5).matrix()[0]
        array([1.  , 0.5 , 0.25])
        """
        return cls(structures.ar1(variance, correlation))

    @classmethod
    def distance(cls, variance: ArrayLike, coordinates: ArrayLike, length: float) -> Self:
        """Let correlation decay with distance on a map, as exp(-distance / length).

        Parameters
        ----------
        variance
            The variance of the per-capita growth rate in each patch, or one value for all patches.
        coordinates
            The location of each patch, with one row per patch. Points on a line or on a regular
            grid need no full matrix. A grid is recognised even if its coordinates were rounded.
        length
            The distance at which correlation falls to 1 / e, in the same unit as the coordinates.

        Returns
        -------
        Noise

        Examples
        --------
        >>> Noise.distance([1, 1], [[0, 0], [3, 4]], length=5).matrix()[0].round(3)
        array([1.   , 0.368])
        """
        return cls(structures.distance(variance, coordinates, length))

    @classmethod
    def great_circle(
        cls, variance: ArrayLike, latitude: ArrayLike, longitude: ArrayLike, length: float
    ) -> Self:
        """Let correlation decay with distance over the globe, as exp(-distance / length).

        Parameters
        ----------
        variance
            The variance of the per-capita growth rate in each patch, or one value for all patches.
        latitude, longitude
            The location of each patch, in degrees north and east. A regular grid of up to 600 x 600
            needs no full matrix.
        length
            The distance at which correlation falls to 1 / e, in km.

        Returns
        -------
        Noise

        Examples
        --------
        >>> Noise.great_circle([1, 1], [50, 51], [0, 0], length=111.2).matrix()[0].round(3)
        array([1.   , 0.368])
        """
        return cls(structures.great_circle(variance, latitude, longitude, length))

    @classmethod
    def from_distances(cls, variance: ArrayLike, distances: ArrayLike, length: float) -> Self:
        """Let correlation decay with distances that you supply, as exp(-distance / length).

        Parameters
        ----------
        variance
            The variance of the per-capita growth rate in each patch.
        distances
            A symmetric matrix of the distances between patches, such as distances along a river.
        length
            The distance at which correlation falls to 1 / e.

        Returns
        -------
        Noise

        Examples
        --------
        >>> Noise.from_distances([1, 1], [[0, 2], [2, 0]], length=2).matrix()[0].round(3)
        array([1.   , 0.368])
        """
        return cls(structures.from_distances(variance, distances, length))

    @classmethod
    def factors(cls, loadings: ArrayLike, variance: ArrayLike = 0.0) -> Self:
        """Let patches respond to a few shared factors, such as rainfall.

        Parameters
        ----------
        loadings
            ``loadings[patch, factor]`` is the change in the patch's growth rate when the factor
            rises by one standard deviation.
        variance
            The variance of any additional, independent fluctuations in each patch.

        Returns
        -------
        Noise

        Examples
        --------
        >>> Noise.factors([[1], [-2]], variance=0.5).matrix().tolist()
        [[1.5, -2.0], [-2.0, 4.5]]
        """
        return cls(structures.factors(loadings, variance))

    @classmethod
    def dense(cls, covariance: ArrayLike, patches: Sequence[str] | None = None) -> Self:
        """Use any covariance matrix.

        Parameters
        ----------
        covariance
            The covariance of growth rates in each pair of patches. It must be symmetric and
            positive semi-definite. If it has a negative eigenvalue only because its entries were
            rounded, it is corrected and a note is logged.
        patches
            Names for the patches in error messages.

        Returns
        -------
        Noise

        Examples
        --------
        >>> Noise.dense([[1, 0.5], [0.5, 4]]).variance
        array([1., 4.])
        """
        return cls(structures.dense(covariance, patches))

    @property
    def variance(self) -> Array:
        """The variance in each patch."""
        return self._covariance.form.variance.copy()

    def times(self, strategy: ArrayLike) -> Array:
        """Multiply the covariance matrix by a strategy, without forming the matrix.

        Parameters
        ----------
        strategy
            The share of a population in each patch.

        Returns
        -------
        ndarray
            Each patch's covariance with that population as a whole, which is Cov in Eq. 9.

        Examples
        --------
        >>> Noise.independent([1, 4]).times([0.5, 0.5])
        array([0.5, 2. ])
        """
        labels = self._covariance.labels.for_later_call()
        weights = labels.numbers("strategy", strategy, ["patches"], (len(self),))
        return self._covariance.form.times(weights[None])[0]

    def matrix(self) -> Array:
        """Return the full matrix of covariances between patches.

        Returns
        -------
        ndarray

        Examples
        --------
        >>> Noise.correlated([1, 4], correlation=-1).matrix().tolist()
        [[1.0, -2.0], [-2.0, 4.0]]
        """
        return self._covariance.form.matrix()

    def __len__(self) -> int:
        return len(self._covariance.definition.variance)

    def __repr__(self) -> str:
        return f"<Noise: {self._covariance.form.name}, {len(self)} patches>"


def covariance_of(noise: Noise) -> Covariance:
    """Return what a noise holds, for the rest of this package."""
    return noise._covariance


def aligned_noise(noise: Noise, labels: Labels) -> Noise:
    """Return a noise with its patches in the order of the labels."""
    form, definition, own_labels = covariance_of(noise)
    if not own_labels.has_labels("patches"):
        return noise
    source = labels.adopt("covariance", np.arange(len(noise)), ["patches"], own_labels)
    if (source == np.arange(len(noise))).all():
        return noise
    return Noise(Covariance(form.reordered(source), definition.reordered(source), labels))
