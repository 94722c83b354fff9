"""The environment in which Snakemake and its jobs run."""

import atexit
import gc
import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from pathlib import Path
from typing import NoReturn

from patchselect.core._sources import PAPER_FOLDERS
from patchselect.core.errors import InputError

# Linear algebra gets one thread, so that results cannot depend on the number of cores.
JOB_SETTINGS = {"OPENBLAS_NUM_THREADS": "1", "MKL_NUM_THREADS": "1", "MPLBACKEND": "agg"}

# Passed to jobs as environment variables, so that changing them does not make a job out of date.
PYTHON = "PATCHSELECT_PYTHON"
WORKFLOW = "PATCHSELECT_WORKFLOW"  # the folder that holds scripts/
PAPERS = "PATCHSELECT_PAPERS"  # the search path for papers
PLANNED_AT = "PATCHSELECT_PLANNED_AT"  # when the build began to hash the code, in nanoseconds
BUILD = "PATCHSELECT_BUILD"  # the working folder, once the build has started its jobs


def python(script: str) -> str:
    """Return the shell command that runs a script with its rule's params.

    The `script:` directive would rerun a job whose script was merely touched, fails if Python's
    path has a space, and starts more slowly.
    """
    variables = JOB_SETTINGS | {"NUMBA_NUM_THREADS": "{threads}"}
    settings = " ".join(f"{name}={value}" for name, value in variables.items())
    command = f'{settings} "${PYTHON}" -P -m patchselect.pipeline {script} {{threads}}'
    return f"printf %s {{params!r:q}} | {command} > {{log:q}} 2>&1"


def export_for_jobs(workflow: Path, planned_at: int) -> None:
    """Set the variables that give jobs this Python, the scripts, the papers and writable caches."""
    os.environ[PYTHON], os.environ[WORKFLOW] = sys.executable, str(workflow)
    os.environ[PAPERS], os.environ[PLANNED_AT] = os.pathsep.join(PAPER_FOLDERS), str(planned_at)
    ensure_writable_caches()


def require_unix() -> None:
    """Refuse to start a workflow on Windows, which lacks the shell and the locks that it uses."""
    try:
        import fcntl  # noqa: F401
    except ImportError:
        raise InputError("builds and sweeps need Linux or macOS; on Windows, use WSL") from None


def is_cluster_job() -> bool:
    """Return whether this Snakemake process was started by a build to run one job on a cluster."""
    return os.environ.get(BUILD) == str(Path.cwd())


def stop(error: object) -> NoReturn:
    """Print an error and exit. Raising an exception would make Snakemake add a traceback."""
    print(f"Error: {error}", file=sys.stderr, flush=True)
    os._exit(2)


@contextmanager
def stopping_on_error() -> Iterator[None]:
    """Stop on a fault in the user's input, and send what a paper's code prints to standard error.

    Another program may be reading Snakemake's standard output, as after --dag.
    """
    try:
        with redirect_stdout(sys.stderr):
            yield
    except (InputError, OSError) as error:
        stop(error)


def collect_garbage_rarely() -> None:
    """Raise the garbage collection threshold, since collecting slows the import of libraries."""
    gc.set_threshold(500_000)
    atexit.register(gc.freeze)  # also skip the collection at exit


def ensure_writable_caches() -> None:
    """If the home folder cannot be written, send other libraries' caches to a temporary one."""
    for variable, usual in {"XDG_CACHE_HOME": "~/.cache", "XDG_CONFIG_HOME": "~/.config"}.items():
        # Path's own methods can raise where there is no home folder, or it cannot be entered.
        folder = Path(os.environ.get(variable) or os.path.expanduser(usual))  # noqa: PTH111
        existing = next(path for path in (folder, *folder.parents) if os.path.exists(path))  # noqa: PTH110
        try:
            tempfile.TemporaryFile(dir=existing).close()
        except OSError:
            os.environ[variable] = _private_folder()


def _private_folder() -> str:
    if not hasattr(os, "getuid"):  # Windows gives each user a temporary folder of their own
        return str(Path(tempfile.gettempdir(), "patchselect"))
    folder = Path(tempfile.gettempdir(), f"patchselect-{os.getuid()}")
    folder.mkdir(mode=0o700, exist_ok=True)
    # Caches contain code, so do not use a folder of this name that belongs to another user.
    return str(folder) if folder.lstat().st_uid == os.getuid() else tempfile.mkdtemp()
