"""Keeping a paper's own `@njit(cache=True)` from running code that has since been edited.

numba's cache does not notice an edit to a called function in another file. Our `kernel` does, so it
keeps its usual cache while all other functions get an empty one.
"""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from tempfile import TemporaryDirectory
from threading import RLock

_VARIABLE = "NUMBA_CACHE_DIR"
_lock = RLock()
_replaced: list[str] = []  # the values that the variable had, the user's own first


@contextmanager
def empty_numba_cache() -> Iterator[None]:
    """Give the functions that are defined in this context a temporary cache."""
    with TemporaryDirectory(prefix="patchselect-numba-") as folder:
        _replaced.append(_use(folder))
        try:
            yield
        finally:
            _use(_replaced.pop())


@contextmanager
def usual_numba_cache() -> Iterator[None]:
    """Undo any `empty_numba_cache` for a moment."""
    with _lock:
        if not _replaced:
            yield
            return
        temporary = _use(_replaced[0])
        try:
            yield
        finally:
            _use(temporary)


def _use(folder: str) -> str:
    """Set the cache's folder, where "" means numba's default, and return the previous one."""
    previous = os.environ.pop(_VARIABLE, "")
    if folder:
        os.environ[_VARIABLE] = folder
    if numba := sys.modules.get("numba"):  # jobs that draw never load it
        numba.config.reload_config()
    return previous
