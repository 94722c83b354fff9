"""The file in which a simulation's tables are kept."""

import io
import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from patchselect.audit.parameters import Section
from patchselect.audit.run import Run
from patchselect.core.results import Table
from patchselect.papers.catalogue import Folder


def folder_and_parameters(told: Mapping[str, Any]) -> tuple[Folder, Section]:
    """Return the figure or section that a job is told of, and its parameters."""
    folder = Folder(told["paper"], told["name"])
    return folder, folder.parameters.model_validate(told["params"])


def as_npz(told: Mapping[str, Any], tables: Mapping[str, Table]) -> bytes:
    """Store tables as arrays called "table/column", with the parameters that made them."""
    arrays = {f"{name}/{key}": table[key] for name, table in tables.items() for key in table}
    buffer = io.BytesIO()
    np.savez(buffer, allow_pickle=False, origin=json.dumps(told), **arrays)
    return buffer.getvalue()


def load_runs(*paths: Path) -> dict[str, Run[Any]]:
    """Return stored simulations by the names of their sections."""
    runs = {}
    for path in paths:
        with np.load(path) as stored:
            folder, params = folder_and_parameters(json.loads(stored["origin"].item()))
            tables: dict[str, Table] = {}
            for key in stored.files:
                name, slash, column = key.partition("/")
                if slash:
                    tables.setdefault(name, {})[column] = stored[key]
        runs[folder.name] = as_run(params, tables)
    return runs


def as_run(params: Section, tables: Mapping[str, Table]) -> Run[Any]:
    """Turn a simulation's columns into DataFrames."""
    import pandas as pd

    return Run(params, {name: pd.DataFrame(table) for name, table in tables.items()})
