"""`model: two_habitat`: the ESS of two competitors under fluctuating carrying capacities."""

from collections.abc import Callable
from typing import Any

import numpy as np

from patchselect.core.errors import InputError
from patchselect.core.results import Chart, as_text, presentation
from patchselect.files.schema import Number, Whole
from patchselect.scenario.inputs import Inputs
from patchselect.scenario.models import Common, Outcome
from patchselect.scenario.reader import Reader
from patchselect.two_habitat import Competitors, Environment, Protocol, Replicates, find_ess


class Schema(Common):
    species: Any
    habitats: Any
    growth: Any
    capacity: Any
    competition: Any
    sigma: Any
    noise: str = Environment.noise
    denominator: str = Environment.denominator
    truncation: str = Environment.truncation
    distribution: str = Environment.distribution
    capacity_floor: Number = Environment.capacity_floor
    fitness_floor: Number = Environment.fitness_floor
    generations: Whole = Protocol.generations
    burn_in: Whole = Protocol.burn_in
    window: Whole = Protocol.window
    replicates: Whole = Protocol.replicates
    seed: Whole = Protocol.seed
    extinct_below: Number = Protocol.extinct_below


def read(given: Schema, reader: Reader) -> None:
    for key, axis in (("species", "species"), ("habitats", "habitat")):
        reader.names(key, getattr(given, key), axis)
        if len(reader.inputs.labels[axis]) != 2:
            raise InputError(f"{key}: this model needs exactly two")
    reader.numbers("growth", given.growth, "species", "habitat")
    reader.numbers("capacity", given.capacity, "species", "habitat")
    reader.numbers("competition", given.competition, "species")
    reader.numbers("sigma", given.sigma)
    for key, kind in (("environment", Environment), ("protocol", Protocol)):
        reader.inputs.options[key] = given.model_dump(include=set(kind.__annotations__) - {"sigma"})


def prepare(inputs: Inputs) -> Callable[[], Outcome]:
    growth = inputs.arrays["growth"]
    capacity = np.where(growth < 0, np.inf, inputs.arrays["capacity"])  # a sink has no capacity
    inputs.require("capacity", capacity > 0, "above 0")
    competitors = Competitors(growth, capacity, inputs.arrays["competition"])
    environment = Environment(float(inputs.arrays["sigma"]), **inputs.options["environment"])
    protocol = Protocol(**inputs.options["protocol"])
    return lambda: _outcome(find_ess(competitors, environment, protocol), protocol, inputs)


def _outcome(found: Replicates, protocol: Protocol, inputs: Inputs) -> Outcome:
    species, first_habitat = inputs.labels["species"], inputs.labels["habitat"][0]
    outcomes = {f"species {i} excluded": f"{name} excluded" for i, name in enumerate(species, 1)}
    outcome = outcomes.get(found.outcome, found.outcome)
    rows = presentation(found).table | {"species": np.array(species)}
    for key in ("density", "density_se"):
        rows[key] = rows[key].round(30)  # show an extinct species' tiny density as 0
    lost = found.extinct.mean(axis=0) > 0.5
    drawn = rows | {"strategy": np.where(lost, np.nan, rows["strategy"])}
    panels = {"strategy": f"Share in {first_habitat}", "density": "Mean density"}
    notes, remark = [f"strategy is the share in {first_habitat}"], ""
    if lost.any():
        remark = f"below extinct_below in most runs: {', '.join(rows['species'][lost])}"
        notes += [remark, "for a species that is dying out, strategy is the best invading strategy"]
    if found.unresolved.any():
        notes.append(f"no ESS was found in {found.unresolved.sum()} of the runs")
    return Outcome(
        text=f"ESS over {protocol.replicates} replicates, by mutual invasion: {outcome}\n"
        f"{as_text(rows)}\n\nNote: {'; '.join(notes)}",
        table=rows,
        facts={
            "outcome": outcome,
            "jagged_runs": int(found.jagged.sum()),
            "unresolved_runs": int(found.unresolved.sum()),
        },
        chart=Chart(drawn, "species", "", panels, remark),
        measures={
            label: dict(zip(species, drawn[key], strict=True)) for key, label in panels.items()
        },
    )
