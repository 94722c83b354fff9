"""`model: congestion`: an ideal free distribution of given or of stationary populations."""

from collections.abc import Callable
from functools import partial
from typing import Any, Self

from pydantic import model_validator

from patchselect.congestion import Linear, ideal_free, parker_sutherland, stationary
from patchselect.core import limits
from patchselect.core.results import presentation
from patchselect.scenario.inputs import Inputs
from patchselect.scenario.models import Common, Outcome
from patchselect.scenario.reader import Reader

_PAIRS = ("species", "habitat")
_AXES = {
    "quality": _PAIRS,
    "slope": _PAIRS,
    "weight": _PAIRS,
    "supply": ("habitat",),
    "population": ("species",),
    "critical": ("species",),
}
_FORMS = (
    ("quality", "slope", "population"),
    ("quality", "slope", "population", "weight"),
    ("quality", "slope", "critical"),
    ("supply", "weight", "population"),
)


class Schema(Common):
    species: Any
    habitats: Any
    quality: Any = None
    slope: Any = None
    weight: Any = None
    supply: Any = None
    population: Any = None
    critical: Any = None

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if self.model_fields_set & set(_AXES) not in map(set, _FORMS):
            forms = "; ".join(", ".join(keys) for keys in _FORMS)
            raise ValueError(f"give one of these sets of keys: {forms}")
        return self


def read(given: Schema, reader: Reader) -> None:
    reader.names("species", given.species, "species")
    reader.names("habitats", given.habitats, "habitat")
    size = sum(map(len, reader.inputs.labels.values()))
    limits.require_at_most("species + habitats", size, limits.CONGESTION_SIZE)
    for key, axes in _AXES.items():
        if key in given.model_fields_set:
            reader.numbers(key, getattr(given, key), *axes)


def prepare(inputs: Inputs) -> Callable[[], Outcome]:
    given, species, habitats = inputs.arrays, inputs.labels["species"], inputs.labels["habitat"]
    for key, values in given.items():
        if key in ("slope", "weight", "supply"):
            inputs.require(key, values > 0, "above 0")
        elif key == "population":
            inputs.require(key, values >= 0, "at least 0")
    if "supply" in given:
        find = partial(parker_sutherland, given["weight"], given["supply"], given["population"])
    elif "critical" in given:
        find = partial(
            stationary, Linear(given["quality"], given["slope"]), critical=given["critical"]
        )
    else:
        suitability = Linear(given["quality"], given["slope"])
        find = partial(ideal_free, suitability, given["population"], given.get("weight"))

    def run() -> Outcome:
        found = find(species=species, habitats=habitats)
        graph, shown = found.graph, presentation(found)
        shape = {
            "cycles": len(graph.cycles),
            "generalism": graph.generalism,
            "overlap": graph.overlap,
        }
        described = ", ".join(f"{key}: {value:.4g}" for key, value in shape.items())
        return Outcome(
            text=f"{shown.text}\n\n{described}",
            table=shown.table,
            facts={"residual": found.residual, "uniqueness": found.uniqueness, **shape},
            chart=shown.chart(),
            measures={
                "Congestion": dict(zip(habitats, found.congestion, strict=True)),
                "Habitats used": dict(zip(species, graph.occurs.sum(axis=1), strict=True)),
            },
        )

    return run
