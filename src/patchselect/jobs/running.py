"""Run one job, and deliver its outputs."""

import argparse
import inspect
import sys
from importlib import import_module
from pathlib import Path

from patchselect.errors import ConvergenceError, InputError
from patchselect.pipeline.ledger import Entry


def run(job: str, spec_file: str, *arguments: str) -> int:
    """Run a job in this process, and return its exit code."""
    try:
        entry = Entry(Path(spec_file))
        spec = entry.read()
        make, parser = import_module(f"patchselect.jobs.{job}").make, argparse.ArgumentParser(job)
        for name, parameter in list(inspect.signature(make).parameters.items())[1:]:
            kind = int if parameter.annotation is int else Path
            many = "*" if parameter.annotation == list[Path] else None
            parser.add_argument(f"--{name}", type=kind, nargs=many)
        entry.deliver(spec, make(spec["told"], **vars(parser.parse_args(arguments))))
    except (InputError, ConvergenceError, OSError) as error:
        print(f"Error: {error}", file=sys.stderr)
        return 1
    return 0
