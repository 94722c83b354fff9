"""The `noise` key of a community's scenario."""

from typing import Any, Literal, Self

import numpy as np
from pydantic import model_validator

from patchselect.community import Noise
from patchselect.community._noise.forms import FEW_PATCHES, require_matrix_size
from patchselect.community._noise.validity import invalid_covariances, unrounded
from patchselect.core import limits
from patchselect.core.errors import InputError
from patchselect.files._rasters import is_raster
from patchselect.files._tables import is_table
from patchselect.files.schema import Positive, Strict
from patchselect.scenario import matrices
from patchselect.scenario.inputs import Inputs
from patchselect.scenario.landscape import notes_on_degrees, read_coordinates
from patchselect.scenario.places import GLOBE
from patchselect.scenario.reader import Reader

# The sets of keys that each structure can take.
_FORMS = [
    ("independent", {"variance"}),
    ("correlated", {"variance", "correlation"}),
    ("regions", {"variance", "correlation", "regions"}),
    ("ar1", {"variance", "correlation"}),
    ("distance", {"variance", "coordinates", "length"}),
    ("distance", {"variance", "distances", "length"}),
    ("covariance", {"covariance"}),
    ("series", {"series", "interval"}),
]
_PAIRS = ("patch", "other_patch")


class NoiseSchema(Strict):
    structure: Literal[
        "independent", "correlated", "regions", "ar1", "distance", "covariance", "series"
    ] = "independent"
    variance: Any = None
    correlation: Any = None
    regions: Any = None
    coordinates: Any = None
    distances: Any = None
    length: Any = None
    covariance: Any = None
    series: Any = None
    interval: Positive | None = None
    scale: Any = None

    @model_validator(mode="after")
    def _keys_fit(self) -> Self:
        given = self.model_fields_set - {"structure", "scale"}
        if (self.structure, given) not in _FORMS:
            own = [", ".join(sorted(keys)) for name, keys in _FORMS if name == self.structure]
            fitting = [name for name, keys in _FORMS if keys == given]
            hint = f"; did you mean `structure: {'` or `'.join(fitting)}`?" if fitting else ""
            raise ValueError(
                f"structure {self.structure} takes {'; or '.join(own)}, "
                f"but found {', '.join(sorted(given)) or 'nothing'}{hint}"
            )
        return self


def read_noise(noise: NoiseSchema, reader: Reader) -> None:
    """Read the arrays that the structure takes."""
    labels = reader.inputs.labels
    if noise.distances is not None or noise.covariance is not None:
        _require_matrices_within_limit(labels)
    reader.inputs.options["structure"] = noise.structure
    correlation_axes = ["species"]
    if noise.regions is not None:
        member = reader.texts("noise.regions", noise.regions, "patch", "region")
        labels["region"] = sorted(set(member))
        reader.inputs.options["regions"] = member
        correlation_axes.append("region")
    axes_of = {
        "variance": ["species", "patch"],
        "correlation": correlation_axes,
        "length": ["species"],
        "scale": ["species"],
    }
    for key, axes in axes_of.items():
        if (given := getattr(noise, key)) is not None:
            reader.numbers(f"noise.{key}", given, *axes)
    if noise.coordinates is not None:
        read_coordinates("noise.coordinates", noise.coordinates, reader)
        points, length = (reader.inputs.arrays[f"noise.{key}"] for key in ("coordinates", "length"))
        if labels["coordinate"] != GLOBE and not (reader.raster and reader.raster.grid.crs):
            reader.notes += notes_on_degrees(points, length, reader)
        if reader.raster and is_raster(noise.coordinates):
            reader.notes += reader.raster.notes_on_distance(length)
    if noise.distances is not None:
        _read_distances(noise.distances, reader)
    if noise.covariance is not None:
        _read_covariance(noise.covariance, reader)
    if noise.interval:
        _read_series(noise.series, noise.interval, reader)


