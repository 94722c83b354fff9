"""How kernels are compiled, run without compiling, and spread over threads.

A `kernel` is called from Python, and an `inner` function from a kernel. Both are plain Python as
written, which is how a small problem is answered while nothing has been compiled.
"""

import math
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from functools import cache, update_wrapper
from itertools import pairwise
from typing import Any, TypeVar

import numpy as np

from patchselect import numba_internals
from patchselect.arguments import count
from patchselect.numba_internals import TwoFaced

Function = TypeVar("Function", bound=Callable[..., Any])
Result = TypeVar("Result")

_interpreting = ContextVar("interpreting", default=False)


class _Patience:
    """The seconds that this process may still spend in plain Python before it compiles instead."""

    seconds = 2.0


def kernel(function: Function) -> Function:
    """Compile a function that Python calls. It releases the GIL and is cached on disk."""
    return numba_internals.for_python(function, allocates=True)


def kernel_unless(is_small: Callable[..., bool]) -> Callable[[Function], Function]:
    """Make a `kernel` that runs as plain Python, if it is not compiled and its task `is_small`."""

    def decorate(function: Function) -> Any:
        dispatcher = cache(lambda: kernel(function))

        def call(*arguments: Any) -> Any:
            compiled = dispatcher()
            if (
                _Patience.seconds > 0
                and not numba_internals.is_ready(compiled)
                and is_small(*arguments)
            ):
                # Python raises on a division by zero that compiled code would carry on from.
                with suppress(ArithmeticError), _plain_python():
                    return function(*arguments)
            return compiled(*arguments)

        return update_wrapper(call, function)

    return decorate


def always_compile() -> None:
    """Have this process compile even for small tasks, as it must to fill the cache."""
    _Patience.seconds = 0.0


def inner(function: Function) -> Function:
    """Compile a function for kernels to call. It cannot allocate. Python calls it uncompiled."""
    return _two_faced(function, function)


def inlined(function: Function) -> Function:
    """Compile an `inner` function into each of its callers, where a call would cost too much."""
    return _two_faced(function, function, inlined=True)


def loop(function: Function) -> Function:
    """Make an `inlined` function that is compiled when Python calls it too."""
    dispatcher = cache(lambda: numba_internals.for_python(function, allocates=False))

    def in_python(*arguments: Any) -> Any:
        return (function if _interpreting.get() else dispatcher())(*arguments)

    return _two_faced(function, in_python, inlined=True)


def replaceable(function: Function) -> Function:
    """Make a `loop` that a method of the same name on its first argument replaces, in Python."""
    usual = loop(function)

    def in_python(first: Any, *others: Any) -> Any:
        own = getattr(first, function.__name__, None)
        return own(*others) if own else usual(first, *others)

    return _two_faced(function, in_python, inlined=True)


def _two_faced(function: Function, in_python: Callable[..., Any], inlined: bool = False) -> Any:
    in_kernels = cache(lambda: numba_internals.for_kernels(function, inlined=inlined))
    return update_wrapper(TwoFaced(in_python, in_kernels), function)


@contextmanager
def _plain_python() -> Iterator[None]:
    token, started = _interpreting.set(True), time.process_time()
    try:
        with np.errstate(all="ignore"):
            yield
    finally:
        _interpreting.reset(token)
        _Patience.seconds -= time.process_time() - started


def in_threads(
    work: Callable[[slice], Result], size: int, threads: int, longest: float = math.inf
) -> list[Result]:
    """Split `range(size)` into slices, and return `work` of each, in order.

    There is a slice for each thread, or more if they would be longer than `longest`. Ctrl-C is
    heard between slices.
    """
    threads = max(1, min(count("threads", threads), size))
    parts = max(threads, math.ceil(size / longest))
    slices = [slice(*ends) for ends in pairwise(size * i // parts for i in range(parts + 1))]
    if threads == 1:
        return [work(part) for part in slices]
    with ThreadPoolExecutor(threads) as pool:
        return list(pool.map(work, slices))
