"""`model: community`: the coESS of any species in any patches."""

import warnings
from collections.abc import Callable
from typing import Any, Literal, Self

import numpy as np
from pydantic import model_validator

from patchselect import limits
from patchselect.community import CoESS, Community, Noise, UnstableWarning, solve
from patchselect.community.model import require_size
from patchselect.errors import InputError
from patchselect.files.schema import Positive, Strict
from patchselect.results import as_text, table
from patchselect.scenario.inputs import Inputs
from patchselect.scenario.models import Common
from patchselect.scenario.outcome import MOST_SERIES, Chart, Outcome
from patchselect.scenario.reader import Reader, is_table

_KEYS = {
    "independent": {"variance"},
    "correlated": {"variance", "correlation"},
    "regions": {"variance", "correlation", "regions"},
    "ar1": {"variance", "correlation"},
    "distance": {"variance", "coordinates", "length"},
    "covariance": {"covariance"},
    "series": {"series", "interval"},
}


class NoiseSchema(Strict):
    structure: Literal[
        "independent", "correlated", "regions", "ar1", "distance", "covariance", "series"
    ] = "independent"
    variance: Any = None
    correlation: Any = None
    regions: Any = None
    coordinates: Any = None
    length: Any = None
    covariance: Any = None
    series: Any = None
    interval: Positive | None = None

    @model_validator(mode="after")
    def _keys_fit(self) -> Self:
        given = self.model_fields_set - {"structure"}
        if given != _KEYS[self.structure]:
            fitting = [name for name, keys in _KEYS.items() if keys == given]
            hint = f"; did you mean `structure: {'` or `'.join(fitting)}`?" if fitting else ""
            raise ValueError(
                f"structure {self.structure} takes {', '.join(sorted(_KEYS[self.structure]))}, "
                f"but found {', '.join(sorted(given)) or 'nothing'}{hint}"
            )
        return self


class Schema(Common):
    species: Any
    patches: Any
    growth: Any
    interaction: Any
    noise: NoiseSchema = NoiseSchema(variance="0")


def read(given: Schema, reader: Reader) -> None:
    noise, labels = given.noise, reader.inputs.labels
    reader.names("species", given.species, "species", "affected_by")
    reader.names("patches", given.patches, "patch", "other_patch")
    n, k = len(labels["species"]), len(labels["patch"])
    require_size(n, k)
    if noise.structure in ("distance", "covariance", "series"):
        limits.require_at_most("species x patches with dense noise", n * k, limits.DENSE_UNKNOWNS)
    if noise.structure == "ar1" and "patch" in reader.unordered:
        raise InputError(
            f"patches: ar1 noise needs their order; add a `position` column to {given.patches}"
        )
    reader.inputs.options["structure"] = noise.structure
    reader.numbers("growth", given.growth, "species", "patch")
    reader.numbers("interaction", given.interaction, "species", "affected_by", "patch")
    regions = ["region"] * (noise.structure == "regions")
    if regions:
        member = reader.texts("noise.regions", noise.regions, "patch", "region")
        labels["region"], reader.inputs.options["regions"] = sorted(set(member)), member
    labels["coordinate"] = ["x", "y"]
    axes = {
        "variance": ["species", "patch"],
        "correlation": ["species", *regions],
        "coordinates": ["patch", "coordinate"],
        "length": ["species"],
        "covariance": ["species", "patch", "other_patch"],
    }
    for key in sorted(_KEYS[noise.structure] & set(axes)):
        reader.numbers(f"noise.{key}", getattr(noise, key), *axes[key])
    if noise.interval:
        _estimate(noise.series, noise.interval, reader)


