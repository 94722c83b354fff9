"""Ideal free distributions over many habitats, beside the first release."""

import time
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from benchmarks.measure import Row, faster, python, released
from patchselect.congestion import Linear, ideal_free


def linear() -> tuple[float, float]:
    rng = np.random.default_rng(0)
    suitability = Linear(rng.uniform(5, 10, (3, 500)), rng.uniform(0.5, 2, (3, 500)))
    return _timed(suitability, [1000, 700, 400])


def curved() -> tuple[float, float]:
    rng = np.random.default_rng(0)
    curves = list(map(_hyperbola, rng.uniform(5, 10, 200), rng.uniform(0.5, 2, 200)))
    return _timed([curves], [100])


def _timed(suitability: Any, population: list[float]) -> tuple[float, float]:
    """Time one solve, as the release is too slow to repeat, after one that loads any kernel."""
    ideal_free(Linear([np.linspace(5, 10, 300)], 1), [100])
    started = time.process_time()
    found = ideal_free(suitability, population)
    return time.process_time() - started, found.residual


def _hyperbola(quality: float, crowding: float) -> Callable[[float], float]:
    return lambda congestion: quality / (1 + crowding * congestion)


def congestion() -> Iterator[Row]:
    for name, case in [("3 x 500 linear", "linear"), ("1 x 200 curved", "curved")]:
        ours, before = python(f"congestion.{case}"), released(f"congestion.{case}")
        yield faster(f"Congestion, {name}", ours, "release", before, 10)
