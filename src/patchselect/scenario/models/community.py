"""`model: community`: the coESS of any species in any patches."""

import warnings
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from patchselect.community import CoESS, Community, UnstableWarning, solve
from patchselect.community._model import require_size
from patchselect.community._result import totals
from patchselect.core.arguments import Array
from patchselect.core.errors import InputError
from patchselect.core.results import as_text, presentation
from patchselect.scenario.inputs import Inputs
from patchselect.scenario.landscape import read_coordinates, read_patches
from patchselect.scenario.models import Common, Outcome
from patchselect.scenario.noise import NoiseSchema, noise_of, read_noise
from patchselect.scenario.places import GLOBE
from patchselect.scenario.reader import Reader

_FEW_PATCHES = 6  # with more, a sweep also plots how many are occupied
_MAX_SHARES = 2000  # patches whose shares a sweep keeps for its plot


class Schema(Common):
    species: Any
    patches: Any
    growth: Any
    interaction: Any
    area: Any = None
    coordinates: Any = None
    recode: Any = None
    noise: NoiseSchema = NoiseSchema(variance="0")


def read(given: Schema, reader: Reader) -> None:
    labels = reader.inputs.labels
    reader.names("species", given.species, "species", "affected_by")
    read_patches(given.patches, _values_over_patches(given), given.recode, reader)
    require_size(len(labels["species"]), len(labels["patch"]))
    if given.noise.structure == "ar1" and reader.raster and min(reader.raster.grid.shape) > 1:
        raise InputError(
            "noise: ar1 needs patches in a line; on a raster, use `structure: distance`"
        )
    if given.noise.structure == "ar1" and "patch" in reader.unordered:
        raise InputError(
            f"patches: ar1 noise needs their order; add a `position` column to {given.patches}"
        )
    has_positions = isinstance(given.patches, str) and "patch" not in reader.unordered
    reader.inputs.options["in_line"] = has_positions or given.noise.structure == "ar1"
    reader.numbers("growth", given.growth, "species", "patch")
    reader.numbers("interaction", given.interaction, "species", "affected_by", "patch")
    if given.area is not None:
        reader.numbers("area", given.area, "patch")
    if given.coordinates is not None:
        if given.noise.coordinates is not None:
            raise InputError("coordinates: these are given under `noise` too; keep only those")
        read_coordinates("coordinates", given.coordinates, reader)
    elif given.noise.coordinates is None and reader.cells:
        read_coordinates("coordinates", given.patches, reader)
    read_noise(given.noise, reader)
    reader.notes += _warning_notes(given, reader)


def _values_over_patches(given: Schema) -> dict[str, Any]:
    """Return the values that may come from a map, by the heading that a table would give them."""
    noise = given.noise
    return {
        "growth": given.growth,
        "interaction": given.interaction,
        "area": given.area,
        "coordinates": given.coordinates or noise.coordinates,
        "variance": noise.variance,
        "region": noise.regions,
        "series": noise.series,
    }


def _warning_notes(given: Schema, reader: Reader) -> list[str]:
    """Return notes on inputs that are valid, but are often not what the user meant."""
    notes = []
    if len(reader.inputs.labels["species"]) > 1 and ("interaction", "affected_by") in reader.shared:
        notes.append(
            "interaction: the same value is used for a species' effect on itself and for the "
            "effects of the others on it. If it is self-limitation alone, give each "
            "`affected_by`, with 0 for no interaction."
        )
    if reader.raster and given.area is None:
        notes += reader.raster.notes_on_area()
    for name, sheet in reader.sheets.items():
        if given.area is None and sheet.columns_like("area"):
            notes.append(
                f"{sheet.name}: the column of area is not used, so the patches count as equal in "
                f"size. Add `area: {name}` if the interactions are per unit of density."
            )
    return notes


def prepare(inputs: Inputs) -> Callable[[], Outcome]:
    species, patches, arrays = inputs.labels["species"], inputs.labels["patch"], inputs.arrays
    for key in ("noise.variance", "noise.scale"):
        if key in arrays:
            inputs.require(key, arrays[key] >= 0, "at least 0")
    if "area" in arrays:
        inputs.require("area", arrays["area"] > 0, "above 0")
    noises = []
    for i, name in enumerate(species):
        try:
            noises.append(noise_of(inputs, i))
        except InputError as error:
            raise InputError(f"noise: species {name}: {error}") from None
    named: dict[str, Any] = {"species": species, "patches": patches, "area": arrays.get("area")}
    community = Community(arrays["growth"], arrays["interaction"], noises, **named)

    def run() -> Outcome:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", UnstableWarning)  # reported in Outcome.warning
            return _outcome(solve(community), inputs)

    return run


def _outcome(ess: CoESS, inputs: Inputs) -> Outcome:
    # The printed form shows these checks once they have been made.
    checks = {"uniqueness": ess.uniqueness, "coexistence": ess.coexistence}
    shown = presentation(ess)
    rows = shown.table
    rows["persists"] = np.repeat(ess.density > 0, ess.community.shape[1])
    chart = replace(shown.chart(), in_line=inputs.options.get("in_line", False))
    coordinates = inputs.arrays.get("coordinates", inputs.arrays.get("noise.coordinates"))
    if coordinates is not None:
        on_globe = inputs.labels["coordinate"] == GLOBE
        chart = replace(chart, coordinates=coordinates, on_globe=on_globe)
        columns = np.tile(coordinates.T, len(ess.density))
        rows |= dict(zip(inputs.labels["coordinate"], columns, strict=True))
    return Outcome(
        text=shown.text if shown.is_summary else f"{shown.text}\n\n{as_text(totals(ess))}",
        table=rows,
        facts={
            "residual": ess.residual,
            **checks,
            "cannot_persist": ess.cannot_persist,
            "marginal": ess.marginal,
            "locally_stable": ess.locally_stable,
        },
        chart=chart,
        measures=_measures(ess),
        warning="" if ess.stable else "ecologically unstable, so not a coESS",
    )


def _measures(ess: CoESS) -> dict[str, dict[str, float]]:
    species, patches = ess.community.species, ess.community.patches

    def by_species(values: Array) -> dict[str, float]:
        return dict(zip(species, values.tolist(), strict=True))

    total = "Mean regional density" if ess.community.area is None else "Mean number of individuals"
    measures = {total: by_species(ess.density)}
    if len(patches) > _FEW_PATCHES:
        measures["Patches occupied"] = by_species(np.count_nonzero(ess.local_density, axis=1))
    if len(patches) <= _MAX_SHARES:
        shares = np.where(ess.density[:, None] > 0, ess.strategy, np.nan).tolist()
        for name, own in zip(species, shares, strict=True):
            measures[f"Share of {name}"] = dict(zip(patches, own, strict=True))
    return measures
