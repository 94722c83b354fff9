"""Figure 5: the shares in habitat A as species 1 spreads and species 2 is lost."""

import numpy as np

from tests.independent.expected import Labels
from tests.independent.schmidt import sampling, soft_sink

SLOW = True
COMMUNITY = (
    np.array([[1.5, 0.1], [0.1, 1.0]]),
    np.array([[1000.0, 500.0], [300.0, 800.0]]),
    np.array([1.5, 1.2]),
)
SIGMA = sorted([*soft_sink.SIGMA, 0.12, 0.14, 0.16, 0.17, 0.18, 0.19])
PANELS = {"": Labels("", soft_sink.NOISE, soft_sink.SHARE)}
KEYS = ("Long run",)


def expected():
    short, long = soft_sink.runs(COMMUNITY, SIGMA)
    yield from soft_sink.expect("fig5", SIGMA, short, long, "share")
    yield from soft_sink.open_symbols(SIGMA, short, "share")


def check(data, figure):
    yield from sampling.check_bars_and_lines("fig5", data, figure)
    yield from soft_sink.check_open_symbols(data)
