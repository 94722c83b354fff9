"""Running one of the workflow's scripts, and writing its outputs with their receipt.

A script has a function `main(job)`, which returns the content of each output and writes nothing.
"""

import ast
import json
import os
import sys
from collections.abc import Mapping
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path
from types import SimpleNamespace
from typing import Any, NamedTuple

from patchselect.core._code_hash import short_hash
from patchselect.core._numba_cache import empty_numba_cache
from patchselect.core._output import write, write_all
from patchselect.core._sources import PAPER_FOLDERS, companions, edited_since
from patchselect.core.errors import ConvergenceError, InputError
from patchselect.pipeline import environment
from patchselect.pipeline.file_reads import FileReads
from patchselect.pipeline.receipts import Receipt, file_hash, hash_each, reset_future_mtimes
from patchselect.pipeline.stamps import STAMPS

Outputs = Mapping[Path, bytes | str]


class Job(NamedTuple):
    """A job's wildcards, files and params, as in ``job.input.run``. Files are Paths."""

    wildcards: SimpleNamespace
    input: SimpleNamespace
    output: SimpleNamespace
    params: SimpleNamespace
    threads: int


def run(script: str, threads: str, params: str) -> int:
    """Run a script, and return the exit code.

    `params` is the list of the rule's params, as Python writes it. The first is the JSON
    from `Step.describe`, which has the names of the others and the job's files.
    """
    PAPER_FOLDERS[:] = os.environ[environment.PAPERS].split(os.pathsep)
    try:
        description, values = _parse(params)
        job = Job(
            wildcards=SimpleNamespace(**description["wildcards"]),
            input=_paths(description["input"]),
            output=_paths(description["output"]),
            params=SimpleNamespace(**values),
            threads=int(threads),
        )
        _run(Path(os.environ[environment.WORKFLOW], script), job, description["sources"])
    except (InputError, ConvergenceError, OSError) as error:
        print(f"Error: {error}", file=sys.stderr)
        return 1
    return 0


def _parse(params: str) -> tuple[dict[str, Any], dict[str, Any]]:
    try:
        values = ast.literal_eval(params)
        description = json.loads(values[0])
    except (SyntaxError, TypeError, ValueError):
        raise InputError(
            "a rule's params must have names, and hold only numbers, text, lists and dicts"
        ) from None
    return description, dict(zip(description["params"], values[1:], strict=False))


def _run(script: Path, job: Job, sources: dict[str, str]) -> None:
    named = [each if isinstance(each, list) else [each] for each in vars(job.input).values()]
    files = [file for each in named for file in each]
    reset_future_mtimes(files)
    values, params = vars(job.params), hash_each(vars(job.params))
    inputs = {str(file): file_hash(file) for file in files if file.name not in STAMPS}
    if not hasattr(job.output, "receipt"):  # a rule that inherits from ours need not have one
        return write_all(_outputs(script, job))
    # A job can outlive its build. If a later build starts the same job, it replaces this file.
    started, task = job.output.receipt.with_suffix(".started"), json.dumps([params, inputs])
    write(started, task)

    reads = FileReads(script.parent)
    outputs = _outputs(script, job)
    undeclared = {name: found for name, found in reads.hashes().items() if name not in inputs}

    if started.read_text() != task:
        raise InputError("a later build uses different values, so this job's result is discarded")
    edited = [file.name for file in _edited_since_planning(script)]
    if "SNAKEMAKE_OUTPUT_CACHE" in os.environ:  # its keys would not tell the two versions apart
        if edited:
            raise InputError(f"{edited[0]} was edited during the build; build again")
        if undeclared:
            raise InputError(f"to use --cache, list {min(undeclared)} in INPUTS in about.py")
    hashes = {str(path): short_hash(content) for path, content in outputs.items()}
    changed = {path: outputs[path] for path in outputs if file_hash(path) != hashes[str(path)]}
    receipt = Receipt(params, inputs | undeclared, hashes, edited, values=values, sources=sources)
    write_all({**changed, job.output.receipt: receipt.to_json()})


def _paths(files: dict[str, str | list[str]]) -> SimpleNamespace:
    return SimpleNamespace(
        **{
            name: Path(each) if isinstance(each, str) else list(map(Path, each))
            for name, each in files.items()
        }
    )


def _outputs(script: Path, job: Job) -> dict[Path, bytes]:
    spec = spec_from_file_location(script.stem, script)
    assert spec and spec.loader
    module = module_from_spec(spec)
    with empty_numba_cache():
        spec.loader.exec_module(module)
        outputs = module.main(job)
    return {
        path: each.encode() if isinstance(each, str) else each for path, each in outputs.items()
    }


def _edited_since_planning(script: Path) -> list[Path]:
    """Return this job's code and data files that were edited after the build hashed them."""
    loaded = [module for name, module in sys.modules.items() if name.startswith("patchselect.")]
    code = {Path(file) for module in loaded if (file := getattr(module, "__file__", None))}
    beside = {file for folder in {file.parent for file in code} for file in companions(folder)}
    data = [file for file in beside if file.suffix != ".py"]
    return edited_since([script, *code, *data], int(os.environ[environment.PLANNED_AT]))
