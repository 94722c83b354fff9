"""Limiting BLAS to one thread, as a build's jobs are. More only waste time on small matrices."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from threading import Lock

from threadpoolctl import threadpool_limits

from patchselect.core._imports import import_late

# The limit applies to the whole process, so it lasts until the last thread has left the context.
_lock, _limit, _users = Lock(), ExitStack(), 0


@contextmanager
def one_blas_thread() -> Iterator[None]:
    """Use one thread for linear algebra in this context, and then restore the caller's setting."""
    global _users
    import_late("scipy.linalg")  # it has its own BLAS, which can be limited only once it is loaded
    with _lock:
        if not _users:
            _limit.enter_context(threadpool_limits(1, "blas"))
        _users += 1
    try:
        yield
    finally:
        with _lock:
            _users -= 1
            if not _users:
                _limit.close()
