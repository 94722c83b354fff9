"""A sweep's three steps: save its plan, solve a chunk of its points, and gather the chunks."""

import json
import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from patchselect.core import limits
from patchselect.core._code_hash import CodeHashes, short_hash
from patchselect.core._output import as_csv, write_if_changed
from patchselect.core._sources import PACKAGE, ROOT
from patchselect.core._versions import COMPUTING, versions
from patchselect.core.arguments import Array
from patchselect.core.errors import ConvergenceError, InputError
from patchselect.scenario.inputs import Inputs
from patchselect.scenario.load import load, model_of
from patchselect.scenario.results import as_json, checked_output_paths

WORK = Path(".sweep")  # inside the output folder
_MIN_CHUNK_SIZE = 50  # points per job, unless the user says otherwise
_MAX_CHUNKS = 200

Plan = dict[str, Any]  # as `make_plan` makes it
Solved = dict[str, Any]  # one point, as `solve_chunk` makes it


def make_plan(path: Path, out: Path, chunk_size: int | None) -> Plan:
    """Validate a scenario and copy all that its jobs need, so later edits cannot affect them."""
    scenario = load(path)
    if not scenario.sweep:
        raise InputError(f"{path}: has no `sweep:` key, which lists the parameters to vary")
    checked_output_paths(out, ["sweep.csv", "sweep.json", "sweep.png"], scenario.files)
    inputs, points = scenario.inputs, math.prod(map(len, scenario.sweep.values()))
    row_axes = {"species", "patch", "habitat"} & set(inputs.labels)
    rows = math.prod(len(inputs.labels[axis]) for axis in row_axes)
    limits.require_at_most(f"{path}: rows of results", points * rows, limits.RESULT_ROWS)
    sources = [ROOT / "scripts/chunk.py", PACKAGE / "scenario" / "models" / f"{inputs.model}.py"]
    return {
        "name": inputs.model,
        "inputs": inputs.to_json(),
        "sweep": list(scenario.sweep.items()),
        "points": points,
        "chunk_size": chunk_size or max(_MIN_CHUNK_SIZE, math.ceil(points / _MAX_CHUNKS)),
        "code": CodeHashes(out / WORK / "parsed.json").of(*sources),
        "versions": versions(*COMPUTING),
    }


def chunk_files(plan: Plan) -> list[Path]:
    """Return the paths of a plan's chunks, in a folder named after the plan's hash."""
    folder = WORK / short_hash(json.dumps(plan).encode())
    return [folder / f"{i}.json" for i in range(math.ceil(plan["points"] / plan["chunk_size"]))]


def save_plan(plan: Plan, out: Path) -> None:
    """Store a plan beside its chunks, and make it the current plan for the workflow."""
    chunks = chunk_files(plan)
    write_if_changed(out / chunks[0].with_name("plan.json"), json.dumps(plan))
    current = {key: plan[key] for key in ("name", "code", "versions")}
    current |= {"folder": str(chunks[0].parent), "chunks": len(chunks)}
    write_if_changed(out / WORK / "current.json", json.dumps(current))


def solve_chunk(plan: Plan, chunk: int) -> str:
    """Return one chunk's solved points as JSON. One that fails is marked as such."""
    inputs, axes = Inputs.from_json(plan["inputs"]), dict(plan["sweep"])
    model, size, points = model_of(inputs.model), plan["chunk_size"], []
    for point in range(chunk * size, min((chunk + 1) * size, plan["points"])):
        index = np.unravel_index(point, [len(values) for values in axes.values()])
        at = {name: values[i] for (name, values), i in zip(axes.items(), index, strict=True)}
        try:
            outcome = model.prepare(inputs.changed(at))()
        except (InputError, ConvergenceError, np.linalg.LinAlgError) as error:
            points.append({"labels": at | {"status": "failed", "message": str(error)}})
            continue
        status = {"status": "warning" if outcome.warning else "ok", "message": outcome.warning}
        points.append(
            {
                "labels": at | status,
                "table": {name: values.tolist() for name, values in outcome.table.items()},
                "facts": {k: v for k, v in outcome.facts.items() if not isinstance(v, list)},
                "measures": {} if outcome.warning else outcome.measures,
            }
        )
    return json.dumps(points, default=float)


def gather(plan: Plan, chunks: Sequence[Path]) -> tuple[str, str, bytes]:
    """Return the sweep's table as CSV, its summary as JSON, and its plot."""
    from patchselect.charts._sweeps import draw_sweep

    points = [point for chunk in chunks for point in json.loads(chunk.read_text())]
    axes = dict(plan["sweep"])
    troubled = [point["labels"] for point in points if point["labels"]["status"] != "ok"]
    failed = sum(labels["status"] == "failed" for labels in troubled)
    summary = {"model": plan["name"], "sweep": axes, "points": len(points)}
    summary |= {"failed": failed, "problems": troubled}
    remark = f"{len(troubled)} failed or unstable points are left blank" if troubled else ""
    measures = _measures(points, shape=[len(values) for values in axes.values()])
    return as_csv(_columns(points)), as_json(summary), draw_sweep(axes, measures, [remark])


def _columns(points: list[Solved]) -> dict[str, list[Any]]:
    """Stack the points' tables, with labels and facts on every row. A failed point has one row."""
    example = next((point for point in points if "table" in point), points[0])
    parts = ("labels", "table", "facts")
    columns: dict[str, list[Any]] = {name: [] for part in parts for name in example.get(part, ())}
    for point in points:
        table = point.get("table", {})
        constants = point["labels"] | point.get("facts", {})
        rows = max(map(len, table.values()), default=1)
        for name, values in columns.items():
            values += table.get(name) or [constants.get(name)] * rows
    return columns


def _measures(points: list[Solved], shape: list[int]) -> dict[str, dict[str, Array]]:
    """Lay each series of each quantity out on the grid, with NaN where a point has none."""
    measures: dict[str, dict[str, Array]] = {}
    for index, point in enumerate(points):
        for quantity, series in point.get("measures", {}).items():
            if quantity not in measures:
                measures[quantity] = {name: np.full(shape, np.nan) for name in series}
            for name, value in series.items():
                measures[quantity][name].flat[index] = value
    return measures
