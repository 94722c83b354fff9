# How every job starts.

import os
import shlex
import sys
from pathlib import Path


def command(root, script, arguments):
    """Return a job's shell command.

    A shell job starts faster than `script:` or `run:`. Linear algebra gets one thread, so that
    results cannot depend on the number of cores; scripts use theirs across independent cases.
    """
    python = shlex.join([sys.executable, "-P", str(root / "scripts" / f"{script}.py")])
    python = python.replace("{", "{{").replace("}", "}}")
    threads = "OPENBLAS_NUM_THREADS=1 MKL_NUM_THREADS=1 NUMBA_NUM_THREADS={threads}"
    return f"{threads} {python} {arguments} > {{log:q}} 2>&1"


def stop(error):
    """End on bad input with its message alone; Snakemake would add a traceback to any exception."""
    print(f"Error: {error}", file=sys.stderr, flush=True)
    os._exit(2)
