"""The process in which a page computes, so that the work can be stopped at any moment."""

import asyncio
import multiprocessing
from collections.abc import Callable
from typing import Any, ClassVar, TypeVar

from pebble import ProcessPool

from patchselect.explore import tasks

Result = TypeVar("Result")

# A replacement process starts slowly, so work that is no longer wanted gets this long to finish.
_GRACE = 0.7  # seconds

if "forkserver" in multiprocessing.get_all_start_methods():
    _CONTEXT: Any = multiprocessing.get_context("forkserver")
    _CONTEXT.set_forkserver_preload([tasks.__name__])
else:
    _CONTEXT = multiprocessing.get_context("spawn")


class Worker:
    """One process. Each browser tab has its own, so that no tab waits for another."""

    _open: ClassVar[set["Worker"]] = set()

    def __init__(self) -> None:
        self._compilations = _CONTEXT.RawValue("i")
        self._pool = ProcessPool(
            1, initializer=tasks.start, initargs=[self._compilations], context=_CONTEXT
        )
        self._open.add(self)

    @property
    def is_compiling(self) -> bool:
        return bool(self._compilations.value > 0)

    async def run(self, task: Callable[..., Result], *arguments: Any) -> Result:
        """Return the result of a task. If this call is cancelled, the task is soon stopped."""
        future = self._pool.schedule(task, list(arguments))
        result = asyncio.wrap_future(future)
        try:
            return await asyncio.shield(result)
        except asyncio.CancelledError:
            asyncio.get_running_loop().call_later(_GRACE * future.running(), result.cancel)
            raise

    def close(self) -> None:
        """Stop the process, whatever it is doing."""
        self._open.discard(self)
        self._pool.stop()
        self._pool.join()

    @classmethod
    def close_all(cls) -> None:
        for worker in list(cls._open):
            worker.close()
