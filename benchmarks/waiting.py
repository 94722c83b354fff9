"""How long a user waits: for a result to print, for Ctrl-C to be heard, and for a first answer."""

import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import suppress
from tempfile import TemporaryDirectory

import numpy as np

from benchmarks.measure import ONE_THREAD, ROOT, Row, Side, Timing, costs, process, python, released
from patchselect.community import Community, Noise, solve

SCENARIOS = ("community.yaml", "congestion.yaml", "forcing.yaml", "two_habitat.yaml")


def _omnivores(patches: int) -> Community:
    rng = np.random.default_rng(0)
    growth = np.array([[1], [-0.5], [-0.5]]) * rng.uniform(0.7, 1.3, (3, patches))
    noise = Noise.distance(np.full(patches, 0.1), rng.random((patches, 2)), 0.2)
    return Community(growth, [[-0.1, -1, -1], [1, 0, -0.5], [0.1, 0.5, 0]], noise)


def solving() -> Timing:
    solve(community := _omnivores(250))
    started = time.process_time()
    solve(community)
    return time.process_time() - started, None


def showing() -> Timing:
    ess, started = solve(_omnivores(250)), time.process_time()
    repr(ess)
    return time.process_time() - started, None


def printing() -> Iterator[Row]:
    ours, peer = python("waiting.showing"), python("waiting.solving")
    yield costs("Printing a result, 3 species x 250 patches", ours, "solving it", peer, 1)


def lag() -> Timing:
    """Press Ctrl-C half a second into a long solve, and return how long it takes to be heard."""
    growth, interaction = np.random.default_rng(0).random((3, 10**6)), -0.7 - 0.3 * np.eye(3)
    variance = np.full(10**6, 1e6)  # so much noise that no cheap iteration settles
    community = Community(growth, interaction, Noise.ar1(variance, 0.5))
    solve(Community(growth[:, : 10**5], interaction, Noise.ar1(variance[: 10**5] / 10, 0.5)))
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.5, os.kill, (os.getpid(), signal.SIGINT)).start()
    pressed = time.perf_counter() + 0.5
    with suppress(KeyboardInterrupt, SystemError):
        solve(community)
        raise RuntimeError("the solve ended before Ctrl-C was pressed")
    return time.perf_counter() - pressed, None


def interrupting() -> Iterator[Row]:
    ours, before = python("waiting.lag"), released("waiting.lag")
    row = costs("Ctrl-C, 3 species x 1,000,000 patches", ours, "release", before, 1)
    yield row._replace(target="1 s", met=ours.seconds <= 1)


def _command_line(scenario: str, cache: str) -> Side:
    command = [sys.executable, "-m", "patchselect", "solve", str(ROOT / "examples" / scenario)]
    environment = ONE_THREAD | {"NUMBA_CACHE_DIR": cache}
    _, seconds, megabytes = process(command, env=environment, stderr=subprocess.DEVNULL)
    return Side(seconds, None, megabytes)


def filling() -> Timing:
    """Compile every model."""
    from patchselect.core.compiled import always_compile
    from scripts.compile import FIRST_CALLS

    always_compile()
    for call in FIRST_CALLS.values():
        call()
    return 0.0, None


def first_solve() -> Iterator[Row]:
    with TemporaryDirectory() as filled:
        python("waiting.filling", env=ONE_THREAD | {"NUMBA_CACHE_DIR": filled})
        for scenario in SCENARIOS:
            with TemporaryDirectory() as empty:
                cold = _command_line(scenario, empty)
            warm = min(_command_line(scenario, filled) for _ in range(2))
            yield costs(f"First solve of {scenario}", cold, "kernels cached", warm, 3)
