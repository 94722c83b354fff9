"""Checks the arguments of each class method of `Noise`, which documents it, and chooses a form."""

import logging
from collections.abc import Hashable, Mapping, Sequence
from operator import length_hint
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from patchselect.community._noise import definition, globe
from patchselect.community._noise.definition import Definition
from patchselect.community._noise.forms import (
    FEW_PATCHES,
    Chain,
    Factors,
    Form,
    Matrix,
    require_matrix_size,
)
from patchselect.community._noise.raster import Raster
from patchselect.community._noise.recognition import recognised
from patchselect.community._noise.validity import (
    describe_fault,
    invalid_covariances,
    tidied,
    unrounded,
)
from patchselect.core import limits
from patchselect.core._imports import import_late
from patchselect.core._labels import Labels
from patchselect.core._lattice import any_lattice, find_lattice
from patchselect.core.arguments import Array, number, refuse_masked, rounding
from patchselect.core.errors import InputError

# The most that moving rounded points onto their grid may change a correlation.
_MAX_ROUNDING = 0.01


class Covariance(NamedTuple):
    """What a `Noise` holds."""

    form: Form  # as the solver stores it
    definition: Definition  # as it was given, for the final check
    labels: Labels  # those of its pandas arguments


def independent(variance: ArrayLike) -> Covariance:
    labels = Labels()
    variance = _variances(labels, variance)
    return Covariance(Chain.of(variance, 0.0, 0.0), definition.independent(variance), labels)


def correlated(variance: ArrayLike, correlation: float) -> Covariance:
    labels = Labels()
    variance = _variances(labels, variance)
    correlation = _shared_correlation(correlation, len(variance))
    given = definition.regions(variance, np.zeros(len(variance), np.int8), np.array([correlation]))
    return Covariance(Chain.of(variance, correlation, 1.0), given, labels)


def regions(
    variance: ArrayLike,
    regions: Sequence[Hashable],
    correlation: float | Mapping[Hashable, float],
) -> Covariance:
    labels = Labels()
    variance = _variances(labels, variance)
    refuse_masked("regions", regions)
    regions = list(labels.align("regions", regions, ["patches"]))
    if hasattr(correlation, "to_dict"):  # a Series, with one entry per region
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
    link = within[region[order]] * continues  # the chain breaks at each region's first patch
    moved = (np.diff(region) < 0).any()
    form = Chain.of(variance, link, continues, order if moved else None)
    return Covariance(form, definition.regions(variance, region, within), labels)


def ar1(variance: ArrayLike, correlation: float) -> Covariance:
    correlation = number("correlation", correlation, at_least=-1, at_most=1)
    labels = Labels()
    variance = _variances(labels, variance)
    form = Chain.of(variance, correlation, correlation)
    return Covariance(form, definition.ar1(variance, correlation), labels)


def distance(variance: ArrayLike, coordinates: ArrayLike, length: float) -> Covariance:
    labels = Labels()
    variance = _variances(labels, variance, one_for_each=coordinates)
    length = number("length", length, above=0)
    points = labels.numbers("coordinates", coordinates, ["patches", None])
    if points.ndim not in (1, 2) or len(points) != len(variance) or not points.size:
        raise InputError(f"coordinates has shape {points.shape}; expected one row per patch")
    points = points.reshape(len(points), -1)
    given = definition.on_a_map(variance, points, length)
    if len(points) > FEW_PATCHES:
        if points.shape[1] == 1:  # along a line, this is a chain
            order = np.argsort(points[:, 0])
            link = np.exp(-np.diff(points[order, 0], prepend=points.min()) / length)
            return Covariance(Chain.of(variance, link, link, order), given, labels)
        if lattice := find_lattice(points, furthest=_MAX_ROUNDING * length / 2):
            moved = 2 * lattice.displacement / length * variance.max()
            return Covariance(
                Raster(variance, lattice, length), given._replace(rounding=moved), labels
            )
    if len(points) > limits.DENSE_PATCHES:
        require_matrix_size(len(points), _why_no_raster(points, length))
    return Covariance(_decaying(variance, _apart(points), length), given, labels)


def _why_no_raster(points: Array, length: float) -> str:
    if lattice := any_lattice(points, furthest=_MAX_ROUNDING * length / 2):
        size = " x ".join(f"{cells:,}" for cells in lattice.shape)
        most = limits.PADDED_CELLS // 2 ** len(lattice.shape)
        return (
            f"These points lie on a grid of {size} cells, counting the holes, and a grid can have "
            f"at most {most:,}. Round them to a coarser grid. "
        )
    return (
        "These points do not fill a regular grid. If they are the cells of a raster, give them "
        "unrotated and with more digits; if not, round them to a grid. "
    )


