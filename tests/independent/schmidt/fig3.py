"""Figure 3: the shares in habitat A as noise makes two competitors overlap."""

from functools import partial

import numpy as np

from tests.independent.expected import Labels
from tests.independent.schmidt import sampling, soft_sink

SLOW = True
COMMUNITY = (
    np.array([[1.2, 0.1], [0.1, 1.2]]),
    np.array([[900.0, 300.0], [300.0, 900.0]]),
    np.array([1.5, 1.2]),
)
PANELS = {"": Labels("", soft_sink.NOISE, soft_sink.SHARE)}
KEYS = ("Long run",)

check = partial(sampling.check_bars_and_lines, "fig3")


def expected():
    short, long = soft_sink.runs(COMMUNITY, soft_sink.SIGMA)
    yield from soft_sink.expect("fig3", soft_sink.SIGMA, short, long, "share")
