"""Keeping Python's garbage collector out of a short process's way."""

import atexit
import gc

_OBJECTS_BETWEEN_COLLECTIONS = 500_000


def collect_rarely() -> None:
    """Let the libraries load without the collector searching their objects again and again."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)  # nor need it search them at the end
