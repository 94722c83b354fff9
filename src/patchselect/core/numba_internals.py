"""All use of numba's private interface. tests/test_numba_internals.py checks each piece."""

import ctypes
import logging
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import numba
from llvmlite.binding import add_symbol
from numba.core import event
from numba.core.caching import FunctionCache, IndexDataCacheFile
from numba.core.runtime import rtsys
from numba.extending import get_cython_function_address

from patchselect.fingerprint import Fingerprints

# No fast-math: vectorised and scalar code must round alike, or results would depend on batching.
_OPTIONS = {"error_model": "numpy", "no_cfunc_wrapper": True}


def for_python(function: Callable[..., Any], *, allocates: bool) -> Any:
    """Compile a function for Python to call. It releases the GIL and is cached on disk."""
    dispatcher = numba.njit(nogil=True, _nrt=allocates, **_OPTIONS)(function)
    if not numba.config.DISABLE_JIT:
        _ANNOUNCED.add(dispatcher)
        with suppress(RuntimeError):  # nowhere writable: compile in each process
            dispatcher._cache = _ClosureCache(function)
    return dispatcher


def for_kernels(function: Callable[..., Any], *, inlined: bool = False) -> Any:
    """Compile a function for compiled code to call. It counts no references, so cannot allocate."""
    options = {"no_cpython_wrapper": True, "_nrt": False, "forceinline": inlined}
    return numba.njit(**options, **_OPTIONS)(function)


def is_ready(dispatcher: Any) -> bool:
    """Return whether a function from `for_python` can run without being compiled first."""
    if numba.config.DISABLE_JIT or dispatcher.overloads:
        return True
    return isinstance(dispatcher._cache, _ClosureCache) and dispatcher._cache.is_filled()


class TwoFaced:
    """A function that is one thing to Python and another to compiled code."""

    def __init__(self, in_python: Callable[..., Any], in_kernels: Callable[[], Any]) -> None:
        self._in_python, self._in_kernels = in_python, in_kernels

    def __call__(self, *arguments: Any) -> Any:
        return self._in_python(*arguments)

    @property
    def _numba_type_(self) -> Any:
        found = self._in_kernels()
        return found if isinstance(found, numba.types.Type) else numba.typeof(found)


def lapack(name: str, arguments: int) -> Any:
    """Bind a routine by symbol, which numba can cache; a ctypes pointer it cannot."""
    address = get_cython_function_address("scipy.linalg.cython_lapack", name)
    add_symbol(f"patchselect_{name}", address)
    signature = numba.types.void(*[numba.types.voidptr] * arguments)
    return TwoFaced(
        ctypes.CFUNCTYPE(None, *[ctypes.c_void_p] * arguments)(address),
        lambda: numba.types.ExternalFunction(f"patchselect_{name}", signature),
    )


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

    def is_filled(self) -> bool:
        return Path(self._cache_file._index_path).is_file()

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        try:
            # numba would first import all that it needs to compile. Cached code needs its runtime.
            rtsys.initialize(target_context)
            return self._load_overload(sig, target_context)
        except Exception:  # a damaged file can fail to unpickle in almost any way
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, sig: Any, data: Any) -> None:
        with suppress(OSError):  # a full disk costs the cache, not the answer
            super().save_overload(sig, data)


class _Announcer(event.Listener):
    """Logs that a kernel is being compiled, which can take a user by surprise."""

    def __init__(self) -> None:
        self._models: set[str] = set()

    def on_start(self, compilation: Any) -> None:
        if (dispatcher := compilation.data["dispatcher"]) in _ANNOUNCED:
            model = dispatcher.py_func.__module__.removeprefix("patchselect.").split(".")[0]
            if model not in self._models:
                self._models.add(model)
                message = "Compiling part of the %s solver. It is kept for next time, if it can be."
                logging.getLogger("patchselect").info(message, model)

    def on_end(self, compilation: Any) -> None:
        pass


_ANNOUNCED: set[Any] = set()
event.register("numba:compile", _Announcer())
