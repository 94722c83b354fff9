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
from numba.extending import get_cython_function_address, overload

from patchselect.core._code_hash import CodeHashes
from patchselect.core._numba_cache import usual_numba_cache
from patchselect.core._sources import IMPORTED_AT, edited_since
from patchselect.core.errors import InputError

# Counting references to the arrays that small functions pass on makes some solvers ten times
# slower, and numba has no public switch for it. The wrapper would only add to the compile time.
INNER_OPTIONS = {"_nrt": False, "no_cfunc_wrapper": True}


def cached_on_disk(dispatcher: Any) -> Any:
    """Give a compiled function a disk cache, keyed on a hash of its module and all its imports.

    It gets no cache if one of those files has been edited since patchselect was imported, because
    the hash may then not match the code that this process loaded.
    """
    if numba.config.DISABLE_JIT:
        return dispatcher
    _ANNOUNCED.add(dispatcher)
    function = dispatcher.py_func
    # If no folder is writable, or a source file is missing or invalid, it compiles without a cache.
    with suppress(RuntimeError, OSError, InputError):
        disk_cache = _DiskCache(function)
        if not edited_since(disk_cache.sources, IMPORTED_AT):
            dispatcher._cache = disk_cache
    return dispatcher


def is_ready(dispatcher: Any) -> bool:
    """Return whether a compiled function can run without being compiled first."""
    if numba.config.DISABLE_JIT or dispatcher.overloads:
        return True
    return isinstance(dispatcher._cache, _DiskCache) and dispatcher._cache.is_filled()


def lapack(name: str, arguments: int) -> Callable[..., None]:
    """Bind a routine by its symbol, which numba can cache, unlike a ctypes pointer."""
    address = get_cython_function_address("scipy.linalg.cython_lapack", name)
    add_symbol(f"patchselect_{name}", address)
    signature = numba.types.void(*[numba.types.voidptr] * arguments)
    symbol = numba.types.ExternalFunction(f"patchselect_{name}", signature)
    pointer = ctypes.CFUNCTYPE(None, *[ctypes.c_void_p] * arguments)(address)

    def routine(*addresses: Any) -> None:
        pointer(*addresses)

    overload(routine)(lambda *addresses: lambda *addresses: symbol(*addresses))
    return routine


class _DiskCache(FunctionCache):
    """numba's disk cache, with our hash of the code as its key."""

    def __init__(self, function: Callable[..., Any]) -> None:
        with usual_numba_cache():
            super().__init__(function)
        code, file = CodeHashes(Path(self.cache_path, "parsed.json")), function.__code__.co_filename
        key, self.sources = code.of(Path(file).resolve()), code.by_file(Path(file).resolve())
        code.save()
        # The key is in the file name too, so that killing the process between writing the index and
        # writing the code cannot pair a new index with old code.
        self._cache_file = IndexDataCacheFile(self.cache_path, f"{function.__name__}-{key}", key)

    def is_filled(self) -> bool:
        return Path(self._cache_file._index_path).is_file()

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        try:
            # numba would first import everything that it needs for compiling, but cached code needs
            # only its runtime.
            rtsys.initialize(target_context)
            return self._load_overload(sig, target_context)
        except Exception:  # a damaged file can fail to unpickle in almost any way
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, sig: Any, data: Any) -> None:
        with suppress(OSError):  # if the disk is full, carry on without saving
            super().save_overload(sig, data)


class _Announcer(event.Listener):
    """Logs that a kernel is being compiled, which can take a user by surprise."""

    def __init__(self) -> None:
        self._models: set[str] = set()

    def on_start(self, compilation: Any) -> None:
        if (dispatcher := compilation.data["dispatcher"]) in _ANNOUNCED:
            module = dispatcher.py_func.__module__ or "user's"  # code run by exec() has none
            model = module.removeprefix("patchselect.").split(".")[0]
            if model not in self._models:
                self._models.add(model)
                message = "Compiling part of the %s solver. It will be cached if possible."
                logging.getLogger("patchselect").info(message, model)

    def on_end(self, compilation: Any) -> None:
        pass


_ANNOUNCED: set[Any] = set()
event.register("numba:compile", _Announcer())


def count_compilations(count: Any) -> None:
    """Keep `count.value` at the number of compilations that are under way in this process."""

    class Counter(event.Listener):
        def on_start(self, _: Any) -> None:
            count.value += 1

        def on_end(self, _: Any) -> None:
            count.value -= 1

    count.value = 0
    event.register("numba:compile", Counter())
