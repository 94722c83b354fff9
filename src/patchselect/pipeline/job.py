"""Run one job, and deliver its outputs."""

import argparse
import inspect
import sys
from collections.abc import Callable
from importlib import import_module
from pathlib import Path

from patchselect.core.errors import ConvergenceError, InputError
from patchselect.pipeline.ledger import Entry, Outputs


def run(job: str, spec_file: str, *arguments: str) -> int:
    """Run a job in this process, and return its exit code."""
    try:
        entry = Entry(Path(spec_file))
        spec = entry.read()
        make = import_module(f"patchselect.jobs.{job}").make
        options = _parser(job, make).parse_args(arguments)
        entry.deliver(spec, make(spec["told"], **vars(options)))
    except (InputError, ConvergenceError, OSError) as error:
        print(f"Error: {error}", file=sys.stderr)
        return 1
    return 0


def _parser(job: str, make: Callable[..., Outputs]) -> argparse.ArgumentParser:
    """Return a parser with an option for each argument of `make` after `told`."""
    parser = argparse.ArgumentParser(job)
    _told, *parameters = inspect.signature(make).parameters.values()
    for parameter in parameters:
        kind = int if parameter.annotation is int else Path
        many = "*" if parameter.annotation == list[Path] else None
        parser.add_argument(f"--{parameter.name}", type=kind, nargs=many)
    return parser
