"""How kernels are compiled, run without compiling, and spread over threads.

Python calls a `kernel`, and kernels call `inner` functions. Both are ordinary Python functions, so
a small problem can be solved without waiting for anything to compile.
"""

import math
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from functools import cache, partial, singledispatch, wraps
from itertools import pairwise
from typing import Any, TypeVar

import numba
import numpy as np
from numba.extending import overload, register_jitable

from patchselect.core import _numba_internals
from patchselect.core.arguments import count

Result = TypeVar("Result")

# No fast-math: vectorised and scalar code must round alike, or results would depend on batching.
_OPTIONS = {"error_model": "numpy"}
_INNER = _OPTIONS | _numba_internals.INNER_OPTIONS | {"forceinline": False}
_INLINED = _INNER | {"forceinline": True}

_interpreting = ContextVar("interpreting", default=False)
_interpreting_budget = 2.0  # seconds of plain Python, after which this process compiles instead

# For functions that only kernels call. They cannot allocate arrays.
inner = register_jitable(**_INNER)
inlined = register_jitable(**_INLINED)  # where a call would cost more than the work


def kernel(
    function: Callable[..., Any] | None = None, *, interpret_if: Callable[..., bool] | None = None
) -> Any:
    """Compile a function on its first call. It releases the GIL, and is cached on disk.

    Other kernels can call it too, if it allocates nothing. In Python it is a single-dispatch
    function, so a type that numba cannot compile can register its own version.

    Parameters
    ----------
    function
        Python that numba can compile.
    interpret_if
        A function that takes the same arguments, and returns whether the task is small enough to
        run as plain Python if the kernel has not been compiled yet.

    Examples
    --------
    >>> @kernel
    ... def double(x):
    ...     return 2 * x
    >>> double(4)
    8
    """
    if function is None:
        return partial(kernel, interpret_if=interpret_if)

    @cache
    def compiled() -> Any:
        return _numba_internals.cached_on_disk(numba.njit(nogil=True, **_OPTIONS)(function))

    @singledispatch
    @wraps(function)
    def call(*arguments: Any, **named: Any) -> Any:
        if _interpreting.get():
            return function(*arguments, **named)
        may_interpret = _interpreting_budget > 0 and not _numba_internals.is_ready(compiled())
        if may_interpret and interpret_if and interpret_if(*arguments, **named):
            # Python raises on division by zero where compiled code continues, so fall back to
            # compiling.
            with suppress(ArithmeticError), _plain_python():
                return function(*arguments, **named)
        return compiled()(*arguments, **named)

    overload(call, jit_options=_INLINED, strict=False)(lambda *arguments, **named: function)
    return call


def always_compile() -> None:
    """Make this process compile even for small tasks, which is necessary to fill the cache."""
    global _interpreting_budget
    _interpreting_budget = 0.0


@contextmanager
def _plain_python() -> Iterator[None]:
    global _interpreting_budget
    token, started = _interpreting.set(True), time.process_time()
    try:
        with np.errstate(all="ignore"):
            yield
    finally:
        _interpreting.reset(token)
        _interpreting_budget -= time.process_time() - started


def in_threads(
    work: Callable[[slice], Result], size: int, threads: int, longest: float = math.inf
) -> list[Result]:
    """Split `range(size)` into slices, call `work` on each, and return the results in order.

    There is one slice per thread, or more if the slices would be longer than `longest`. Ctrl-C
    takes effect between slices.
    """
    threads = max(1, min(count("threads", threads), size))
    parts = max(threads, math.ceil(size / longest))
    slices = [slice(*ends) for ends in pairwise(size * i // parts for i in range(parts + 1))]
    if threads == 1:
        return [work(part) for part in slices]
    with ThreadPoolExecutor(threads) as pool:
        return list(pool.map(work, slices))
