"""Running one side of a comparison in a process of its own, on one thread."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

ROOT = Path(__file__).parents[1]
RELEASE = "7a32994"
ONE_THREAD = os.environ | {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}

Timing = tuple[float, float | None]  # seconds, and the error if there is one


class Side(NamedTuple):
    """Seconds for one unit of work, its residual or error if it has one, and peak memory."""

    seconds: float
    error: float | None
    megabytes: float


class Row(NamedTuple):
    """One line of the table."""

    case: str
    ours: Side
    peer_name: str
    peer: Side
    ratio: str
    target: str
    met: bool


def faster(case: str, ours: Side, peer_name: str, peer: Side, target: float) -> Row:
    """Compare speeds. The target is met only at equal or better accuracy."""
    ratio = peer.seconds / ours.seconds
    accurate = (ours.error or 0) <= max(peer.error or 0, 1e-10)
    return Row(
        case,
        ours,
        peer_name,
        peer,
        f"{ratio:.3g}× faster",
        f"{target:g}×",
        ratio >= target and accurate,
    )


def costs(case: str, ours: Side, peer_name: str, peer: Side, target: float) -> Row:
    """Compare with a floor that we cannot go below."""
    ratio = ours.seconds / peer.seconds
    return Row(
        case, ours, peer_name, peer, f"{ratio:.3g}× the time", f"≤ {target:g}×", ratio <= target
    )


def process(command: list[str], **options: Any) -> tuple[str, float, float]:
    """Return a command's output, its wall time, and the peak memory of its largest process."""
    started = time.perf_counter()
    child = subprocess.Popen(
        command, stdout=subprocess.PIPE, text=True, **{"env": ONE_THREAD} | options
    )
    assert child.stdout
    output = child.stdout.read()
    _, status, usage = os.wait4(child.pid, 0)
    if status:
        raise RuntimeError(f"{command} failed")
    return output, time.perf_counter() - started, usage.ru_maxrss / 1024


@cache
def release() -> Path:
    """Return a folder with the first release, taken from git's history. Its kernels stay cached."""
    folder = ROOT / "results" / f".release-{RELEASE}"
    if not (folder / "Snakefile").exists():
        folder.mkdir(parents=True, exist_ok=True)
        archive = subprocess.check_output(["git", "archive", RELEASE], cwd=ROOT)
        subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
    return folder


def released(function: str, *arguments: Any) -> Side:
    """Do as `python` does, with the release in place of today's package.

    The function's module may import only names that the release has too.
    """
    return python(function, *arguments, env=ONE_THREAD | {"PYTHONPATH": str(release() / "src")})


def python(function: str, *arguments: Any, **options: Any) -> Side:
    """Call "module.function" of this package, which returns seconds and an error."""
    module, _, name = function.partition(".")
    code = f"import json, benchmarks.{module} as m; print(json.dumps(m.{name}(*{arguments!r})))"
    output, _, megabytes = process([sys.executable, "-c", code], **options)
    return Side(*json.loads(output), megabytes)


def r(script: str, *arguments: Any) -> tuple[float, list[float], float]:
    """Run an R script that prints its seconds and then its values."""
    command = ["Rscript", str(Path(__file__).with_name(script)), *map(str, arguments)]
    output, _, megabytes = process(command)
    seconds, *values = map(float, output.split())
    return seconds, values, megabytes


def best_time(call: Callable[[], Any], budget: float = 1.5) -> tuple[float, Any]:
    """Return the least time of repeated calls, after two that load any kernels, and the result."""
    call()  # which imports the solver, unless this is a peer
    if compiled := sys.modules.get("patchselect.core.compiled"):
        compiled.always_compile()
    result, times = call(), [float("inf")]
    deadline = time.perf_counter() + budget
    while len(times) < 2 or time.perf_counter() < deadline:
        del result  # so that two results are never in memory together
        started = time.perf_counter()
        result = call()
        times.append(time.perf_counter() - started)
    return min(times), result
