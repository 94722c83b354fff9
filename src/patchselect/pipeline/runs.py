"""A job's view of its spec file, and the file in which a simulation's tables are kept."""

import io
import json
import os
import sys
from collections.abc import Callable, Mapping
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np

from patchselect.errors import ConvergenceError, InputError
from patchselect.files.output import write
from patchselect.papers.parameters import Section
from patchselect.papers.run import Run
from patchselect.results import Table


def main(script: Callable[..., None]) -> None:
    """Call a script with its command-line arguments; a foreseen failure prints no traceback."""
    try:
        script(*sys.argv[1:])
    except (InputError, ConvergenceError, OSError) as error:
        sys.exit(f"Error: {error}")
    # Outputs are on disk by now. Tearing down numba or matplotlib would add a tenth to each job.
    sys.stdout.flush()
    os._exit(0)


def read_spec(path: str) -> dict[str, Any]:
    """Return a spec file's content."""
    return json.loads(Path(path).read_text())


def stage(spec: Mapping[str, Any], module: str) -> Callable[..., Any]:
    """Return the function for the spec's figure or section in one of its paper's modules."""
    return getattr(import_module(f"patchselect.papers.{spec['paper']}.{module}"), spec["name"])


def parameters(spec: Mapping[str, Any]) -> Section:
    """Return the spec's parameters."""
    model = getattr(import_module(f"patchselect.papers.{spec['paper']}.params"), spec["model"])
    return model.model_validate(spec["params"])


def save_run(path: str, spec: Mapping[str, Any], tables: Mapping[str, Table]) -> None:
    """Store tables as arrays called "table/column", with the parameters that made them."""
    arrays = {f"{name}/{key}": v for name, table in tables.items() for key, v in table.items()}
    origin = json.dumps({key: spec[key] for key in ("paper", "name", "model", "params")})
    buffer = io.BytesIO()
    np.savez(buffer, allow_pickle=False, origin=origin, **arrays)
    write(path, buffer.getvalue())


def load_runs(*paths: str | Path) -> dict[str, Run[Any]]:
    """Return stored simulations by the names of their sections."""
    runs = {}
    for path in paths:
        with np.load(path) as stored:
            origin = json.loads(stored["origin"].item())
            tables: dict[str, Table] = {}
            for key in stored.files:
                name, slash, column = key.partition("/")
                if slash:
                    tables.setdefault(name, {})[column] = stored[key]
        runs[origin["name"]] = as_run(parameters(origin), tables)
    return runs


def as_run(params: Section, tables: Mapping[str, Table]) -> Run[Any]:
    """Turn a simulation's columns into DataFrames."""
    import pandas as pd

    return Run(params, {name: pd.DataFrame(table) for name, table in tables.items()})