def _require_matrices_within_limit(labels: dict[str, list[str]]) -> None:
    require_matrix_size(len(labels["patch"]))
    what = "species x patches x patches, with a matrix of noise for each species"
    entries = len(labels["species"]) * len(labels["patch"]) ** 2
    limits.require_at_most(what, entries, limits.DENSE_PATCHES**2)


def _read_distances(given: Any, reader: Reader) -> None:
    key = "noise.distances"
    matrix = reader.numbers_with_gaps(key, given, *_PAIRS, column="distance")
    np.fill_diagonal(matrix, np.nan_to_num(matrix.diagonal()))
    whole, notes = matrices.mirrored(matrix, reader.inputs.labels["patch"], key)
    reader.keep(key, whole, *_PAIRS)
    reader.notes += notes


def _read_covariance(given: Any, reader: Reader) -> None:
    key, labels = "noise.covariance", reader.inputs.labels
    stack = reader.numbers_with_gaps(key, given, "species", *_PAIRS)
    for i, name in enumerate(labels["species"]):
        what = f"{given if is_table(given) else key}, species {name}"
        whole, filled = matrices.mirrored(stack[i], labels["patch"], what)
        reader.notes += filled
        # Repair rounding here and not in the solver, since scaling by a sweep would hide the
        # digits.
        if invalid_covariances(whole) and (repaired := unrounded(whole)):
            whole, note = repaired
            reader.notes.append(f"{what}: {note}")
        stack[i] = whole
    reader.keep(key, stack, "species", *_PAIRS)


def _read_series(series: Any, interval: float, reader: Reader) -> None:
    labels, estimates = reader.inputs.labels, []
    if is_raster(series):
        labels["time"] = reader.raster_cells("noise.series", series).times(series)
    elif is_table(series):
        reader.names("noise.series", series, "time")
    else:
        raise InputError("noise.series: expected a table of time, species, patch and growth")
    rates = reader.numbers_with_gaps("series", series, "species", "patch", "time", column="growth")
    # The covariance of a short series is a sum of one factor per time, and needs no matrix.
    is_short = len(labels["patch"]) > max(FEW_PATCHES, 2 * len(labels["time"]))
    as_factors = is_short and not any(path.startswith("noise.covariance") for path in reader.swept)
    if not as_factors:
        _require_matrices_within_limit(labels)
    estimate = matrices.loadings_from_series if as_factors else matrices.from_series
    for name, own in zip(labels["species"], rates, strict=True):
        found, notes = estimate(own, interval, labels["patch"], f"{series}, species {name}")
        estimates.append(found)
        reader.notes += notes
    if as_factors:
        reader.keep("noise.loadings", np.array(estimates), "species", "patch", "time")
    else:
        reader.keep("noise.covariance", np.array(estimates), "species", *_PAIRS)


def noise_of(inputs: Inputs, i: int) -> Noise:
    """Return the noise of one species."""
    arrays = {key.removeprefix("noise."): value for key, value in inputs.arrays.items()}
    scale = arrays["scale"][i] if "scale" in arrays else 1.0
    if "covariance" in arrays:
        return Noise.dense(scale * arrays["covariance"][i], inputs.labels["patch"])
    if "loadings" in arrays:
        return Noise.factors(np.sqrt(scale) * arrays["loadings"][i])
    variance = scale * arrays["variance"][i]
    match inputs.options["structure"]:
        case "independent":
            return Noise.independent(variance)
        case "correlated":
            return Noise.correlated(variance, arrays["correlation"][i])
        case "ar1":
            return Noise.ar1(variance, arrays["correlation"][i])
        case "regions":
            within: Any = dict(zip(inputs.labels["region"], arrays["correlation"][i], strict=True))
            return Noise.regions(variance, inputs.options["regions"], within)
    if "distances" in arrays:
        return Noise.from_distances(variance, arrays["distances"], arrays["length"][i])
    points = inputs.arrays["noise.coordinates"]
    if inputs.labels["coordinate"] == GLOBE:
        longitude, latitude = points.T
        return Noise.great_circle(variance, latitude, longitude, arrays["length"][i])
    return Noise.distance(variance, points, arrays["length"][i])
