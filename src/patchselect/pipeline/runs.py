"""A simulation's tables: computing them, storing them, and reducing them to what a figure draws."""

import io
import json
from collections.abc import Mapping
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any

import numpy as np

from patchselect.audit.parameters import Section
from patchselect.audit.run import Run
from patchselect.core._output import as_csv
from patchselect.core.errors import InputError
from patchselect.core.results import Table
from patchselect.papers.catalogue import Folder

if TYPE_CHECKING:
    import pandas as pd


def compute(section: Folder, params: Section, threads: int = 1) -> Mapping[str, Table]:
    """Run a section's simulation."""
    try:
        tables = section.module("simulate").compute(params, threads)
    except InputError as error:  # for example, a valid value can still exceed a size limit
        keys = ", ".join(f"{section.paper}.{section.name}.{key}" for key in params.edited())
        raise InputError(f"{keys}: with this edit, {error}" if keys else str(error)) from error
    if not (isinstance(tables, Mapping) and tables and all(map(_is_table, tables.values()))):
        example = '{"points": table(x=x, y=y)}'
        raise InputError(f"{section.file('simulate')}: compute must return tables, as in {example}")
    return tables


def _is_table(value: object) -> bool:
    return hasattr(value, "keys")  # a dict of columns, or a DataFrame


def summarise(figure: Folder, run: Run[Any]) -> "pd.DataFrame":
    """Return what a figure draws. With no aggregate.py, that is the simulation's first table."""
    if figure.has("aggregate"):
        return figure.module("aggregate").summarise(run)
    return next(iter(run.tables.values()))


def summary_csv(figure: Folder, run: Run[Any]) -> str:
    """Return what a figure draws, as the text of its summary.csv."""
    return as_csv(summarise(figure, run).to_dict("list"))


def as_npz(section: Folder, params: Section, tables: Mapping[str, Table]) -> bytes:
    """Store tables as arrays called "table/column", with the parameters that made them."""
    origin = {"paper": section.paper, "name": section.name, "params": params.model_dump()}
    arrays = {f"{name}/{key}": table[key] for name, table in tables.items() for key in table}
    buffer = io.BytesIO()
    np.savez(buffer, allow_pickle=False, origin=json.dumps(origin), **arrays)
    return buffer.getvalue()


def load_runs(*paths: Path | IO[bytes]) -> dict[str, Run[Any]]:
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
        section = Folder(origin["paper"], origin["name"])
        runs[section.name] = as_run(section.parameters.model_validate(origin["params"]), tables)
    return runs


def as_run(params: Section, tables: Mapping[str, Table]) -> Run[Any]:
    """Turn a simulation's columns into DataFrames."""
    import pandas as pd

    return Run(params, {name: pd.DataFrame(table) for name, table in tables.items()})
