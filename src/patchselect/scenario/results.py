"""The files that solving a scenario writes."""

import json
import math
from collections.abc import Iterable
from contextlib import suppress
from importlib.metadata import version
from itertools import chain
from pathlib import Path
from typing import Any

from patchselect.core import _progress
from patchselect.core._output import write_all
from patchselect.core.arguments import Array
from patchselect.core.errors import InputError
from patchselect.core.results import Table
from patchselect.scenario import FORMAT
from patchselect.scenario.load import load
from patchselect.scenario.models import Outcome
from patchselect.scenario.result_tables import FormattedTable


def solve_file(path: Path, out: Path | None) -> tuple[Outcome, list[Path]]:
    """Solve a scenario. Given a folder, write the results there, and return their paths too."""
    _progress.report("reading the scenario")
    scenario = load(path)
    names = ["result.csv", "result.json", "result.png"] + (
        ["result.tif"] if scenario.raster else []
    )
    targets = checked_output_paths(out, names, scenario.files) if out else []
    if targets:
        _require_no_fit(targets[0])
    _progress.report("solving")
    outcome = scenario.solve()
    if targets:
        from patchselect.charts._results import draw
        from patchselect.charts.style import render

        _progress.report("drawing the result")
        picture = render(draw(outcome.chart, [outcome.warning]), "png")
        _progress.report("writing the result")
        maps = []
        if scenario.raster:
            bands = _bands(outcome.table, scenario.inputs.labels["species"])
            maps.append(scenario.raster.as_geotiff(bands))
        table = FormattedTable(outcome.table)
        summary = {"model": scenario.inputs.model, **outcome.facts, "warning": outcome.warning}
        head = as_json(summary | {"notes": scenario.notes}).removesuffix("\n}\n")
        with_table = chain([head, ',\n  "table": '], table.as_json(), ["\n}\n"])
        contents: list[bytes | Iterable[str]] = [table.as_csv(), with_table, picture, *maps]
        write_all(dict(zip(targets, contents, strict=True)))
    return outcome, targets


def _bands(table: Table, species: list[str]) -> dict[str, Array]:
    """Return each species' share and density in each patch. One that is absent has no share."""
    columns = {"share": table["strategy"] * table["persists"], "density": table["mean_density"]}
    return {
        f"{name}_{quantity}": values.reshape(len(species), -1)[i]
        for i, name in enumerate(species)
        for quantity, values in columns.items()
    }


def _require_no_fit(table: Path) -> None:
    """Refuse to overwrite the result of a fit, since solving would not restore its intervals."""
    with suppress(OSError), table.open("rb") as earlier:
        if earlier.readline().startswith(b"patch,observed,strategy,"):
            raise InputError(
                f"{table}: is the result of a fit and would be overwritten; choose another --out"
            )


def checked_output_paths(out: Path, names: Iterable[str], inputs: Iterable[Path]) -> list[Path]:
    """Return the paths of output files in a folder. Raise an error if one of them is an input."""
    targets = [out / name for name in names]
    if out.exists() and not out.is_dir():
        raise InputError(f"{out}: is a file; --out takes a folder")
    read = {file.resolve() for file in inputs}
    for target in map(Path.resolve, targets):
        if target in read:
            raise InputError(
                f"{target}: is an input and would be overwritten; choose another --out"
            )
    return targets


def as_json(content: dict[str, Any]) -> str:
    """Format content under its format version. NaN and infinity, which JSON lacks, become null."""
    head = {"format": FORMAT, "patchselect": version("patchselect")}
    lines = (
        f"{json.dumps(key)}: {json.dumps(_finite(value), ensure_ascii=False)}"
        for key, value in (head | content).items()
    )
    return "{\n  " + ",\n  ".join(lines) + "\n}\n"


def _finite(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _finite(part) for key, part in value.items()}
    if isinstance(value, list | tuple):
        return [_finite(part) for part in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value
