"""One build at a time in a folder.

Snakemake's own lock outlives a `kill -9` and must be removed by hand. The operating system drops
this one when its process dies, so the same command always resumes.
"""

from functools import cache
from pathlib import Path

from filelock import BaseFileLock, FileLock, Timeout

from patchselect.core.errors import InputError


def take_lock(folder: Path) -> BaseFileLock:
    """Lock a folder for as long as the returned object lives."""
    folder.mkdir(parents=True, exist_ok=True)
    lock = FileLock(folder / ".lock", timeout=0, thread_local=False)
    try:
        lock.acquire()
    except Timeout:
        raise InputError(f"another run is using {folder}; wait for it or stop it") from None
    return lock


hold_lock = cache(take_lock)  # keeps the lock until the process ends, however often it is asked for
