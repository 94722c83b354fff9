"""`model: forcing`: time averages of an open community whose parameters vary as sines."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import MISSING, fields
from typing import Any, Literal

import numpy as np

from patchselect.core.arguments import number
from patchselect.core.errors import InputError
from patchselect.core.results import as_text, presentation
from patchselect.forcing import (
    ApparentCompetition,
    Competition,
    SubsidisedPredator,
    slow_average,
    time_average,
    trajectory,
)
from patchselect.forcing._models import Model
from patchselect.scenario.inputs import Inputs
from patchselect.scenario.models import Common, Outcome
from patchselect.scenario.reader import Reader

_SYSTEMS: dict[str, type[Model]] = {
    "apparent_competition": ApparentCompetition,
    "subsidised_predator": SubsidisedPredator,
    "competition": Competition,
}


class Schema(Common):
    system: Literal["apparent_competition", "subsidised_predator", "competition"]
    parameters: dict[str, Any]
    amplitude: dict[str, Any]
    frequency: Any
    start: Any = None


def read(given: Schema, reader: Reader) -> None:
    system = _SYSTEMS[given.system]
    reader.inputs.options["system"] = given.system
    reader.inputs.labels.update(
        parameter=[f.name for f in fields(system)], species=[*system.species]
    )
    defaults = {f.name: str(f.default) for f in fields(system) if f.default is not MISSING}
    constant = {f.name: "0" for f in fields(system)}
    means = reader.numbers("parameters", defaults | given.parameters, "parameter")
    amplitudes = reader.numbers("amplitude", constant | given.amplitude, "parameter")
    reader.inputs.require("amplitude", (amplitudes == 0) | (means != 0), "0, as the mean is 0")
    reader.numbers("frequency", given.frequency)
    if given.start is not None:
        reader.numbers("start", given.start, "species")


def prepare(inputs: Inputs) -> Callable[[], Outcome]:
    values, forcing = (
        dict(zip(inputs.labels["parameter"], inputs.arrays[key].tolist(), strict=True))
        for key in ("parameters", "amplitude")
    )
    model, start = _SYSTEMS[inputs.options["system"]](**values), inputs.arrays.get("start")
    frequency = number("frequency", float(inputs.arrays["frequency"]), above=0)
    model.displaced(forcing, 0)  # checks the amplitudes

    def run() -> Outcome:
        found = time_average(model, forcing, frequency, start=start)
        slow = np.full(len(model.species), np.nan)
        if found.mean_density[model.invader] == 0:  # the protocol has the invader absent
            with suppress(InputError):  # the moving equilibrium is not feasible
                slow = slow_average(model, forcing).mean_density
        growth = np.where(found.mean_density > 0, 0.0, found.growth_rate)
        shown = presentation(found)
        rows = shown.table | {"growth_rate": growth, "slow_limit": slow}
        path = trajectory(model, forcing, frequency, 10 / frequency, start=start)
        return Outcome(
            text=f"{shown.heading}\n{as_text(rows)}",
            table=rows,
            facts={"cycle": found.cycle, "error": found.error},
            chart=presentation(path).chart(),
            measures={
                "Mean density": dict(zip(model.species, found.mean_density, strict=True)),
                "Invasion rate": {model.species[model.invader]: growth[model.invader]},
            },
        )

    return run
