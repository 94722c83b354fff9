"""Parsing the projects that WebPlotDigitizer saves as .json, from version 3 on."""

import json
from pathlib import Path
from typing import Any

from patchselect.comparison.points import LabelledBar, Point, bar_points, name_only_dataset
from patchselect.core import limits
from patchselect.core.errors import InputError
from patchselect.files._rows import tidy
from patchselect.files._text import decode, parse_number, read_bytes

_VALUES_IN_A_POINT = {"XYAxes": 2, "BarAxes": 1}
_EXPORT = (
    "open the project in WebPlotDigitizer, calibrate the dataset's axes, and export the data as "
    ".csv or save the project again"
)


def read_project(path: Path, series: str) -> list[Point]:
    """Return the stored values of every dataset. `series` is from the file's name, or empty."""
    datasets = _datasets(_parse(path), path)
    count = sum(len(_objects(dataset, "data", str(path))) for dataset, _ in datasets)
    limits.require_at_most(f"{path}: points", count, limits.DIGITISED_POINTS)
    points = [point for dataset, axes in datasets for point in _points(dataset, axes, path)]
    return name_only_dataset(points, series)


def _parse(path: Path) -> Any:
    def without_duplicates(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for key, value in pairs:
            if key in found:
                raise InputError(f"{path}: the key {key[:80]!r} appears twice in one object")
            found[key] = value
        return found

    text = decode(read_bytes(path, limits.PROJECT_BYTES), path)
    try:
        return json.loads(text, object_pairs_hook=without_duplicates, parse_int=float)
    except json.JSONDecodeError as error:
        raise InputError(
            f"{path}, line {error.lineno}, column {error.colno}: is not valid JSON "
            f"({error.msg.removesuffix(' at')}); save the project again from WebPlotDigitizer"
        ) from None
    except RecursionError:
        raise InputError(f"{path}: is nested too deeply to be a WebPlotDigitizer project") from None


def _datasets(project: Any, path: Path) -> list[tuple[dict[str, Any], dict[str, Any]]]:
    """Return each dataset with its axes, which are empty if the project does not describe them."""
    if isinstance(project, dict) and "datasetColl" in project:  # version 4 and later
        axes = {str(each.get("name")): each for each in _objects(project, "axesColl", str(path))}
        datasets = _objects(project, "datasetColl", str(path))
        return [(each, axes.get(str(each.get("axesName")), {})) for each in datasets]
    if isinstance(project, dict) and isinstance(older := project.get("wpd"), dict):
        only_axes = {"type": older.get("axesType")}
        return [(each, only_axes) for each in _objects(older, "dataSeries", str(path))]
    raise InputError(
        f"{path}: is not a WebPlotDigitizer project, which has the key 'datasetColl' or 'wpd'; "
        "rename it or move it if it contains no points"
    )


def _points(dataset: dict[str, Any], axes: dict[str, Any], path: Path) -> list[Point]:
    name = _text(dataset.get("name"), f"{path}: the name of a dataset")
    source = f"{path}, dataset {name!r}"
    stored = _objects(dataset, "data", source)
    if not stored:
        return []
    kind = _text(axes.get("type"), f"{source}: the type of its axes")
    if kind and kind not in _VALUES_IN_A_POINT:
        raise InputError(
            f"{source}: its axes are {kind!r}, and only XY and bar axes can be compared; delete "
            "it from the project, or export the other datasets as .csv"
        )
    if any(point.get("group") for point in stored):
        problem = "has point groups, such as the ends of error bars, which are not on the series"
        raise InputError(f"{source}: {problem}; give a table with the columns x, y and se")
    places = [f"{source}, point {number}" for number in range(1, len(stored) + 1)]
    values = list(map(_values, stored, places))
    expected = _VALUES_IN_A_POINT.get(kind, min(len(values[0]), 2))
    for place, found in zip(places, values, strict=True):
        if len(found) != expected:
            raise InputError(f"{place}: expected {expected} values, but found {len(found)}")
    if expected == 2:
        return [Point(source, "", name, x, y) for x, y in values]
    bars = [
        LabelledBar(place, _label(point, place), height)
        for place, point, (height,) in zip(places, stored, values, strict=True)
    ]
    points = bar_points(source, name, bars)
    return points if axes.get("isRotated") else _from_the_left(points, stored)


def _from_the_left(points: list[Point], stored: list[dict[str, Any]]) -> list[Point]:
    """Renumber bars by where they are in the image. Their labels follow the order of clicking."""
    numbers = [point.bar for point in points if point.bar is not None]
    pixels = [each["x"] for each in stored if isinstance(each.get("x"), float)]
    if not len(numbers) == len(pixels) == len(points):
        return points
    order = sorted(range(len(points)), key=lambda at: (pixels[at], numbers[at]))
    return [points[at]._replace(bar=bar) for at, bar in zip(order, sorted(numbers), strict=True)]


def _values(point: dict[str, Any], place: str) -> list[float]:
    values = point.get("value")
    if values is None or values == []:
        raise InputError(f"{place}: has no stored value in the units of the axes; {_EXPORT}")
    if not isinstance(values, list) or len(values) > 3:
        raise InputError(f"{place}: its 'value' must be a list of one or two numbers")
    numbers = []
    for value in values:
        text = str(value) if isinstance(value, float | str) else _describe(value)
        try:
            numbers.append(parse_number(text))
        except ValueError as error:
            raise InputError(f"{place}: found {text[:80]!r}; {error}") from None
    return numbers


def _label(point: dict[str, Any], place: str) -> str:
    """Return a bar's label, which early versions keep in a list and later ones under a key."""
    label = point.get("metadata")
    if isinstance(label, dict):
        label = label.get("label", label.get("Label"))
    elif isinstance(label, list):
        label = label[0] if label else None
    return _text(label, f"{place}: its label")


def _objects(parent: dict[str, Any], key: str, place: str) -> list[dict[str, Any]]:
    found = [] if parent.get(key) is None else parent[key]
    if not isinstance(found, list) or not all(isinstance(each, dict) for each in found):
        raise InputError(f"{place}: {key!r} must be a list of objects; save the project again")
    limits.require_at_most(f"{place}: entries in {key!r}", len(found), limits.DIGITISED_POINTS)
    return found


def _text(value: Any, what: str) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"
    if value is not None and not isinstance(value, str):
        raise InputError(f"{what} must be text, but is {_describe(value)}")
    limits.require_at_most(f"{what}, in characters", len(value or ""), limits.PROJECT_NAME)
    return tidy(value or "").encode(errors="replace").decode()  # JSON allows lone surrogates


def _describe(value: Any) -> str:
    """Describe a value for an error message, without printing its nested content."""
    if isinstance(value, list):
        return "a list"
    return "an object" if isinstance(value, dict) else json.dumps(value)
