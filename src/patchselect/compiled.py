"""How kernels are compiled, cached and spread over threads."""

import logging
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from itertools import pairwise
from pathlib import Path
from typing import Any, TypeVar

import numba
from numba.core import event
from numba.core.caching import FunctionCache, IndexDataCacheFile

from patchselect.arguments import count
from patchselect.fingerprint import Fingerprints

Function = TypeVar("Function", bound=Callable[..., Any])
Result = TypeVar("Result")

# No fast-math: vectorised and scalar code must round alike, or results would depend on batching.
_OPTIONS = {"error_model": "numpy", "no_cfunc_wrapper": True}


class _ClosureCache(FunctionCache):
    """numba's disk cache, keyed on the code of the kernel's module and all that it imports."""

    def __init__(self, function: Callable[..., Any]) -> None:
        super().__init__(function)
        code = Fingerprints(Path(self.cache_path, "parsed.json"))
        stamp = code.of(Path(function.__code__.co_filename))
        code.remember()
        # The stamp is in the file name too: a kill between the writing of the index and of the
        # code can then never pair a new index with old code.
        self._cache_file = IndexDataCacheFile(
            self.cache_path, f"{function.__name__}-{stamp}", stamp
        )

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        try:
            return super().load_overload(sig, target_context)
        except Exception:  # a damaged file can fail to unpickle in almost any way
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, sig: Any, data: Any) -> None:
        with suppress(OSError):  # a full disk costs the cache, not the answer
            super().save_overload(sig, data)


class _Announcer(event.Listener):
    """Logs that a kernel is being compiled, which can take a user by surprise."""

    def on_start(self, compilation: Any) -> None:
        if (dispatcher := compilation.data["dispatcher"]) in _KERNELS:
            model = dispatcher.py_func.__module__.removeprefix("patchselect.").split(".")[0]
            message = "Compiling %s.%s. This is done once, if the result can be cached."
            logging.getLogger("patchselect").info(message, model, dispatcher.py_func.__name__)

    def on_end(self, compilation: Any) -> None:
        pass


_KERNELS: set[Any] = set()
event.register("numba:compile", _Announcer())


def kernel(function: Function) -> Function:
    """Compile a function that Python calls. It releases the GIL and is cached on disk."""
    dispatcher = numba.njit(nogil=True, **_OPTIONS)(function)
    _KERNELS.add(dispatcher)
    if not numba.config.DISABLE_JIT:
        with suppress(RuntimeError):  # nowhere writable: compile in each process
            dispatcher._cache = _ClosureCache(function)
    return dispatcher


def inner(function: Function) -> Function:
    """Compile a function that only kernels call. It counts no references, so cannot allocate."""
    return numba.njit(no_cpython_wrapper=True, _nrt=False, **_OPTIONS)(function)


def inlined(function: Function) -> Function:
    """Compile an `inner` function into each of its callers, where a call would cost too much."""
    return numba.njit(no_cpython_wrapper=True, _nrt=False, forceinline=True, **_OPTIONS)(function)


def in_threads(work: Callable[[slice], Result], size: int, threads: int) -> list[Result]:
    """Split `range(size)` into one slice a thread and return `work` of each, in order."""
    parts = max(1, min(count("threads", threads), size))
    slices = [slice(*ends) for ends in pairwise(size * i // parts for i in range(parts + 1))]
    if parts == 1:
        return [work(slices[0])]
    with ThreadPoolExecutor(parts) as pool:
        return list(pool.map(work, slices))
