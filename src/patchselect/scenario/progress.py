"""A line on the terminal that says what a long solve is doing."""

import logging
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from tqdm import tqdm
from tqdm.contrib.logging import logging_redirect_tqdm

from patchselect.core import _progress

_DELAY, _INTERVAL = 2.0, 0.25  # seconds


@contextmanager
def shown_on_terminal() -> Iterator[None]:
    """Show the current stage once the work has lasted a while, and erase it at the end."""
    if not sys.stderr.isatty():
        yield
        return
    finished = threading.Event()
    display = threading.Thread(target=_show_until, args=(finished,))
    with logging_redirect_tqdm([logging.getLogger("patchselect")]):
        display.start()
        try:
            yield
        finally:
            finished.set()
            display.join()


def _show_until(finished: threading.Event) -> None:
    started = time.monotonic()
    if finished.wait(_DELAY):
        return
    with tqdm(bar_format="{desc}", leave=False) as line:
        while not finished.is_set():
            line.set_description_str(f"{time.monotonic() - started:.0f} s: {_progress.current()}")
            finished.wait(_INTERVAL)
