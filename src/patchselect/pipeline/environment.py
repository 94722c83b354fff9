"""The environment in which Snakemake and its jobs run."""

import os
import sys
import tempfile
from pathlib import Path

JOB_SETTINGS = {"OPENBLAS_NUM_THREADS": "1", "MKL_NUM_THREADS": "1", "MPLBACKEND": "agg"}


def command(job: str, *arguments: str) -> str:
    """Return the shell command of a job in patchselect.jobs.

    A shell job starts faster than `script:` or `run:`. Snakemake counts the command's text as code,
    so it holds no path. Linear algebra gets one thread, so that results cannot depend on the number
    of cores; jobs use theirs across independent cases.
    """
    variables = JOB_SETTINGS | {"NUMBA_NUM_THREADS": "{threads}"}
    settings = " ".join(f"{name}={value}" for name, value in variables.items())
    python = '"$PATCHSELECT_PYTHON" -P -m patchselect.jobs'
    return f"{settings} {python} {job} {{params.spec:q}} {' '.join(arguments)} > {{log:q}} 2>&1"


def export_for_jobs() -> None:
    """Have jobs use this Python, and caches that they can write."""
    os.environ["PATCHSELECT_PYTHON"] = sys.executable
    find_room_for_caches()


def find_room_for_caches() -> None:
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
    folder = Path(tempfile.gettempdir(), f"patchselect-{os.getuid()}")
    folder.mkdir(mode=0o700, exist_ok=True)
    # Caches hold code, so a folder that another user has made under this name is not used.
    return str(folder) if folder.lstat().st_uid == os.getuid() else tempfile.mkdtemp()