def great_circle(
    variance: ArrayLike, latitude: ArrayLike, longitude: ArrayLike, length: float
) -> Covariance:
    labels = Labels()
    variance = _variances(labels, variance, one_for_each=latitude)
    length = number("length", length, above=0)

    def degrees(name: str, values: ArrayLike, most: float) -> Array:
        bounds = {"at_least": -most, "at_most": most}
        return labels.numbers(name, values, ["patches"], variance.shape, **bounds)

    north, east = degrees("latitude", latitude, 90), degrees("longitude", longitude, 360)
    given = definition.on_the_globe(variance, np.radians(north), np.radians(east), length)
    furthest = _MAX_ROUNDING * length / 2
    if len(variance) > FEW_PATCHES and (lattice := globe.find_lattice(east, north, furthest)):
        moved = 2 * lattice.displacement * globe.KM_PER_DEGREE / length * variance.max()
        return Covariance(
            globe.Globe(variance, lattice, length), given._replace(rounding=moved), labels
        )
    require_matrix_size(len(variance), globe.advice(east, north))
    apart = globe.arcs(globe.on_unit_sphere(east, north))
    return Covariance(_decaying(variance, apart, length), given, labels)


def from_distances(variance: ArrayLike, distances: ArrayLike, length: float) -> Covariance:
    labels = Labels()
    variance = _variances(labels, variance)
    require_matrix_size(len(variance))
    shape = (len(variance),) * 2
    apart = labels.numbers("distances", distances, ["patches", "patches"], shape, at_least=0)
    if apart.diagonal().any() or not np.allclose(apart, apart.T, 1e-6, 0):
        raise InputError("distances must be the same both ways, and 0 from a patch to itself")
    length = number("length", length, above=0)
    form = _decaying(variance, (apart + apart.T) / 2, length)
    if invalid_covariances(form.values):
        raise InputError(
            "these distances are not those of places on a map, and at this length they give an "
            "impossible set of correlations; use a shorter length"
        )
    moved = 0.0 if np.array_equal(apart, apart.T) else 1e-6 * variance.max()
    return Covariance(form, definition.at_distances(variance, apart, length, moved), labels)


def factors(loadings: ArrayLike, variance: ArrayLike = 0.0) -> Covariance:
    labels = Labels()
    weights = labels.numbers("loadings", loadings, ["patches", None])
    if weights.ndim not in (1, 2) or not len(weights):
        raise InputError(f"loadings has shape {weights.shape}; expected (patches, factors)")
    own = labels.numbers("variance", variance, ["patches"], weights.shape[:1], at_least=0)
    columns = weights[:, None] if weights.ndim == 1 else weights
    columns = np.asfortranarray(columns)  # products run down columns
    return Covariance(Factors(columns, own), definition.factors(columns, own), labels)


def dense(covariance: ArrayLike, patches: Sequence[str] | None = None) -> Covariance:
    labels = Labels()
    matrix = labels.numbers("covariance", covariance, ["patches", "patches"])
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"covariance has shape {matrix.shape}; expected a square matrix")
    _variances(labels, matrix.diagonal())
    if form := recognised(matrix):
        return Covariance(form, definition.matrix(matrix), labels)
    require_matrix_size(len(matrix))
    if not invalid_covariances(matrix):
        used = tidied(matrix)
    elif repaired := unrounded(matrix):
        used, note = repaired
        logging.getLogger("patchselect").warning("Note: covariance: %s", note)
    else:
        names = getattr(covariance, "index", None) if hasattr(covariance, "iloc") else patches
        raise InputError(
            describe_fault(matrix, list(range(len(matrix)) if names is None else names))
        )
    rows = () if used is matrix else zip(used, matrix, strict=True)  # row by row, to avoid a copy
    moved = max((np.abs(ours - theirs).max() for ours, theirs in rows), default=0.0)
    return Covariance(Matrix(used), definition.matrix(matrix, moved), labels)


def _apart(points: Array) -> Array:
    """Return the distance between each pair of points."""
    if len(points) <= FEW_PATCHES:  # importing scipy.spatial would take longer than solving
        return np.linalg.norm(points[:, None] - points, axis=2)
    cdist = import_late("scipy.spatial.distance").cdist
    return cdist(points, points)


def _decaying(variance: Array, apart: Array, length: float) -> Matrix:
    """Turn distances into covariances, in place: the matrix may fill much of the memory."""
    deviation = np.sqrt(variance)
    np.exp(np.divide(apart, -length, out=apart), out=apart)
    for row, own in zip(apart, deviation, strict=True):
        row *= own * deviation
    return Matrix(apart)


def _variances(labels: Labels, variance: Any, one_for_each: Any = None) -> Array:
    """Return a variance for each patch. A single number will do if the patches can be counted."""
    values = labels.numbers("variance", variance, ["patches"], at_least=0)
    if values.ndim == 0 and (patches := length_hint(one_for_each)):
        values = np.full(patches, values)
    if values.ndim != 1 or not values.size:
        raise InputError(f"variance has shape {values.shape}; expected one value per patch")
    return values


def _shared_correlation(correlation: float, patches: int, where: str = "") -> float:
    """Refuse a correlation too negative for so many patches, unless only by rounding."""
    correlation = number("correlation", correlation, at_least=-1, at_most=1)
    lowest = 1 + correlation * (patches - 1)
    if lowest < -rounding(np.array(correlation), 1e-14):
        raise InputError(
            f"correlation {correlation:g} is impossible among all {patches} patches{where} "
            f"(eigenvalue {lowest:.3g}); it must be at least {-1 / (patches - 1):.6g}"
        )
    return correlation if lowest > -1e-14 else -1 / (patches - 1)
