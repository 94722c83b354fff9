"""Running one of the workflow's scripts, and writing its outputs with their receipt.

A script has a function `main(job)`, which returns the content of each output and writes nothing.
"""

import json
import os
import sys
from collections.abc import Mapping
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path
from types import SimpleNamespace
from typing import Any, NamedTuple

from patchselect.core._code_hash import short_hash
from patchselect.core._output import write, write_all
from patchselect.core._sources import PAPER_FOLDERS, companions, edited_since
from patchselect.core.errors import ConvergenceError, InputError
from patchselect.pipeline import environment
from patchselect.pipeline.receipts import Receipt, file_hash, hash_each, reset_future_mtimes

Outputs = Mapping[Path, bytes | str]


class Job(NamedTuple):
    """A job's wildcards, files and params, as in ``job.input.run``. Files are Paths."""

    wildcards: SimpleNamespace
    input: SimpleNamespace
    output: SimpleNamespace
    params: SimpleNamespace
    threads: int


def run(script: str, threads: str, description: str) -> int:
    """Run a script on a job that is described in JSON, and return the exit code."""
    PAPER_FOLDERS[:] = os.environ[environment.PAPERS].split(os.pathsep)
    given = json.loads(description)
    job = Job(
        wildcards=SimpleNamespace(**given["wildcards"]),
        input=_paths(given["input"]),
        output=_paths(given["output"]),
        params=SimpleNamespace(**given["params"]),
        threads=int(threads),
    )
    try:
        _run(Path(os.environ[environment.WORKFLOW], script), job)
    except (InputError, ConvergenceError, OSError) as error:
        print(f"Error: {error}", file=sys.stderr)
        return 1
    return 0


def _run(script: Path, job: Job) -> None:
    named = [each if isinstance(each, list) else [each] for each in vars(job.input).values()]
    files = [file for each in named for file in each]
    reset_future_mtimes(files)
    params = hash_each(vars(job.params))
    inputs = {str(file): file_hash(file) for file in files if file != job.input.stamp}
    # A job can outlive its build. If a later build starts the same job, it replaces this file.
    started, task = job.output.receipt.with_suffix(".started"), json.dumps([params, inputs])
    write(started, task)

    outputs = {
        path: content.encode() if isinstance(content, str) else content
        for path, content in _load(script).main(job).items()
    }

    if started.read_text() != task:
        raise InputError("a later build uses different values, so this job's result is discarded")
    edited = [file.name for file in _edited_since_planning(script)]
    if edited and "SNAKEMAKE_OUTPUT_CACHE" in os.environ:  # it would be cached under the old hash
        raise InputError(f"{edited[0]} was edited during the build; build again")
    hashes = {str(path): short_hash(content) for path, content in outputs.items()}
    changed = {path: outputs[path] for path in outputs if file_hash(path) != hashes[str(path)]}
    write_all({**changed, job.output.receipt: Receipt(params, inputs, hashes, edited).to_json()})


def _paths(files: dict[str, str | list[str]]) -> SimpleNamespace:
    return SimpleNamespace(
        **{
            name: Path(each) if isinstance(each, str) else list(map(Path, each))
            for name, each in files.items()
        }
    )


def _load(script: Path) -> Any:
    spec = spec_from_file_location(script.stem, script)
    assert spec and spec.loader
    module = module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def _edited_since_planning(script: Path) -> list[Path]:
    """Return this job's code and data files that were edited after the build hashed them."""
    loaded = [module for name, module in sys.modules.items() if name.startswith("patchselect.")]
    code = {Path(file) for module in loaded if (file := getattr(module, "__file__", None))}
    beside = {file for folder in {file.parent for file in code} for file in companions(folder)}
    data = [file for file in beside if file.suffix != ".py"]
    return edited_since([script, *code, *data], int(os.environ[environment.PLANNED_AT]))
