"""Loading a scenario file, and solving it."""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from importlib import import_module
from math import prod
from pathlib import Path
from types import ModuleType
from typing import Any

from patchselect.core import limits
from patchselect.core.errors import InputError, suggest
from patchselect.files._documents import read_yaml
from patchselect.files.schema import Number, Strict, Values, validate
from patchselect.scenario import FORMAT
from patchselect.scenario.inputs import Inputs
from patchselect.scenario.models import Outcome
from patchselect.scenario.raster_cells import RasterCells
from patchselect.scenario.reader import Reader

MODELS = ("community", "two_habitat", "forcing", "congestion")


class _Sweep(Strict):
    sweep: dict[str, Values[Number]]


@dataclass(frozen=True)
class Scenario:
    """A valid scenario: its `inputs`, the values that it sweeps, and the `files` that it read.

    `solve` solves the inputs as given, without the sweep. The `notes` have been logged.
    """

    inputs: Inputs
    sweep: dict[str, tuple[float, ...]]
    files: set[Path]
    solve: Callable[[], Outcome]
    notes: list[str]
    raster: RasterCells | None  # the patches, if they are a raster's cells


def model_of(name: str) -> ModuleType:
    """Return a model's module, which has `Schema`, `read` and `prepare`.

    `prepare` validates inputs and returns the function that solves them.
    """
    return import_module(f"patchselect.scenario.models.{name}")


def load(path: Path) -> Scenario:
    """Read and validate a scenario, with the tables beside it."""
    document: dict[str, Any] = read_yaml(path)
    version = document.pop("format", "1")
    name = document.pop("model", "community")
    if version != str(FORMAT):
        raise InputError(
            f"{path}: format: found {version!r}; this version of patchselect reads format {FORMAT}"
        )
    if name not in MODELS:
        raise InputError(f"{path}: model: found {name!r}; {suggest(str(name), MODELS)}")
    model, reader = model_of(name), Reader(name, path.parent)
    sweep = validate(_Sweep, {"sweep": document.pop("sweep", {})}, lambda _: path).sweep
    reader.swept = list(sweep)
    given = validate(model.Schema, document, lambda _: f"{path} (model {name})")
    with _within(path):
        model.read(given, reader)
        solve = model.prepare(reader.inputs)
    with _within(f"{path}: sweep"):
        reader.inputs.require_no_overlap(sweep)
        limits.require_at_most("grid points", prod(map(len, sweep.values())), limits.GRID_POINTS)
    notes = list(dict.fromkeys(reader.notes))
    for note in notes:
        logging.getLogger("patchselect").warning("Note: %s", note)
    return Scenario(reader.inputs, sweep, {path, *reader.files}, solve, notes, reader.raster)


@contextmanager
def _within(place: object) -> Iterator[None]:
    """Start the message of any InputError with the place that it concerns."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None
