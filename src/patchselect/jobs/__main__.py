"""Run one job, and deliver its outputs."""

import argparse
import inspect
import os
import sys
from importlib import import_module
from pathlib import Path

from patchselect.errors import ConvergenceError, InputError
from patchselect.pipeline.garbage import collect_rarely
from patchselect.pipeline.ledger import Entry


def run(job: str, spec_file: str, *arguments: str) -> None:
    entry = Entry(Path(spec_file))
    spec = entry.read()
    make, parser = import_module(f"patchselect.jobs.{job}").make, argparse.ArgumentParser(job)
    for name, parameter in list(inspect.signature(make).parameters.items())[1:]:
        kind = int if parameter.annotation is int else Path
        parser.add_argument(
            f"--{name}", type=kind, nargs="*" if parameter.annotation == list[Path] else None
        )
    entry.deliver(spec, make(spec["told"], **vars(parser.parse_args(arguments))))


if __name__ == "__main__":
    collect_rarely()
    try:
        run(*sys.argv[1:])
    except (InputError, ConvergenceError, OSError) as error:
        sys.exit(f"Error: {error}")
    # Outputs are on disk by now. Tearing down numba or matplotlib would add a tenth to each job.
    sys.stdout.flush()
    os._exit(0)
