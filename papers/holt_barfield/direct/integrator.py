"""Model (1) with an optional handling time, integrated by fixed-step Runge-Kutta in log density.

This is an independent check on `patchselect.forcing`, so it must import nothing from there.
Every array has one entry per community, and all the communities are integrated together.
"""

from collections.abc import Mapping
from types import SimpleNamespace
from typing import NamedTuple

import numpy as np

from patchselect.core.arguments import Array

WINDOW = 100  # the length of time over which each mean is taken


class Communities(NamedTuple):
    """Mean parameters, keyed by the paper's symbols or h (handling time), and how they vary."""

    means: Mapping[str, Array]
    amplitudes: Mapping[str, Array]
    frequency: Array


class Windows(NamedTuple):
    """Means over successive time windows, indexed by (window, species, community)."""

    density: Array
    log_density: Array


def integrate(communities: Communities, start: Array, windows: int, steps: int) -> Windows:
    """Integrate the predator, prey 1 and prey 2 from `start`, with `steps` steps per window."""
    log, dt = np.log(start), WINDOW / steps
    found = Windows(np.zeros((windows, *log.shape)), np.zeros((windows, *log.shape)))
    now = _values_at(communities, 0)
    for step in range(windows * steps):
        halfway = _values_at(communities, (step + 0.5) * dt)
        end = _values_at(communities, (step + 1) * dt)
        first = _growth(now, log)
        second = _growth(halfway, log + dt / 2 * first)
        third = _growth(halfway, log + dt / 2 * second)
        fourth = _growth(end, log + dt * third)
        log = log + dt / 6 * (first + 2 * second + 2 * third + fourth)
        now = end
        found.density[step // steps] += np.exp(log) / steps
        found.log_density[step // steps] += log / steps
    return found


def _values_at(communities: Communities, time: float) -> SimpleNamespace:
    sine = np.sin(2 * np.pi * time * communities.frequency)
    values = dict(communities.means)
    for name, amplitude in communities.amplitudes.items():
        values[name] = values[name] * (1 + amplitude * sine)
    return SimpleNamespace(**values)


def _growth(v: SimpleNamespace, log: Array) -> Array:
    """Return per-capita growth rates. With h = 0 this is Eq. 1; otherwise Holling's type II."""
    predator, prey_1, prey_2 = np.exp(log)
    encounters_1, encounters_2 = v.a1 * prey_1, v.a2 * prey_2
    searching = 1 / (1 + v.h * (encounters_1 + encounters_2))
    hunters = searching * predator
    return np.array(
        [
            searching * (v.b1 * encounters_1 + v.b2 * encounters_2) - v.m,
            v.r1 - v.d1 * prey_1 - v.a1 * hunters,
            v.r2 - v.d2 * prey_2 - v.a2 * hunters + v.I / prey_2,
        ]
    )