def _estimate(series: Any, interval: float, reader: Reader) -> None:
    """Estimate covariances. A rate averaged over an interval has covariance S / interval."""
    if not is_table(series):
        raise InputError("noise.series: expected a table of time, species, patch and growth")
    inputs = reader.inputs
    reader.names("noise.series", series, "time")
    if len(inputs.labels["time"]) < 3:
        raise InputError(f"{series}: a covariance needs at least 3 times")
    rates = reader.numbers("series", series, "species", "patch", "time", column="growth")
    del inputs.arrays["series"], inputs.axes["series"]
    inputs.arrays["noise.covariance"] = interval * np.array(
        [np.atleast_2d(np.cov(r)) for r in rates]
    )
    inputs.axes["noise.covariance"] = ["species", "patch", "other_patch"]


def prepare(inputs: Inputs) -> Callable[[], Outcome]:
    species, patches = inputs.labels["species"], inputs.labels["patch"]
    if "noise.variance" in inputs.arrays:
        inputs.require("noise.variance", inputs.arrays["noise.variance"] >= 0, "at least 0")
    noises = []
    for i, name in enumerate(species):
        try:
            noises.append(_noise(inputs, i))
        except InputError as error:
            raise InputError(f"noise: species {name}: {error}") from None
    growth, interaction = inputs.arrays["growth"], inputs.arrays["interaction"]
    community = Community(growth, interaction, noises, species=species, patches=patches)

    def run() -> Outcome:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", UnstableWarning)  # the outcome says so itself
            return _outcome(solve(community))

    return run


def _noise(inputs: Inputs, i: int) -> Noise:
    def own(key: str) -> Any:
        return inputs.arrays[f"noise.{key}"][i]

    match inputs.options["structure"]:
        case "independent":
            return Noise.independent(own("variance"))
        case "correlated":
            return Noise.correlated(own("variance"), own("correlation"))
        case "ar1":
            return Noise.ar1(own("variance"), own("correlation"))
        case "regions":
            by_region: Any = dict(zip(inputs.labels["region"], own("correlation"), strict=True))
            return Noise.regions(own("variance"), inputs.options["regions"], by_region)
        case "distance":
            return Noise.distance(
                own("variance"), inputs.arrays["noise.coordinates"], own("length")
            )
    return Noise.dense(own("covariance"), inputs.labels["patch"])


def _outcome(ess: CoESS) -> Outcome:
    species, patches, rows = ess.community.species, ess.community.patches, ess._table()
    rows["persists"] = np.repeat(ess.density > 0, len(patches))
    totals = table(
        species=species,
        mean_density=ess.density,
        patches_occupied=np.count_nonzero(ess.local_density, axis=1),
        invasion_rate=np.where((ess.density == 0) & ~ess._marginal, ess.invasion_rate, 0.0),
    )
    measures = {"Mean regional density": dict(zip(species, ess.density, strict=True))}
    if len(patches) <= MOST_SERIES:
        for name, shares, density in zip(species, ess.strategy, ess.density, strict=True):
            shown = shares if density > 0 else np.full(len(patches), np.nan)
            measures[f"Share of {name}"] = dict(zip(patches, shown, strict=True))
    else:
        measures["Patches occupied"] = dict(zip(species, totals["patches_occupied"], strict=True))
    absent = {"cannot persist": ess.cannot_persist, "invasion rate of zero": ess.marginal}
    return Outcome(
        text=f"{ess}\n\n{as_text(totals)}",
        table=rows,
        facts={
            "residual": ess.residual,
            "uniqueness": ess.uniqueness,
            "coexistence": ess.coexistence,
            "cannot_persist": ess.cannot_persist,
            "marginal": ess.marginal,
            "locally_stable": ess.locally_stable,
        },
        chart=Chart(
            rows | {"strategy": rows["strategy"] * rows["persists"]},
            "patch",
            "species",
            {"strategy": "Share of the species", "mean_density": "Mean density"},
            "; ".join(f"{why}: {', '.join(map(str, who))}" for why, who in absent.items() if who),
        ),
        measures=measures,
        warning="" if ess.stable else "ecologically unstable, so not a coESS",
    )
