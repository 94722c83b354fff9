"""One build at a time in a folder.

Snakemake's own lock outlives a `kill -9` and must be removed by hand. The operating system drops
this one when its process dies, so the same command always resumes.
"""

from pathlib import Path

from filelock import BaseFileLock, FileLock, Timeout

from patchselect.errors import InputError


def hold_lock(folder: Path) -> BaseFileLock:
    """Lock a folder for as long as the returned object lives."""
    folder.mkdir(parents=True, exist_ok=True)
    lock = FileLock(folder / ".lock", timeout=0)
    try:
        lock.acquire()
    except Timeout:
        raise InputError(f"another run is using {folder}; wait for it or stop it") from None
    return lock
