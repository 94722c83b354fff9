"""Figure 3: the shares in habitat A as noise makes two competitors overlap."""

import numpy as np

from tests.independent.expected import Key, Labels
from tests.independent.schmidt import sampling, soft_sink

SLOW = True
COMMUNITY = (
    np.array([[1.2, 0.1], [0.1, 1.2]]),
    np.array([[900.0, 300.0], [300.0, 900.0]]),
    np.array([1.5, 1.2]),
)
PANELS = {"": Labels("", soft_sink.NOISE, soft_sink.SHARE)}
KEYS = {"Long run (our addition)": Key("Long run", shares="shape")}
UNNAMED = ["Each keeps to its own habitat"]  # which is written on it
CHECKED = [("", UNNAMED[0])]


def expected():
    short, long = soft_sink.runs(COMMUNITY, soft_sink.SIGMA)
    yield from soft_sink.expect("fig3", soft_sink.SIGMA, short, long, "share")


def describes(panel, text, x, y):
    return text == UNNAMED[0] and 0 <= x <= _last_noise_apart()


def _last_noise_apart():
    """Return the highest noise at which our own runs keep the species apart, to within 1%."""
    first, second = (np.array(each["mean"]) for each in sampling.stored("fig3")["series"])
    return max(np.array(soft_sink.SIGMA)[(first > 0.99) & (second < 0.01)])


def check(data, figure):
    yield from sampling.check_bars_and_lines("fig3", data, figure)
    if set(sampling.drawn(data, *CHECKED[0]).x) != {0, _last_noise_apart()}:
        yield "the shading does not cover the noise at which the species live apart"
